package org.loadevents.tables.reading;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellContent;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.Quantity;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** Finds from the rows a column that tells meters apart although its name does not say so. */
final class MeterClues {
    private static final int SHORTEST_BLOCK = 10;

    private final CellTable table;
    private final int time;
    private final int meter;
    private final List<Integer> candidates;
    private final List<Integer> unchanged;
    private @Nullable Row before;
    private double timeBefore;
    private double direction;
    private int rows;

    /** The candidates are the columns of text or of whole numbers that have no role in a layout. */
    MeterClues(CellTable table, Layout layout) {
        this.table = table;
        this.time = layout.time();
        this.meter = layout.meter();
        this.candidates = IntStream.range(0, table.names().size())
                .filter(i -> time != ABSENT
                        && !table.sample().isEmpty()
                        && i != meter
                        && i != time
                        && canNameMeters(i, layout))
                .boxed()
                .toList();
        this.unchanged = new ArrayList<>(meter == ABSENT ? candidates : List.of());
    }

    /** Whether a column changes now and then while time goes on, as one does that says which appliance runs. */
    static boolean labelsSpells(CellTable table, int time, int column) {
        List<Row> rows = table.sample();
        long changes = changes(rows, column);
        return changes > 0
                && changes < rows.size() / 10
                && distinct(table, time, List.of()) == rows.size()
                && changes
                        >= rows.stream().map(row -> row.cell(column)).distinct().count();
    }

    /** The columns that name a row's series: the meter column, its tags, and those that tell apart rows of one time. */
    List<Integer> labels() {
        List<Integer> labels = new ArrayList<>();
        IntStream.range(0, table.names().size())
                .filter(i -> i == meter || (meter != ABSENT && i != time && isTag(i)))
                .forEach(labels::add);
        for (int column : candidates) {
            List<Integer> more =
                    Stream.concat(labels.stream(), Stream.of(column)).toList();
            if (hasFewValues(column) && distinct(table, time, more) > 1.2 * distinct(table, time, labels)) {
                labels.add(column);
            }
        }
        return labels;
    }

    /** Whether a change in this column could show that it names meters. */
    boolean watches(int column) {
        return unchanged.contains(column);
    }

    /** Long tables name a series by a device and by what is measured. */
    private boolean isTag(int column) {
        return table.content(column) == CellContent.TEXT
                && !SeriesUnits.isUnitColumn(table, column)
                && new ColumnName(table.names().get(column))
                        .hasWord("field", "metric", "phase", "channel", "circuit", "tags", "register");
    }

    /** Meters that are logged on change share no time, and cannot be told from a state that changes often. */
    Optional<Message> doubt() {
        return candidates.stream()
                .filter(i -> meter == ABSENT && table.content(i) == CellContent.TEXT && hasFewValues(i))
                .filter(i ->
                        changes(table.sample(), i) > Math.max(2, table.sample().size() / 5))
                .findFirst()
                .map(i -> Message.of(
                                "All rows are read as one meter, whatever \"%s\" says.",
                                table.names().get(i))
                        .withRemedy("If that column tells meters apart, choose it with {}.", InputOption.METER));
    }

    /** Gives the column that changes for the first time just where time turns round, or {@link Layout#ABSENT}. */
    int watch(Row row, double now) {
        if (unchanged.isEmpty()) {
            return ABSENT;
        }
        Row last = before;
        boolean turned = rows++ >= SHORTEST_BLOCK && (now - timeBefore) * direction < 0;
        for (int i = unchanged.size() - 1; last != null && i >= 0; i--) {
            int column = unchanged.get(i);
            if (!row.has(column, last.cell(column))) {
                if (turned) {
                    unchanged.clear();
                    return column;
                }
                unchanged.remove(i);
            }
        }
        direction = last == null || now == timeBefore ? direction : Math.signum(now - timeBefore);
        timeBefore = now;
        before = row;
        return ABSENT;
    }

    private boolean canNameMeters(int column, Layout layout) {
        ColumnName heading = new ColumnName(table.names().get(column));
        if (table.content(column) == CellContent.TEXT) {
            return (heading.quantity() == Quantity.UNKNOWN || heading.hasWord("register", "direction"))
                    && !SeriesUnits.isUnitColumn(table, column)
                    && !table.cells(column).get(0).matches("(?i)on|off|true|false");
        }
        boolean free = layout.columns().get(column).type() != Column.Type.NUMBER
                || layout.channels().stream().noneMatch(channel -> channel.power() == column);
        boolean named = table.hasHeader() ? heading.isMeter() : column < time;
        return named
                && free
                && table.content(column) == CellContent.NUMBER
                && table.cells(column).get(0).matches("\\d+");
    }

    private boolean hasFewValues(int column) {
        return table.sample().stream().map(row -> row.cell(column)).distinct().count()
                <= table.sample().size() / 2;
    }

    private static long changes(List<Row> rows, int column) {
        return IntStream.range(1, rows.size())
                .filter(i -> !rows.get(i).cell(column).equals(rows.get(i - 1).cell(column)))
                .count();
    }

    /** How many different sets of a time and some cells there are in the first rows. */
    private static long distinct(CellTable table, int time, List<Integer> columns) {
        return table.sample().stream()
                .map(row -> table.timeCell(row, time)
                        + columns.stream().map(row::cell).toList())
                .distinct()
                .count();
    }
}
