package org.loadevents.cli.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FollowedFileTest {
    private final List<String> notices = new ArrayList<>();

    @TempDir
    private Path folder;

    private Path log;
    private FollowedFile followed;

    @BeforeEach
    void follow() throws Exception {
        log = Files.writeString(folder.resolve("log.csv"), "t,p\n1,100\n");
        followed = new FollowedFile(log, notices::add);
        assertThat(arrived()).isEqualTo("t,p\n1,100\n");
    }

    @AfterEach
    void close() throws IOException {
        followed.close();
    }

    @Test
    void halfWrittenLineWaitsForItsEnd() throws Exception {
        Files.writeString(log, "2,100\n3,15", APPEND);
        assertThat(arrived()).isEqualTo("2,100\n");

        Files.writeString(log, "00\n", APPEND);
        assertThat(arrived()).isEqualTo("3,1500\n");
        assertThat(notices).isEmpty();
    }

    @Test
    void renamedFileIsReadUntilTheNewOneHasBegun() throws Exception {
        Path old = Files.move(log, folder.resolve("log.1"));
        Files.writeString(old, "2,100\n", APPEND);
        assertThat(arrived()).isEqualTo("2,100\n");

        Files.createFile(log);
        assertThat(arrived()).isEmpty();
        Files.writeString(old, "3,100\n", APPEND);
        Files.writeString(log, "t,p\n4,100\n");

        assertThat(arrived()).isEqualTo("3,100\nt,p\n4,100\n");
        assertThat(notices).singleElement().asString().endsWith("rotated or cut, and is read from its beginning.");
    }

    @Test
    void cutFileIsReadFromItsBeginningWithoutTheHalfLine() throws Exception {
        Files.writeString(log, "2,15", APPEND);
        assertThat(arrived()).isEmpty();
        Files.writeString(log, "");
        assertThat(arrived()).isEmpty();
        Files.writeString(log, "3,100\n");

        assertThat(arrived()).isEqualTo("3,100\n");
        assertThat(notices).singleElement().asString().contains("half-written last line was dropped");
    }

    @Test
    void cutIsSeenEvenIfTheFileHasGrownPastItsOldLength() throws Exception {
        Files.writeString(log, "2,100\n3,100\n4,100\n");

        assertThat(arrived()).isEqualTo("2,100\n3,100\n4,100\n");
    }

    @Test
    void zerosBeforeTheNextLineOfACutFileArePassedOver() throws Exception {
        Files.writeString(log, "\0".repeat(3 << 20) + "2,100\n");

        assertThat(arrived()).isEqualTo("2,100\n");
    }

    @Test
    void longerCopyInTheFilesPlaceIsReadOn() throws Exception {
        Files.move(Files.writeString(folder.resolve("copy"), "t,p\n1,100\n2,100\n"), log, REPLACE_EXISTING);

        assertThat(arrived()).isEqualTo("2,100\n");
        assertThat(notices).isEmpty();
    }

    @Test
    void deletedFileIsAwaited() throws Exception {
        Files.delete(log);
        assertThat(arrived()).isEmpty();

        Files.writeString(log, "2,100\n");
        assertThat(arrived()).isEqualTo("2,100\n");
    }

    @Test
    void backlogOfManyBlocksArrivesWhole() throws Exception {
        String rows = "123456,100\n".repeat(50_000);
        Files.writeString(log, rows, APPEND);

        assertThat(arrived()).isEqualTo(rows);
    }

    private String arrived() throws IOException, InterruptedException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] lines = followed.next(Duration.ZERO); lines.length > 0; lines = followed.next(Duration.ZERO)) {
            all.write(lines);
        }
        return all.toString(UTF_8);
    }
}
