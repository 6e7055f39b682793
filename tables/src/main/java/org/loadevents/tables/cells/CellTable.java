package org.loadevents.tables.cells;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.time.TimeReader;

/** A table from any source: columns with names and contents, its first rows, and all its rows one after another. */
public final class CellTable {
    /** How many rows a source should offer as its sample. */
    public static final int SAMPLE_ROWS = 2000;

    /** A column in which a source says what series each row is of, as its format defines that. */
    public static final String SERIES = "_series";

    private static final int ROWS_TYPED = 60;

    private final Head head;
    private final Spelling spelling;
    private final RowSource rows;
    private final SkippedRows skipped;
    private final List<CellContent> contents;
    private final SplitTimes splitTimes;

    /**
     * What is known of a table before its rows are read.
     *
     * @param hasHeader false if the names were made up
     * @param types of the columns, in a table that has types; empty for a file
     * @param sample its first rows, which the source gives again
     */
    public record Head(List<String> names, boolean hasHeader, List<Column.Type> types, List<Row> sample) {
        public Head {
            names = List.copyOf(names);
            types = List.copyOf(types);
            sample = List.copyOf(sample);
        }

        /** Of a table whose columns have types. */
        public static Head of(List<Column> columns, List<Row> sample) {
            return new Head(
                    columns.stream().map(Column::name).toList(),
                    true,
                    columns.stream().map(Column::type).toList(),
                    sample);
        }
    }

    /** Takes the tally in which the source, too, counts what it leaves out. */
    public CellTable(Head head, Spelling spelling, RowSource rows, SkippedRows skipped) {
        this.head = head;
        this.spelling = spelling;
        this.rows = rows;
        this.skipped = skipped;
        List<Row> data =
                spread(head.sample.stream().filter(row -> !row.isComment()).toList());
        List<Row> typical = data.isEmpty() ? spread(head.sample) : data;
        TimeReader times = new TimeReader(null);
        this.contents = IntStream.range(0, head.names.size())
                .mapToObj(i -> contentOf(i, typical, times))
                .toList();
        this.splitTimes = new SplitTimes(head.names, contents, data);
    }

    public List<String> names() {
        return head.names;
    }

    public boolean hasHeader() {
        return head.hasHeader;
    }

    /** Whether another program has read the cells before, and given the columns types. */
    public boolean hasTypes() {
        return !head.types.isEmpty();
    }

    /** The first rows of the data. */
    public List<Row> sample() {
        return head.sample;
    }

    public Spelling spelling() {
        return spelling;
    }

    /** Some cells from all over a column of the sample. */
    public List<String> cells(int column) {
        return spread(head.sample).stream().map(row -> row.cell(column)).toList();
    }

    /** The numbers among {@link #cells}, where the decimal mark hardly matters. */
    public double[] roughNumbers(int column) {
        return cells(column).stream()
                .map(WrittenNumber::of)
                .filter(Objects::nonNull)
                .mapToDouble(WrittenNumber::roughly)
                .toArray();
    }

    public CellContent content(int column) {
        return splitTimes.isJoined(column) ? CellContent.LOCAL_TIME : contents.get(column);
    }

    /** A column as its cells show it. A part of a split time is not a column of its own. */
    public Column column(int column) {
        // A typed table promises the type of its results before a row is read, and text may or may not hold a zone.
        boolean keepsZones = !hasTypes() || head.types.get(column) == Column.Type.ZONED_TIME;
        Column.Type type =
                switch (content(column)) {
                    case NUMBER -> Column.Type.NUMBER;
                    case ZONED_TIME -> keepsZones ? Column.Type.ZONED_TIME : Column.Type.LOCAL_TIME;
                    case LOCAL_TIME, CLOCK, DATE -> Column.Type.LOCAL_TIME;
                    case TEXT -> Column.Type.TEXT;
                    case MISSING -> hasTypes() ? head.types.get(column) : Column.Type.OTHER;
                };
        String name = names().get(column);
        return new Column(name, isPartOfTime(column) || name.equals(SERIES) ? Column.Type.OTHER : type);
    }

    /** Whether a column is read only together with another, as a date is with its time of day. */
    public boolean isPartOfTime(int column) {
        return splitTimes.isAbsorbed(column);
    }

    /** The cell of a time column, with the parts of its time that have columns of their own. */
    public String timeCell(Row row, int column) {
        return splitTimes.cell(row, column);
    }

    /** Leaves the time of a row in the reader; false if it has none. */
    public boolean readTime(Row row, int column, TimeReader reader) {
        return splitTimes.read(row, column, reader);
    }

    public NumberReader numbers(int column) {
        List<String> cells = hasTypes() && head.types.get(column) != Column.Type.TEXT
                ? List.of()
                : head.sample.stream()
                        .limit(Math.max(ROWS_TYPED, 100_000 / names().size()))
                        .map(row -> row.cell(column))
                        .toList();
        return new NumberReader(names().get(column), cells, spelling);
    }

    public TimeReader times() {
        return new TimeReader(spelling.dateOrder());
    }

    /** The next row of data; null after the last. */
    public @Nullable Row next() {
        Row row = rows.next();
        if (row != null) {
            skipped.countRow();
        }
        return row;
    }

    public RowSource source() {
        return rows;
    }

    /** The rows that were counted and left out so far. */
    public SkippedRows skipped() {
        return skipped;
    }

    private CellContent contentOf(int column, List<Row> typical, TimeReader times) {
        CellContent content =
                switch (hasTypes() ? head.types.get(column) : Column.Type.TEXT) {
                    case NUMBER -> CellContent.NUMBER;
                    case LOCAL_TIME -> CellContent.LOCAL_TIME;
                    case ZONED_TIME -> CellContent.ZONED_TIME;
                    case OTHER -> CellContent.MISSING;
                    case TEXT -> CellContent.ofColumn(typical, column, times);
                };
        if (content == CellContent.NUMBER && hasCompactDates(column, typical, times)) {
            return typical.get(0).cell(column).length() == "20240213".length()
                    ? CellContent.DATE
                    : CellContent.LOCAL_TIME;
        }
        boolean zeros = !hasTypes() && typical.stream().anyMatch(row -> spelling.isZero(row.cell(column)));
        return zeros && !content.isValue() ? CellContent.NUMBER : content;
    }

    /** Seconds or watt-hours that pass for 20240213 would soon come to a day that does not exist. */
    private boolean hasCompactDates(int column, List<Row> typical, TimeReader times) {
        boolean canBeTime = column == 0 || new ColumnName(names().get(column)).isTime();
        return canBeTime
                && !typical.isEmpty()
                && typical.stream()
                        .map(row -> row.cell(column))
                        .allMatch(cell -> cell.matches("(19[7-9]|20\\d)\\d{5}(\\d{4}|\\d{6})?")
                                && times.shapeOf(cell) != TimeReader.Shape.NONE);
    }

    /** The first rows, and some from all over the others. */
    private static List<Row> spread(List<Row> all) {
        int stride = all.size() / ROWS_TYPED + 1;
        return IntStream.range(0, all.size())
                .filter(i -> i < 10 || i % stride == 0)
                .mapToObj(all::get)
                .toList();
    }
}
