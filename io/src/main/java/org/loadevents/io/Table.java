package org.loadevents.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.TimeReader;

/** A text file as a table: columns with names and contents, and the rows of its data one after another. */
final class Table implements AutoCloseable {
    private static final int ROWS_TYPED = 60;

    private final FileFormat format;
    private final TextFile text;
    private final Dialect dialect;
    private final HeaderRow header;
    private final Set<String> headerCells;
    private final List<Row> sample;
    private final List<CellContent> contents;
    private final SplitTimes splitTimes;
    private final ReadAhead rows;
    private final SkippedRows skipped = new SkippedRows();
    /** Where each column is in the rows, once a repeated header has changed their order. */
    private int @Nullable [] positions;

    private Table(TextFile text, FileFormat format, int threads) {
        this.format = format;
        this.text = text;
        String head = text.head();
        dialect = Dialect.sniff(head, format.separator());
        FirstRows first = FirstRows.of(dialect.rowsOf(head, FirstRows.ROWS));
        if (first.rows().isEmpty()) {
            throw new InputException(Message.of("The file is empty. Check that the export succeeded."));
        }
        header = HeaderRow.find(first, dialect, format.headerLine());
        headerCells =
                lowerCase(header.row()).stream().filter(cell -> !cell.isEmpty()).collect(Collectors.toSet());
        sample = first.rows().stream()
                .filter(row -> row.line() > header.lastLine() && !isHeader(row))
                .toList();
        List<Row> typed = spread(sample.stream().filter(row -> !row.isComment()).toList());
        TimeReader times = new TimeReader(null);
        contents = IntStream.range(0, header.names().size())
                .mapToObj(i -> FirstRows.contentOf(typed.isEmpty() ? spread(sample) : typed, i, times))
                .toList();
        splitTimes = new SplitTimes(header.names(), contents, typed);
        if (dialect.separator() == ' ') {
            text.readTabsAsSpaces();
        }
        rows = new ReadAhead(text, dialect, threads);
    }

    /** Opens a file for a reader. Whatever goes wrong is an {@link InputException} that names the file. */
    static <T> T read(Path path, FileFormat format, int threads, DoubleConsumer onProgress, Function<Table, T> reader) {
        try (TextFile text = TextFile.open(path, format.encoding(), onProgress);
                Table table = new Table(text, format, threads)) {
            return reader.apply(table);
        } catch (InputException e) {
            throw new InputException(e.problem().about(nameOf(path)));
        } catch (IOException e) {
            throw unreadable(path, e);
        } catch (UncheckedIOException e) {
            throw unreadable(path, e.getCause());
        }
    }

    static String nameOf(Path path) {
        return path.toString().equals("-") ? "standard input" : path.toString();
    }

    List<String> names() {
        return header.names();
    }

    boolean hasHeader() {
        return header.row() != null;
    }

    /** The first rows of the data. */
    List<Row> sample() {
        return sample;
    }

    /** Some cells from all over a column of the sample. */
    List<String> cells(int column) {
        return spread(sample).stream().map(row -> row.cell(column)).toList();
    }

    CellContent content(int column) {
        CellContent content = contents.get(column);
        return splitTimes.isJoined(column) ? CellContent.LOCAL_TIME : content;
    }

    /** A column as its cells show it. A part of a split time is not a column of its own. */
    Column column(int column) {
        Column.Type type =
                switch (content(column)) {
                    case NUMBER -> Column.Type.NUMBER;
                    case ZONED_TIME -> Column.Type.ZONED_TIME;
                    case LOCAL_TIME, CLOCK, DATE -> Column.Type.LOCAL_TIME;
                    case TEXT -> Column.Type.TEXT;
                    case MISSING -> Column.Type.OTHER;
                };
        return new Column(names().get(column), isPartOfTime(column) ? Column.Type.OTHER : type);
    }

    /** Whether a column is read only together with another, as a date is with its time of day. */
    boolean isPartOfTime(int column) {
        return splitTimes.isAbsorbed(column);
    }

    /** The cell of a time column, with the parts of its time that have columns of their own. */
    String timeCell(Row row, int column) {
        return splitTimes.cell(row, column);
    }

