package org.loadevents.io.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.loadevents.tables.cells.TextBatch;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** Splits text into rows with FastCSV, and holds it to the limits on a line. */
final class RowSplitter extends CsvCallbackHandler<RowSplitter> {
    static final int LONGEST_LINE = 64 * 1024;
    static final int MOST_COLUMNS = 10_000;

    /** So many lines in one cell that look like rows were swallowed by a stray quote. */
    private static final int FEWEST_SWALLOWED_ROWS = 4;

    /** No text has it. */
    private static final char NO_QUOTE = 0xfffe;

    private static final int SHORTEST_ROW = 8;

    private final long linesBefore;
    private final char separator;
    private final boolean spaced;
    private final boolean quotesProtect;
    private final Iterator<RowSplitter> records;
    private char[] text = new char[256];
    private int[] bounds = new int[16];
    /** The position of each row's first cell in the bounds. */
    private int[] firsts = new int[16];

    private long[] lines = new long[16];
    private int count;
    private int cells;
    private int used;
    private long line;
    private int length;

    /** @param linesBefore how many lines of the file lie before this text */
    RowSplitter(Reader source, Dialect dialect, long linesBefore) {
        this.linesBefore = linesBefore;
        this.line = linesBefore;
        separator = dialect.separator();
        spaced = separator == ' ';
        quotesProtect = dialect.quoted();
        records = CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .quoteCharacter(quotesProtect ? '"' : NO_QUOTE)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(2 * LONGEST_LINE)
                .build(this, source)
                .iterator();
    }

    /** The next rows that are not blank, until there are so many or they have so many characters; none at the end. */
    TextBatch next(int mostRows, int mostCharacters) {
        count = 0;
        cells = 0;
        used = 0;
        try {
            while (count < mostRows && used + cells < mostCharacters && records.hasNext()) {
                records.next();
            }
            return new TextBatch(
                    new String(text, 0, used),
                    Arrays.copyOf(bounds, cells + 1),
                    Arrays.copyOf(firsts, count + 1),
                    Arrays.copyOf(lines, count));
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

    @Override
    protected void beginRecord(long startingLine) {
        line = linesBefore + startingLine;
        length = -1;
    }

    @Override
    protected void addField(char[] buffer, int offset, int size, boolean quoted) {
        length += size + (quoted ? 3 : 1);
        if (cells - firsts[count] >= MOST_COLUMNS && size > 0) {
            throw new InputException(Message.of(
                    "Line %d has more than %,d columns, which is the limit. Put the meters below one another, with a"
                            + " meter column.",
                    line, MOST_COLUMNS));
        }
        // A line of very many columns is read on for a while, so that it is refused for their number.
        if (length > 8 * LONGEST_LINE) {
            throw tooLong();
        }
        if (quoted && holdsRows(buffer, offset, size)) {
            throw new InputException(
                    Message.of("Line %d opens a quote that it does not close. Remove or double it.", line));
        }
        if (size > 0 || quoted || !spaced) {
            addTrimmed(buffer, offset, offset + size);
        }
    }

    @Override
    protected RowSplitter buildRecord() {
        if (length > LONGEST_LINE) {
            throw tooLong();
        }
        while (cells > firsts[count] && bounds[cells] == bounds[cells - 1]) {
            cells--;
        }
        if (cells > firsts[count]) {
            if (count + 1 == firsts.length) {
                firsts = Arrays.copyOf(firsts, 2 * count);
                lines = Arrays.copyOf(lines, 2 * count);
            }
            lines[count++] = line;
            firsts[count] = cells;
        }
        return this;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        // The parser only compares rows by it, which it is told not to do.
        return 1;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int size) {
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
        if (used + to - from > text.length) {
            text = Arrays.copyOf(text, 2 * (used + to - from));
        }
        if (cells + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * cells);
        }
        System.arraycopy(buffer, from, text, used, to - from);
        used += to - from;
        bounds[++cells] = used;
    }

    static boolean isBlank(char character) {
        return character <= ' ' || character == 0xa0 || character == 0xfeff;
    }

    private boolean isPadding(char character) {
        return isBlank(character) || (character == '"' && !quotesProtect);
    }

    private boolean holdsRows(char[] buffer, int offset, int size) {
        if (size < FEWEST_SWALLOWED_ROWS * SHORTEST_ROW) {
            return false;
        }
        List<String> inside = new String(buffer, offset, size).lines().skip(1).toList();
        long rows = inside.stream()
                .filter(text -> text.chars().filter(Character::isDigit).count() * 2 > text.length()
                        || (text.indexOf(separator) >= 0 && text.matches(".*\\d\\d:\\d\\d.*")))
                .count();
        return rows >= FEWEST_SWALLOWED_ROWS && 2 * rows > inside.size();
    }

    private InputException tooLong() {
        return tooLong(line);
    }

    static InputException tooLong(long line) {
        return new InputException(Message.of(
                "Line %d is longer than %d KB, which is the limit. Check that this is a table with one reading a line,"
                        + " and that its quotes are closed.",
                line, LONGEST_LINE / 1024));
    }
}
