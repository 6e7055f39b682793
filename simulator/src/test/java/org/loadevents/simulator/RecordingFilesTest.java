package org.loadevents.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingFilesTest {
    @Test
    void committedSampleIsWhatTheSimulatorMakes(@TempDir Path made) throws IOException {
        Path committed = Path.of(System.getProperty("project.dir"), "sample");

        RecordingFiles.main(new String[] {made.toString()});

        assertThat(committed.resolve("household.events.csv"))
                .hasSameTextualContentAs(made.resolve("household.events.csv"));
        assertThat(committed.resolve("household.runs.csv")).hasSameTextualContentAs(made.resolve("household.runs.csv"));
        assertThat(Arrays.mismatch(power(committed), power(made)))
                .as("first byte that differs")
                .isEqualTo(-1);
    }

    /** Unpacked, because the packed bytes depend on the version of zlib. */
    private static byte[] power(Path folder) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("household.power.csv.gz")))) {
            return in.readAllBytes();
        }
    }
}
