package org.loadevents.io.records;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.RowSource;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.cells.Spelling;
import org.loadevents.tables.cells.TextRow;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Quantity;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** Makes a table of records. Its columns are the fields of the first records. */
public final class RecordRows implements RowSource {
    private static final int MOST_COLUMNS = 10_000;
    private static final int MOST_SAMPLED_CELLS = 500_000;

    private final Supplier<@Nullable Fields> records;
    private final Deque<Row> waiting = new ArrayDeque<>();
    private final Set<String> names = new LinkedHashSet<>();
    private @Nullable String lateName;

    private RecordRows(Supplier<@Nullable Fields> records) {
        this.records = records;
    }

    /**
     * Reads the first records.
     *
     * @param records gives null after the last
     * @param skipped in which the records' source counts what it cannot read
     */
    public static CellTable table(
            Supplier<@Nullable Fields> records, int sampleRows, Spelling spelling, SkippedRows skipped) {
        RecordRows rows = new RecordRows(records);
        List<Fields> first = new ArrayList<>();
        while (first.size() < sampleRows && (long) first.size() * rows.names.size() < MOST_SAMPLED_CELLS) {
            Fields next = records.get();
            if (next == null) {
                break;
            }
            first.add(next);
            rows.names.addAll(next.values().keySet());
            if (rows.names.size() > MOST_COLUMNS) {
                throw new InputException(Message.of(
                        "The records have more than %,d different fields, which is the limit.", MOST_COLUMNS));
            }
        }
        first.forEach(fields -> rows.waiting.add(rows.rowOf(fields)));
        return new CellTable(
                new CellTable.Head(List.copyOf(rows.names), true, List.of(), List.copyOf(rows.waiting)),
                spelling,
                rows,
                skipped);
    }

    @Override
    public @Nullable Row next() {
        if (!waiting.isEmpty()) {
            return waiting.remove();
        }
        Fields next = records.get();
        return next == null ? null : rowOf(next);
    }

    @Override
    public List<Message> warnings() {
        return lateName == null
                ? List.of()
                : List.of(Message.of(
                        "The field %s is not in the first records, so it is not read. To read it, put its records in a file of their own.",
                        Message.quoted(lateName)));
    }

    private Row rowOf(Fields fields) {
        if (lateName == null && !names.containsAll(fields.values().keySet())) {
            lateName = fields.values().keySet().stream()
                    .filter(name -> !names.contains(name) && new ColumnName(name).quantity() == Quantity.ACTIVE)
                    .findFirst()
                    .orElse(null);
        }
        return TextRow.of(
                fields.line(),
                names.stream()
                        .map(name -> fields.values().getOrDefault(name, ""))
                        .toList());
    }
}
