package org.loadevents.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.loadevents.tables.cells.TextBatch;

class PlainLinesTest {
    private static final String[] PIECES = {
        "1", "25", "-", ".", ",", ";", ";", " ", "a", ":", "\n", "\n", "\r\n", "\r", "\"", "'", "\t"
    };

    @Test
    void rowsAreThoseOfTheFullSplitterUnlessTheTextIsDeclined() {
        Random random = new Random(1);
        int taken = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(12), 0, PIECES.length)
                    .mapToObj(piece -> PIECES[piece])
                    .collect(Collectors.joining("", "", "\n"));
            char separator = ",; \t".charAt(i % 4);

            TextBatch plain = new PlainLines(separator, text.length()).split(text.toCharArray(), text.length(), 7);

            if (plain != null) {
                taken++;
                assertThat(shown(plain))
                        .as(text)
                        .isEqualTo(shown(
                                new RowSplitter(new StringReader(text), new Dialect(separator, true), 7).next(99, 99)));
            }
        }
        assertThat(taken).isGreaterThan(4000);
    }

    private static List<String> shown(TextBatch batch) {
        return batch.rows().stream()
                .map(row -> row.line() + ": " + String.join("|", row.cells()))
                .toList();
    }
}
