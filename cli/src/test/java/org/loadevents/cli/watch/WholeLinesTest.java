package org.loadevents.cli.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeLinesTest {
    private final WholeLines lines = new WholeLines();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void twoFilesInAnyPiecesBecomeOneTextOfWholeLines(String encoding) {
        Charset charset = Charset.forName(encoding);
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            WholeLines joined = new WholeLines();
            ByteArrayOutputStream text = new ByteArrayOutputStream();

            // In UTF-16, one byte of the letter U+010A is that of a line feed.
            feed(joined, "\ufefft,p\r\n1,100\r\n\u010a,15".getBytes(charset), random, text);
            assertThat(joined.startAnotherFile()).isTrue();
            feed(joined, "\ufefft,p\r3,100\r".getBytes(charset), random, text);

            assertThat(text.toString(charset)).isEqualTo("\ufefft,p\r\n1,100\r\nt,p\r3,100\r");
            assertThat(joined.rest()).isEmpty();
        }
    }

    @Test
    void lineWithoutEndIsNotHeldForEver() {
        byte[] block = new byte[1 << 19];
        Arrays.fill(block, (byte) 'x');

        assertThat(lines.completedBy(block)).isEmpty();
        assertThat(lines.completedBy(block)).isEmpty();
        assertThat(lines.completedBy(block).length).isEqualTo(3 * block.length);
    }

    private static void feed(WholeLines to, byte[] bytes, Random random, ByteArrayOutputStream text) {
        int from = 0;
        while (from < bytes.length) {
            int end = Math.min(bytes.length, from + 1 + random.nextInt(9));
            text.writeBytes(to.completedBy(Arrays.copyOfRange(bytes, from, end)));
            from = end;
        }
    }
}
