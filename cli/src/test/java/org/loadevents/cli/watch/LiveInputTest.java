package org.loadevents.cli.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveInputTest {
    @Test
    void stopEndsAFileAfterItsLastWholeLine(@TempDir Path folder) throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), "1,100\n2,15");
        AtomicBoolean waited = new AtomicBoolean();
        try (LineSource file = new FollowedFile(log, notice -> {})) {
            InputStream in = new LiveInput(file, () -> waited.set(true), waited::get);

            assertThat(in.available()).isEqualTo(6);
            assertThat(in.readNBytes(6)).asString(UTF_8).isEqualTo("1,100\n");
            assertThat(in.available()).isZero();
            assertThat(waited).isFalse();
            assertThat(in.read()).isEqualTo(-1);
            assertThat(waited).isTrue();
        }
    }

    @Test
    void pipeThatEndsGivesItsLastLineToo() throws IOException {
        String text = "1,100\n".repeat(500_000) + "2,100";

        assertThat(allOf(() -> new ByteArrayInputStream(text.getBytes(UTF_8)))).isEqualTo(text);
    }

    @Test
    void gzippedPipeIsUnpacked() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (String member : new String[] {"1,100\n", "2,100\n"}) {
            try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
                gzip.write(member.getBytes(UTF_8));
            }
        }

        assertThat(allOf(() -> new ByteArrayInputStream(packed.toByteArray()))).isEqualTo("1,100\n2,100\n");
    }

    @Test
    void failureOfAPipeReachesItsReader() {
        assertThatIOException()
                .isThrownBy(() -> allOf(() -> {
                    throw new IOException("unplugged");
                }))
                .withMessage("unplugged");
    }

    private static String allOf(Pipe.Opener opener) throws IOException {
        try (LineSource pipe = new Pipe(opener)) {
            return new String(new LiveInput(pipe, () -> {}, () -> false).readAllBytes(), UTF_8);
        }
    }
}
