package org.loadevents.cli.input;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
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
    private List<String> cells = new ArrayList<>();
    private long line;
    private int length;

    Rows(Reader text, Dialect dialect) {
        spaced = dialect.separator() == ' ';
        quotesProtect = dialect.quoted();
        rows = CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .quoteCharacter(quotesProtect ? '"' : NO_QUOTE)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(2 * LONGEST_LINE)
                .build(this, text)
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

    @Override
    protected void beginRecord(long startingLine) {
        line = startingLine;
        cells = new ArrayList<>(cells.size());
        length = -1;
    }

    @Override
    protected void addField(char[] buffer, int offset, int count, boolean quoted) {
        length += count + (quoted ? 3 : 1);
        if (cells.size() >= MOST_COLUMNS && count > 0) {
            throw new InputException(Message.of(
                    "Line %d has more than %,d columns, which is the limit. Put the meters below one another, with a"
                            + " meter column.",
                    line, MOST_COLUMNS));
        }
        // A line of very many columns is read on for a while, so that it is refused for their number.
        if (length > 8 * LONGEST_LINE) {
            throw tooLong();
        }
        if (count > 0 || quoted || !spaced) {
            String cell = trimmed(buffer, offset, offset + count);
            if (quoted
                    && cell.indexOf('\n') + cell.indexOf('\r') > -2
                    && cell.lines().count() > MOST_LINES_IN_A_CELL) {
                throw new InputException(
                        Message.of("Line %d opens a quote that it does not close. Remove or double it.", line));
            }
            cells.add(cell);
        }
    }

    @Override
    protected Row buildRecord() {
        if (length > LONGEST_LINE) {
            throw tooLong();
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(line, cells);
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return cells.size();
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
    private String trimmed(char[] buffer, int start, int end) {
        int from = start;
        int to = end;
        while (from < to && isPadding(buffer[from])) {
            from++;
        }
        while (from < to && isPadding(buffer[to - 1])) {
            to--;
        }
        String cell = new String(buffer, from, to - from);
        if (!quotesProtect) {
            return cell.replace("\"", "");
        }
        char last = from < to ? buffer[to - 1] : ' ';
        int opening = last == '"' && buffer[from] == '=' ? 1 : 0;
        boolean wrapped = (last == '"' || last == '\'') && cell.length() > opening + 1 && cell.charAt(opening) == last;
        return wrapped ? cell.substring(opening + 1, cell.length() - 1) : cell;
    }

    private static boolean isPadding(char character) {
        return character <= ' ' || character == 0xa0 || character == 0xfeff;
    }

    private InputException tooLong() {
        return new InputException(Message.of(
                "Line %d is longer than %d KB, which is the limit. Check that this is a table with one reading a line,"
                        + " and that its quotes are closed.",
                line, LONGEST_LINE / 1024));
    }
}
