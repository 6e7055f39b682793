package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The manual's Java program is compiled and run as it is printed. */
class LibraryExampleTest extends Folder {
    @Test
    void exampleWritesTheEventsOfTheCommandLine() throws IOException, InterruptedException {
        String manual = Files.readString(Path.of("../docs/java.md"));
        write("Example.java", manual.split("```java\n")[1].split("```")[0]);
        Path recording = write("meter.csv", Home.csv());

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Example.java")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(java.waitFor()).as(output).isZero();
        assertThat(folder.resolve("events.csv"))
                .content()
                .hasLineCount(9)
                .isEqualTo(Outcome.of("detect", recording).out());
    }
}
