package org.loadevents.knimetests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** An installed KNIME, which is only ever read: each start gets a configuration and a workspace of its own. */
record Installation(Path home) {
    private static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** One line of Equinox's list of bundles. */
    private record Bundle(String name, String version, Path location, String startLevel, String started) {
        static Bundle at(Path location) throws IOException {
            Attributes headers = headersOf(location);
            String name = headers.getValue("Bundle-SymbolicName").split(";")[0];
            return new Bundle(name, headers.getValue("Bundle-Version"), location, "4", "false");
        }

        String line() {
            return String.join(",", name, version, location.toUri().toString(), startLevel, started);
        }
    }

    Installation {
        if (!Files.isRegularFile(home.resolve("configuration").resolve(BUNDLE_LIST))) {
            throw new IllegalArgumentException(home + " is not a KNIME installation. Set -Dknime.home to the folder"
                    + " that holds \"plugins\" and \"configuration\" (on macOS, Contents/Eclipse in the application).");
        }
    }

    /** The KNIME that {@code -Dknime.home} names. Without one, the calling test is skipped. */
    static Installation orSkip() {
        assumeTrue(isNamed(), "Needs an installed KNIME 5.8 or later: run with -Dknime.home=DIR");
        return new Installation(Build.PROJECT.resolve(System.getProperty("knime.home")));
    }

    static boolean isNamed() {
        return !System.getProperty("knime.home", "").isBlank();
    }

    /** Every bundle's classes. Jars within jars are copied out to {@code scratch}, where a compiler can read them. */
    List<Path> classPath(Path scratch) throws IOException {
        List<Path> classPath = new ArrayList<>();
        for (Bundle bundle : bundles()) {
            String entries = Objects.toString(headersOf(bundle.location()).getValue("Bundle-ClassPath"), ".");
            for (String entry : entries.strip().split("\\s*,\\s*")) {
                if (Files.isDirectory(bundle.location())) {
                    classPath.add(bundle.location().resolve(entry).normalize());
                } else if (entry.endsWith(".jar")) {
                    classPath.add(copiedOut(bundle, entry, scratch));
                } else {
                    classPath.add(bundle.location());
                }
            }
        }
        return classPath.stream().filter(Files::exists).toList();
    }

    /** The command that runs an Eclipse application headless, with {@code added} in place of any installed copies. */
    List<String> command(String application, List<Path> added, List<String> jvmOptions, Path scratch)
            throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(moduleOptions());
        command.addAll(jvmOptions);
        command.addAll(List.of("-Djava.awt.headless=true", "-Dknime.globaltimer.disable=true"));
        command.addAll(List.of("-jar", launcher().toString(), "-nosplash", "-consoleLog"));
        command.addAll(List.of("-configuration", configuration(added, scratch).toString()));
        command.addAll(List.of("-data", workspace(scratch).toString()));
        command.addAll(List.of("-application", application));
        return command;
    }

    private Path configuration(List<Path> added, Path scratch) throws IOException {
        List<Bundle> bundles = new ArrayList<>(bundles());
        for (Path location : added) {
            Bundle bundle = Bundle.at(location);
            bundles.removeIf(installed -> installed.name().equals(bundle.name()));
            bundles.add(bundle);
        }
        Path folder = scratch.resolve("configuration");
        Files.createDirectories(folder.resolve(BUNDLE_LIST).getParent());
        Files.copy(home.resolve("configuration/config.ini"), folder.resolve("config.ini"));
        Stream<String> header = Stream.of("#encoding=UTF-8", "#version=1");
        Files.write(
                folder.resolve(BUNDLE_LIST),
                Stream.concat(header, bundles.stream().map(Bundle::line)).toList());
        return folder;
    }

    /** A headless KNIME sends usage statistics unless its workspace says no. */
    private static Path workspace(Path scratch) throws IOException {
        Path workspace = scratch.resolve("workspace");
        Path settings = workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings");
        Files.write(
                Files.createDirectories(settings).resolve("org.knime.workbench.core.prefs"),
                List.of("eclipse.preferences.version=1", "knime.sendAnonymousStatistics=false"));
        return workspace;
    }

    /** The options in knime.ini that open the JDK's modules to KNIME. */
    private List<String> moduleOptions() throws IOException {
        return Files.readAllLines(home.resolve("knime.ini")).stream()
                .filter(line -> line.matches("--add-[a-z]+=.+"))
                .toList();
    }

    private Path launcher() throws IOException {
        return bundles().stream()
                .filter(bundle -> bundle.name().equals("org.eclipse.equinox.launcher"))
                .map(Bundle::location)
                .findFirst()
                .orElseThrow(() -> new IOException(home + " has no org.eclipse.equinox.launcher bundle"));
    }

    private List<Bundle> bundles() throws IOException {
        return Files.readAllLines(home.resolve("configuration").resolve(BUNDLE_LIST)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(","))
                .map(field -> new Bundle(field[0], field[1], locate(field[2]), field[3], field[4]))
                .toList();
    }

    private Path locate(String location) {
        return Path.of(home.toUri().resolve(location.replace(" ", "%20"))).normalize();
    }

    private static Path copiedOut(Bundle bundle, String entry, Path scratch) throws IOException {
        Path copy = scratch.resolve(bundle.location().getFileName()).resolve(entry);
        try (FileSystem jar = FileSystems.newFileSystem(bundle.location())) {
            if (Files.exists(jar.getPath(entry))) {
                Files.createDirectories(copy.getParent());
                Files.copy(jar.getPath(entry), copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return copy;
    }

    private static Attributes headersOf(Path bundle) throws IOException {
        if (Files.isDirectory(bundle)) {
            return read(bundle.resolve("META-INF/MANIFEST.MF"));
        }
        try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
            return read(jar.getPath("META-INF/MANIFEST.MF"));
        }
    }

    private static Attributes read(Path manifest) throws IOException {
        try (InputStream in = Files.newInputStream(manifest)) {
            return new Manifest(in).getMainAttributes();
        }
    }
}
