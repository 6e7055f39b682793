package org.loadevents.tables.reading;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellContent;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.columns.Quantity;

/** A column that gives each row's unit. */
final class SeriesUnits {
    private static final int MOST_REMEMBERED = 1000;

    private final int column;
    private final Map<String, Measure> known = new HashMap<>();

    /** What a row's unit says. */
    record Measure(String text, Quantity quantity, @Nullable PowerUnit unit) {
        static final Measure NONE = new Measure("", Quantity.UNKNOWN, null);

        static Measure of(String text) {
            ColumnName name = new ColumnName("(" + text + ")");
            boolean isKnown = name.unit() != null || name.quantity() == Quantity.CURRENT;
            return new Measure(text, isKnown ? name.quantity() : Quantity.OTHER, name.unit());
        }
    }

    SeriesUnits(CellTable table) {
        this.column = IntStream.range(0, table.names().size())
                .filter(i -> table.content(i) == CellContent.TEXT && isUnitColumn(table, i))
                .findFirst()
                .orElse(ABSENT);
    }

    static boolean isUnitColumn(CellTable table, int column) {
        return new ColumnName(table.names().get(column))
                        .hasWord("unit", "units", "uom", "einheit", "eenheid", "unite", "unidad")
                || table.cells(column).stream().anyMatch(cell -> cell.matches("k?Wh?"));
    }

    boolean isIn(int position) {
        return position == column;
    }

    Measure of(Row row) {
        if (column == ABSENT || row.has(column, "")) {
            return Measure.NONE;
        }
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(row.cell(column), Measure::of);
    }
}
