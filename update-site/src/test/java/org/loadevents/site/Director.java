package org.loadevents.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The p2 director, from the folder in which the build assembled it. */
final class Director {
    private static final Path EQUINOX = Path.of("target", "p2", "plugins", "org.eclipse.equinox.launcher.jar");

    /** How a run ended. */
    record Outcome(int exitCode, String output) {}

    private Director() {}

    /** Installs a unit into a folder. What it requires may come from a repository that has only metadata. */
    static Outcome install(String unit, Path zip, Path requirements, Path destination, String... options)
            throws IOException, InterruptedException {
        String site = "jar:file:" + zip + "!/";
        List<String> arguments = new ArrayList<>(List.of("-metadataRepository", site + ",file:" + requirements));
        arguments.addAll(List.of("-artifactRepository", site, "-installIU", unit));
        arguments.addAll(List.of("-profileProperties", "org.eclipse.update.install.features=true"));
        arguments.addAll(List.of(options));
        return run(destination, arguments);
    }

    /** Lists what was installed in a folder, each unit with its version. */
    static Outcome installed(Path destination) throws IOException, InterruptedException {
        return run(destination, List.of("-listInstalledRoots"));
    }

    private static Outcome run(Path destination, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-jar", EQUINOX.toString(), "-application", "org.eclipse.equinox.p2.director"));
        command.addAll(List.of("-destination", destination.toString(), "-profile", "KNIMEProfile"));
        command.addAll(arguments);
        Path log = Files.createTempFile(destination.getParent(), "director", ".log");
        Process director = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (!director.waitFor(5, TimeUnit.MINUTES)) {
                throw new AssertionError("The director did not end:\n" + Files.readString(log));
            }
            return new Outcome(director.exitValue(), Files.readString(log));
        } finally {
            director.destroyForcibly();
        }
    }
}
