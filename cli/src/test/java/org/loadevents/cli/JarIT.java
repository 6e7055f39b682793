package org.loadevents.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The built jar and the launcher, each in a process of its own. */
class JarIT extends Folder {
    private static final Path PROJECT = Path.of(System.getProperty("project.dir"));
    private static final Path JAR = PROJECT.resolve("cli/target/load-events.jar");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @Test
    void jarDoesTheMainJobWhereverItIsCopied() throws Exception {
        Files.copy(JAR, folder.resolve("a copy.jar"));
        write("in.csv", Home.csv());

        Outcome outcome = run(new ProcessBuilder(
                JAVA,
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Dline.separator=\r\n",
                "-jar",
                "a copy.jar",
                "detect",
                "in.csv",
                "--plot",
                "p.png",
                "--report",
                "p.html"));

        assertThat(outcome.rows()).hasSize(8);
        assertThat(outcome.out()).isEqualTo(detect(Home.csv()).out());
        assertThat(fileNames()).contains("p.png", "p.html");
    }

    @Test
    void jarCarriesTheLicencesOfWhatItBundles() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            assertThat(jar.stream().map(entry -> entry.getName().replace("META-INF/", "")))
                    .contains(
                            "LICENSE",
                            "NOTICE",
                            "licenses/LGPL-2.1.txt",
                            "licenses/libraries-LICENSE.txt",
                            "licenses/libraries-NOTICE.txt");
        }
    }

    @Test
    void detectNeedsLessMemoryThanTheSignalWouldFill() throws Exception {
        Outcome outcome =
                run(new ProcessBuilder(JAVA, "-Xmx96m", "-jar", JAR.toString(), "detect", millionsOfRows(20)));

        assertThat(outcome.rows()).isEmpty();
        assertThat(outcome.err()).contains("20,000,000 samples");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void launcherWorksThroughALinkAndPassesJavaOptionsOn() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), PROJECT.resolve("load-events"));
        ProcessBuilder launcher = new ProcessBuilder(link.toString(), "runs", millionsOfRows(5));
        launcher.environment().put("JAVA_OPTS", "-Xmx48m -Dunused=*");

        Outcome outcome = run(launcher);
        Files.delete(link);

        assertThat(outcome.refusal()).contains("ran out of memory with a heap of 4", "JAVA_OPTS=-Xmx");
    }

    private String millionsOfRows(int millions) throws IOException {
        byte[] million = gzipped("5\n".repeat(1_000_000).getBytes(UTF_8));
        try (OutputStream out = Files.newOutputStream(folder.resolve("big.gz"))) {
            for (int i = 0; i < millions; i++) {
                out.write(million);
            }
        }
        return "big.gz";
    }

    private Outcome run(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process process = command.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
