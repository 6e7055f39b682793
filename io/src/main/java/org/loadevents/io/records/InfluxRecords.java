package org.loadevents.io.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.RowSource;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/**
 * The records of InfluxDB's annotated CSV. Each table in it has a header of its own, and the columns of its group key
 * say what series its rows are of.
 */
public final class InfluxRecords implements Supplier<@Nullable Fields> {
    /** The bounds of the query are in the group key, but do not name a series. */
    private static final Set<String> NO_TAGS = Set.of("", "result", "table", "_start", "_stop", "_time", "_value");

    private static final int ROWS_CONSIDERED = 6;

    private final RowSource rows;
    private List<String> names = List.of();
    private List<String> grouped = List.of();
    private List<String> defaults = List.of();

    public InfluxRecords(RowSource rows) {
        this.rows = rows;
    }

    /** Whether a file that begins with these rows is of this kind. */
    public static boolean begin(List<Row> first) {
        return first.stream().limit(ROWS_CONSIDERED).anyMatch(InfluxRecords::isHeader);
    }

    @Override
    public @Nullable Fields get() {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.has(0, "#group")) {
                grouped = row.cells();
            } else if (row.has(0, "#default")) {
                defaults = row.cells();
            } else if (isHeader(row)) {
                names = row.cells();
            } else if (names.contains("error") && !names.contains("table")) {
                throw new InputException(Message.of(
                        "InfluxDB ended this export with an error in line %d: %s. Run the query again.",
                        row.line(), Message.quoted(row.cell(names.indexOf("error")))));
            } else if (!row.isComment() && !names.isEmpty()) {
                return fieldsOf(row);
            }
        }
        return null;
    }

    private static boolean isHeader(Row row) {
        int first = row.has(0, "") ? 1 : 0;
        return (row.has(first, "result") && row.has(first + 1, "table"))
                || (row.has(first, "error") && row.has(first + 1, "reference"));
    }

    private Fields fieldsOf(Row row) {
        Map<String, String> values = new LinkedHashMap<>();
        List<String> key = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String cell = row.has(i, "") && i > 0 && i < defaults.size() ? defaults.get(i) : row.cell(i);
            boolean isTag = grouped.isEmpty()
                    ? names.contains("_value") || row.isWord(i)
                    : i < grouped.size() && grouped.get(i).equals("true");
            if (isTag && !NO_TAGS.contains(name) && !cell.isEmpty()) {
                key.add(cell);
            }
            values.put(name.isEmpty() ? "unnamed " + (i + 1) : name, cell);
        }
        values.put(CellTable.SERIES, String.join("/", key));
        return new Fields(row.line(), values);
    }
}
