package org.loadevents.knime.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.RowSource;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.reading.RawRecording;

/** Reads a KNIME table of readings in the one way in which all tables are read. */
public final class SignalTable {
    private static final int ROWS_BETWEEN_REPORTS = 4096;

    private SignalTable() {}

    /**
     * Adds all rows to a recording, or throws an {@link InputException}.
     *
     * @param onRowsRead is told now and then how many rows have been read, and may throw to end the reading
     */
    public static void read(
            BufferedDataTable table, SignalSettings settings, RawRecording into, LongConsumer onRowsRead) {
        List<Column> columns = Cells.columnsOf(table.getDataTableSpec());
        List<Row> sample = new ArrayList<>();
        try (CloseableRowIterator rows = table.iterator()) {
            while (sample.size() < CellTable.SAMPLE_ROWS && rows.hasNext()) {
                sample.add(new TableRow(sample.size() + 1L, rows.next(), columns.size()));
            }
            RowSource all = new RowSource() {
                private long count;

                @Override
                public @Nullable Row next() {
                    if (++count % ROWS_BETWEEN_REPORTS == 0) {
                        onRowsRead.accept(count);
                    }
                    if (count <= sample.size()) {
                        return sample.get((int) count - 1);
                    }
                    return rows.hasNext() ? new TableRow(count, rows.next(), columns.size()) : null;
                }
            };
            into.add("", settings.tableOf(columns, sample, all), Work.quiet());
        }
    }
}
