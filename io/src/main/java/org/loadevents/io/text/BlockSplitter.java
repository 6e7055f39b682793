package org.loadevents.io.text;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.TextBatch;

/**
 * Splits a text into batches of rows. It is cut into blocks of whole lines, so that the plain ones can take the {@link
 * PlainLines quick way}. From the first line that may be only part of a row, the {@link RowSplitter} reads all the rest.
 */
final class BlockSplitter {
    private static final int BLOCK_CHARACTERS = 1 << 15;

    private final TextFile text;
    private final Dialect dialect;
    private final PlainLines plain;
    private final char[] block = new char[BLOCK_CHARACTERS];
    private int filled;
    private long linesBefore;
    private @Nullable RowSplitter rest;

    BlockSplitter(TextFile text, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
        this.plain = new PlainLines(dialect.separator(), BLOCK_CHARACTERS);
        this.rest = text.isLive() ? new RowSplitter(text, dialect, 0) : null;
    }

    /** The next rows that are not blank; none at the end. A live text gives one row, and never waits for more. */
    TextBatch next() {
        try {
            while (rest == null) {
                TextBatch batch = nextBlock();
                if (batch.remaining() > 0) {
                    return batch;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rest.next(text.isLive() ? 1 : Integer.MAX_VALUE, BLOCK_CHARACTERS);
    }

    private TextBatch nextBlock() throws IOException {
        int end = fill() ? filled : 0;
        while (end > 0 && block[end - 1] != '\n') {
            end--;
        }
        TextBatch batch = end == 0 ? null : plain.split(block, end, linesBefore);
        int lines = batch == null ? wholeRowLines(end) : plain.lines();
        if (lines == 0) {
            PushbackReader unread = new PushbackReader(text, BLOCK_CHARACTERS);
            unread.unread(block, 0, filled);
            rest = new RowSplitter(unread, dialect, linesBefore);
            return TextBatch.NONE;
        }
        if (batch == null) {
            batch = new RowSplitter(new StringReader(new String(block, 0, end)), dialect, linesBefore)
                    .next(Integer.MAX_VALUE, Integer.MAX_VALUE);
        }
        linesBefore += lines;
        filled -= end;
        System.arraycopy(block, end, block, 0, filled);
        return batch;
    }

    /** False if the text ends before the block is full. */
    private boolean fill() throws IOException {
        while (filled < block.length) {
            int count = text.read(block, filled, block.length - filled);
            if (count < 0) {
                return false;
            }
            filled += count;
        }
        return true;
    }

    /** How many lines the block has up to an index; 0 if one leaves a quote open, or ends in a return alone. */
    private int wholeRowLines(int end) {
        int lines = 0;
        boolean inQuotes = false;
        for (int i = 0; i < end; i++) {
            inQuotes ^= block[i] == '"';
            if ((block[i] == '\n' && inQuotes) || (block[i] == '\r' && block[i + 1] != '\n')) {
                return 0;
            }
            lines += block[i] == '\n' ? 1 : 0;
        }
        return lines;
    }
}
