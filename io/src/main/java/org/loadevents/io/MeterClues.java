package org.loadevents.io;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.ColumnName.Quantity;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** Finds from the rows a column that tells meters apart although its name does not say so. */
final class MeterClues {
    private static final int SHORTEST_BLOCK = 10;

    /** Ends a reading that took the blocks of several meters for one meter. */
    static final class BlocksFound extends RuntimeException {
        private final String column;

        BlocksFound(String column) {
            super(null, null, false, false);
            this.column = column;
        }

        String column() {
            return column;
        }
    }

    private final Table table;
    private final int time;
    private final List<Integer> candidates;
    private final List<Integer> unchanged;
    private @Nullable Row before;
    private double timeBefore;
    private double direction;
    private int rows;

    /** The candidates are the columns of text or of whole numbers that have no role in a layout. */
    MeterClues(Table table, Layout layout) {
        this.table = table;
        this.time = layout.time();
        this.candidates = IntStream.range(0, table.names().size())
                .filter(i -> time != ABSENT && layout.meter() == ABSENT && i != time && canNameMeters(i, layout))
                .boxed()
                .toList();
        this.unchanged = new ArrayList<>(candidates);
    }

    /** Whether a column changes now and then while time goes on, as one does that says which appliance runs. */
    static boolean labelsSpells(Table table, int time, int column) {
        List<Row> rows = table.sample();
        long changes = changes(rows, column);
        return changes > 0
                && changes < rows.size() / 10
                && distinct(table, time, ABSENT) == rows.size()
                && changes
                        >= rows.stream().map(row -> row.cell(column)).distinct().count();
    }

    /** The column that tells apart the first rows that share a time. */
    Optional<String> interleaved() {
        long times = candidates.isEmpty() ? 0 : distinct(table, time, ABSENT);
        return candidates.stream()
                .filter(i -> distinct(table, time, i) > 1.2 * times && hasFewValues(i))
                .map(table.names()::get)
                .findFirst();
    }

    /** Meters that are logged on change share no time, and cannot be told from a state that changes often. */
    Optional<Message> doubt() {
        return candidates.stream()
                .filter(i -> table.content(i) == CellContent.TEXT && hasFewValues(i))
                .filter(i ->
                        changes(table.sample(), i) > Math.max(2, table.sample().size() / 5))
                .findFirst()
                .map(i -> Message.of(
                                "All rows are read as one meter, whatever \"%s\" says.",
                                table.names().get(i))
                        .withRemedy("If that column tells meters apart, choose it with {}.", InputOption.METER));
    }

    /** Throws {@link BlocksFound} if time turns round just where a column changes for the first time. */
    void watch(Row row, double now) {
        if (unchanged.isEmpty()) {
            return;
        }
        Row last = before;
        boolean turned = rows++ >= SHORTEST_BLOCK && (now - timeBefore) * direction < 0;
        for (int i = unchanged.size() - 1; last != null && i >= 0; i--) {
            int column = unchanged.get(i);
            if (!row.has(column, last.cell(column))) {
                if (turned) {
                    throw new BlocksFound(table.names().get(column));
                }
                unchanged.remove(i);
            }
        }
        direction = last == null || now == timeBefore ? direction : Math.signum(now - timeBefore);
        timeBefore = now;
        before = row;
    }

    private boolean canNameMeters(int column, Layout layout) {
        ColumnName heading = new ColumnName(table.names().get(column));
        if (table.content(column) == CellContent.TEXT) {
            return heading.quantity() == Quantity.UNKNOWN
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

    /** How many pairs of a time and a cell there are in the first rows. */
    private static long distinct(Table table, int time, int column) {
        return table.sample().stream()
                .map(row -> table.timeCell(row, time) + "," + (column == ABSENT ? "" : row.cell(column)))
                .distinct()
                .count();
    }
}