    NumberReader numbers(int column) {
        List<String> cells = sample.stream()
                .limit(Math.max(ROWS_TYPED, 100_000 / names().size()))
                .map(row -> row.cell(column))
                .toList();
        return new NumberReader(names().get(column), cells, format, dialect.separator());
    }

    TimeReader times() {
        return new TimeReader(format.dateOrder());
    }

    /** The next row of data; null after the last. */
    @Nullable
    Row next() {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.line() <= header.lastLine()) {
                continue;
            }
            if (isHeader(row)) {
                positions = positionsIn(row);
            } else if (positions == null && isTooWide(row)) {
                skip(row, SkippedRows.Reason.TOO_WIDE);
            } else {
                skipped.countRow();
                return positions == null ? row : reordered(row, positions);
            }
        }
        return null;
    }

    /** Whether the row last given is the last of all and has no line end, so that it may be cut off. */
    boolean endedInMidLine() {
        return rows.endedInMidLine();
    }

    /** How much of the file has been read, from 0 to 1; 0 if its size is not known. */
    double fractionRead() {
        return text.fractionRead();
    }

    /** Leaves out a row that is not data, and counts it unless it is a comment. */
    void skip(Row row, SkippedRows.Reason reason) {
        if (!row.isComment()) {
            skipped.add(row, reason);
        }
    }

    /** What was left out, once all rows have been read. */
    SkippedRows skipped() {
        return skipped;
    }

    /** How the file is written, in a few words. */
    String description() {
        return dialect.description()
                + (text.encoding().equals(UTF_8) ? "" : ", " + text.encoding().name())
                + (hasHeader() ? "" : ", no header")
                + (header.lastLine() > (hasHeader() ? 1 : 0)
                        ? ", rows from line " + sample.get(0).line()
                        : "");
    }

    @Override
    public void close() {
        rows.close();
    }

    /** Without a header a row may have a note, but a further number is more likely the rest of 2,180. */
    private boolean isTooWide(Row row) {
        return row.width() > names().size()
                && (hasHeader() || (dialect.separator() == ',' && !row.isWord(row.width() - 1)));
    }

    /** Exports that were joined, and InfluxDB's, repeat the header, and not always with the same columns. */
    private boolean isHeader(Row row) {
        int words = 0;
        for (int i = 0; i < row.width(); i++) {
            words += row.isWord(i) ? 1 : 0;
        }
        // Most rows are known for data without looking their cells up.
        if (words <= headerCells.size() / 2 && (words < 2 || words < row.filled())) {
            return false;
        }
        int named = 0;
        for (int i = 0; i < row.width(); i++) {
            named += row.isWord(i) && headerCells.contains(row.cell(i).toLowerCase(Locale.ROOT)) ? 1 : 0;
        }
        return named > headerCells.size() / 2 || (named > 1 && named == row.filled());
    }

    /** Null if the columns are where they were. A column that has another name now is missing. */
    private int @Nullable [] positionsIn(Row repeated) {
        List<String> first = lowerCase(header.row());
        List<String> now = lowerCase(repeated);
        return now.equals(first) ? null : first.stream().mapToInt(now::indexOf).toArray();
    }

    private static List<String> lowerCase(@Nullable Row row) {
        return row == null
                ? List.of()
                : row.cells().stream()
                        .map(cell -> cell.toLowerCase(Locale.ROOT))
                        .toList();
    }

    private static Row reordered(Row row, int[] positions) {
        List<String> cells = new ArrayList<>(positions.length);
        for (int position : positions) {
            cells.add(position < 0 ? "" : row.cell(position));
        }
        return Row.of(row.line(), cells);
    }

    /** The first rows, and some from all over the others. */
    private static List<Row> spread(List<Row> all) {
        int stride = all.size() / ROWS_TYPED + 1;
        return IntStream.range(0, all.size())
                .filter(i -> i < 10 || i % stride == 0)
                .mapToObj(all::get)
                .toList();
    }

    private static InputException unreadable(Path path, @Nullable IOException cause) {
        Message problem = cause instanceof EOFException || cause instanceof ZipException
                ? Message.of("The gzip data is cut off or damaged. Copy or export the file again.")
                : Message.of("The file cannot be read: %s.", cause == null ? "" : String.valueOf(cause.getMessage()));
        return new InputException(problem.about(nameOf(path)));
    }
}
