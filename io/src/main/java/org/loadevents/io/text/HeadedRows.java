package org.loadevents.io.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.RowSource;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.cells.Spelling;
import org.loadevents.tables.cells.TextBatch;
import org.loadevents.tables.cells.TextRow;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** The rows of data below a header, which is found among the titles above it and may come again further down. */
public final class HeadedRows implements RowSource {
    private final RowSource rows;
    private final char separator;
    private final HeaderRow header;
    private final Set<String> headerCells;
    private final List<Row> sample;
    private final SkippedRows skipped = new SkippedRows();

    /** Where each column is in the rows, once a repeated header has changed their order. */
    private int @Nullable [] positions;

    /** Takes the first rows of a source, which it gives again. */
    public HeadedRows(List<Row> firstRows, RowSource rows, char separator, @Nullable Integer headerLine) {
        FirstRows first = FirstRows.of(firstRows);
        if (first.rows().isEmpty()) {
            throw new InputException(Message.of("The file is empty. Check that the export succeeded."));
        }
        this.rows = rows;
        this.separator = separator;
        this.header = HeaderRow.find(first, separator == ' ', headerLine);
        this.headerCells =
                lowerCase(header.row()).stream().filter(cell -> !cell.isEmpty()).collect(Collectors.toSet());
        this.sample = first.rows().stream()
                .filter(row -> row.line() > header.lastLine() && !isHeader(row))
                .toList();
    }

    public CellTable table(Spelling spelling) {
        return new CellTable(
                new CellTable.Head(header.names(), hasHeader(), List.of(), sample), spelling, this, skipped);
    }

    /** What is unusual about the header, for the end of a description. */
    public String description() {
        boolean late = header.lastLine() > (hasHeader() ? 1 : 0) && !sample.isEmpty();
        return (hasHeader() ? "" : ", no header")
                + (late ? ", rows from line " + sample.get(0).line() : "");
    }

    @Override
    public @Nullable Row next() {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.line() <= header.lastLine()) {
                continue;
            }
            if (isHeader(row)) {
                positions = positionsIn(row);
            } else if (positions == null && isTooWide(row)) {
                skipped.add(row, SkippedRows.Reason.TOO_WIDE);
            } else {
                return positions == null ? row : reordered(row, positions);
            }
        }
        return null;
    }

    @Override
    public boolean endedInMidLine() {
        return rows.endedInMidLine();
    }

    @Override
    public TextBatch batch() {
        return positions == null ? rows.batch() : TextBatch.NONE;
    }

    @Override
    public List<Message> warnings() {
        return rows.warnings();
    }

    private boolean hasHeader() {
        return header.row() != null;
    }

    /** Without a header a row may have a note, but a further number is more likely the rest of 2,180. */
    private boolean isTooWide(Row row) {
        return row.width() > header.names().size()
                && (hasHeader() || (separator == ',' && !row.isWord(row.width() - 1)));
    }

    /** Exports that were joined repeat the header, and not always with the same columns. */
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
        return TextRow.of(
                row.line(),
                Arrays.stream(positions)
                        .mapToObj(position -> position < 0 ? "" : row.cell(position))
                        .toList());
    }
}
