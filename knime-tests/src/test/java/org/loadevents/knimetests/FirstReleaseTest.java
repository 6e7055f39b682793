package org.loadevents.knimetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code workflows/first-release} stands for the workflows that users have saved. */
class FirstReleaseTest {
    static Stream<Path> released() {
        return Stream.of(WorkflowFiles.values()).flatMap(WorkflowFiles::firstReleased);
    }

    @ParameterizedTest
    @MethodSource("released")
    void everythingThatItNamesStillExists(Path knwf, @TempDir Path scratch) throws IOException {
        assertThat(SavedWorkflow.read(WorkflowFiles.unpack(knwf, scratch)).faults(NodeType.all()))
                .isEmpty();
    }

    @Test
    void isAsItWasReleased() throws IOException {
        CRC32 checksum = new CRC32();
        for (Path knwf : released().toList()) {
            checksum.update(Files.readAllBytes(knwf));
        }

        assertThat(Long.toHexString(checksum.getValue()))
                .as("Users cannot make their workflows again, so these must not be: mend the nodes instead")
                .isEqualTo("609a173f");
    }
}
