package org.loadevents.cli.input;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.InputException;
import org.loadevents.tables.Message;

/** Splits text into rows with FastCSV, and holds it to the limits on a line. */
final class Rows extends CsvCallbackHandler<Row> {
    static final int LONGEST_LINE = 64 * 1024;
    static final int MOST_COLUMNS = 10_000;

    /** More line breaks than this in one cell are rows that a stray quote has swallowed. */
    private static final int MOST_LINES_IN_A_CELL = 4;

    /** No text has it. */
    private static final char NO_QUOTE = 0xfffe;

    private final boolean spaced;
    private final boolean quotesProtect;
    private final Iterator<Row> rows;
    private char[] text = new char[256];
    private int[] ends = new int[16];
    private int cells;
    private int used;
    private long line;
    private int length;

    Rows(Reader source, Dialect dialect) {
        spaced = dialect.separator() == ' ';
        quotesProtect = dialect.quoted();
        rows = CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .quoteCharacter(quotesProtect ? '"' : NO_QUOTE)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(2 * LONGEST_LINE)
                .build(this, source)
                .iterator();
    }

    /** The next row that is not blank; null after the last. */
    @Nullable
    Row next() {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            throw e.getCause() instanceof UncheckedIOException failure ? failure : tooLong();
        }
    }

    /** How many characters the row last given has. */
    int lastLength() {
        return length;
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = startingLine;
        cells = 0;
        used = 0;
        length = -1;
    }

    @Override
    protected void addField(char[] buffer, int offset, int count, boolean quoted) {
        length += count + (quoted ? 3 : 1);
        if (cells >= MOST_COLUMNS && count > 0) {
            throw new InputException(Message.of(
                    "Line %d has more than %,d columns, which is the limit. Put the meters below one another, with a"
                            + " meter column.",
                    line, MOST_COLUMNS));
        }
        // A line of very many columns is read on for a while, so that it is refused for their number.
        if (length > 8 * LONGEST_LINE) {
            throw tooLong();
        }
        if (quoted && lineBreaks(buffer, offset, offset + count) >= MOST_LINES_IN_A_CELL) {
            throw new InputException(
                    Message.of("Line %d opens a quote that it does not close. Remove or double it.", line));
        }
        if (count > 0 || quoted || !spaced) {
            addTrimmed(buffer, offset, offset + count);
        }
    }

    @Override
    protected Row buildRecord() {
        if (length > LONGEST_LINE) {
            throw tooLong();
        }
        int width = cells;
        while (width > 0 && ends[width - 1] == (width == 1 ? 0 : ends[width - 2])) {
            width--;
        }
        return new Row(line, new String(text, 0, used), Arrays.copyOf(ends, width));
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return cells;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int count) {
        // The parser is told of no comments, because "#N/A" and "#1" are cells.
    }

    @Override
    protected void setEmpty() {
        // A row without cells is passed over.
    }

    /** Also takes off what the parser leaves: quotes after a space, single quotes, and a spreadsheet's ="...". */
    private void addTrimmed(char[] buffer, int start, int end) {
        int from = start;
        int to = end;
        while (from < to && isPadding(buffer[from])) {
            from++;
        }
        while (from < to && isPadding(buffer[to - 1])) {
            to--;
        }
        char last = from < to ? buffer[to - 1] : ' ';
        int opening = last == '"' && buffer[from] == '=' ? from + 1 : from;
        if ((last == '"' || last == '\'') && opening < to - 1 && buffer[opening] == last) {
            add(buffer, opening + 1, to - 1);
        } else {
            add(buffer, from, to);
        }
    }

    private void add(char[] buffer, int from, int to) {
        text = used + to - from > text.length ? Arrays.copyOf(text, 2 * (used + to - from)) : text;
        ends = cells == ends.length ? Arrays.copyOf(ends, 2 * cells) : ends;
        System.arraycopy(buffer, from, text, used, to - from);
        used += to - from;
        ends[cells++] = used;
    }

    private boolean isPadding(char character) {
        return character <= ' ' || character == 0xa0 || character == 0xfeff || (character == '"' && !quotesProtect);
    }

    private static int lineBreaks(char[] buffer, int from, int to) {
        int breaks = 0;
        for (int i = from; i < to; i++) {
            breaks += buffer[i] == '\r' || (buffer[i] == '\n' && (i == from || buffer[i - 1] != '\r')) ? 1 : 0;
        }
        return breaks;
    }

    private InputException tooLong() {
        return new InputException(Message.of(
                "Line %d is longer than %d KB, which is the limit. Check that this is a table with one reading a line,"
                        + " and that its quotes are closed.",
                line, LONGEST_LINE / 1024));
    }
}
