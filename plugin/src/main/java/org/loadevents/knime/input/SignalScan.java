package org.loadevents.knime.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.knime.core.node.BufferedDataTable;
import org.loadevents.tables.cleaning.MeterRows;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.Limits;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.DateOrder;

/**
 * One pass over a signal table, which hands out its meters a few at a time.
 *
 * <p>Whether the rows are grouped by meter cannot be known without reading them. So a first scan trusts that they are,
 * and takes a meter to be complete when the next begins. If a meter comes back, the scan gives up, and a second one
 * holds all meters until the table ends.
 */
public final class SignalScan implements AutoCloseable {
    /** Short meters are handed out together until they have this many rows, so that every thread has work. */
    private static final long BATCH_ROWS = 500_000;

    private static final int ROWS_BETWEEN_REPORTS = 4096;

    private final Layout layout;
    private final Layout.Channel[] channels;
    private final @Nullable TextTimes textTimes;
    private final @Nullable TextNumbers[] textNumbers;
    private final boolean trustsGrouping;
    private final CloseableRowIterator rows;
    private final LongConsumer onRowsRead;
    private final Map<String, MeterRows[]> open = new LinkedHashMap<>();
    /** The same by the meter's cell, so that interleaved rows need no name made for each. */
    private final Map<DataCell, MeterRows[]> openByCell = new HashMap<>();

    private final Set<String> handedOut = new HashSet<>();
    private @Nullable DataRow firstOfNextBatch;
    private long rowsRead;
    private boolean gaveUp;

    /** @param onRowsRead is told now and then how many rows have been read, and may throw to end the scan */
    public SignalScan(
            BufferedDataTable table,
            Layout layout,
            @Nullable DateOrder order,
            boolean trustsGrouping,
            LongConsumer onRowsRead) {
        this.layout = layout;
        this.channels = layout.channels().toArray(Layout.Channel[]::new);
        Column time = layout.time() == Layout.ABSENT ? null : layout.columns().get(layout.time());
        this.textTimes = time != null && time.type() == Column.Type.TEXT ? new TextTimes(time.name(), order) : null;
        this.textNumbers = Cells.columnsOf(table.getDataTableSpec()).stream()
                .map(column -> column.type() == Column.Type.TEXT ? new TextNumbers(column.name()) : null)
                .toArray(TextNumbers[]::new);
        this.trustsGrouping = trustsGrouping;
        this.onRowsRead = onRowsRead;
        this.rows =
                table.filter(TableFilter.materializeCols(usedColumns(layout))).iterator();
        if (layout.meter() == Layout.ABSENT) {
            open.put("", newMeters(""));
        }
    }

    /** The next meters, complete and in the order in which they first appear. Empty at the end, or on giving up. */
    public List<MeterRows> nextMeters() {
        long batchStart = rowsRead;
        MeterRows[] onlyMeter = open.get("");
        while (firstOfNextBatch != null || rows.hasNext()) {
            DataRow row = firstOfNextBatch != null ? firstOfNextBatch : rows.next();
            firstOfNextBatch = null;
            MeterRows[] meters = onlyMeter != null ? onlyMeter : openByCell.get(row.getCell(layout.meter()));
            if (meters == null) {
                DataCell cell = row.getCell(layout.meter());
                String name = Cells.text(cell);
                if (rowsRead - batchStart >= BATCH_ROWS && mayHandOutBefore(name)) {
                    firstOfNextBatch = row;
                    break;
                }
                gaveUp = handedOut.contains(name);
                if (gaveUp) {
                    return List.of();
                }
                meters = open.computeIfAbsent(name, this::newMeters);
                openByCell.put(cell, meters);
            }
            add(row, meters);
        }
        List<MeterRows> batch = open.values().stream().flatMap(Stream::of).toList();
        if (textTimes != null) {
            textTimes.finish(batch);
        }
        handedOut.addAll(open.keySet());
        open.clear();
        openByCell.clear();
        return batch;
    }

    /** Whether a meter came back after it was handed out, so that all that was handed out is void. */
    public boolean gaveUp() {
        return gaveUp;
    }

    /** What had to be assumed about the rows that were read. */
    public List<Message> assumptions() {
        Stream<Message> ofNumbers =
                Stream.of(textNumbers).filter(Objects::nonNull).flatMap(column -> column.assumptions().stream());
        return Stream.concat(assumptionsOfTimes().stream(), ofNumbers).toList();
    }

    public long rowsRead() {
        return rowsRead;
    }

    @Override
    public void close() {
        rows.close();
    }

    private boolean mayHandOutBefore(String meter) {
        return trustsGrouping
                && !open.containsKey(meter)
                && assumptionsOfTimes().isEmpty();
    }

    private List<Message> assumptionsOfTimes() {
        return textTimes == null ? List.of() : textTimes.assumptions();
    }

    private double number(DataRow row, int column) {
        if (column == Layout.ABSENT) {
            return Double.NaN;
        }
        TextNumbers text = textNumbers[column];
        return text == null ? Cells.number(row.getCell(column)) : text.read(Cells.text(row.getCell(column)));
    }

    private MeterRows[] newMeters(String cell) {
        Limits.checkMeters((handedOut.size() + open.size() + 1L) * channels.length);
        return Stream.of(channels)
                .map(channel -> new MeterRows(layout.meterName(cell, channel), layout, channel))
                .toArray(MeterRows[]::new);
    }

    private void add(DataRow row, MeterRows[] meters) {
        DataCell time = layout.time() == Layout.ABSENT ? null : row.getCell(layout.time());
        for (int i = 0; i < meters.length; i++) {
            Layout.Channel channel = channels[i];
            double p = number(row, channel.power());
            double q = number(row, channel.reactive());
            if (time == null) {
                meters[i].add(p, q);
            } else if (textTimes != null) {
                textTimes.add(time, p, q, meters[i]);
            } else if (time instanceof LocalDateTimeValue local) {
                meters[i].add(local.getLocalDateTime(), p, q);
            } else if (time instanceof ZonedDateTimeValue zoned) {
                meters[i].add(zoned.getZonedDateTime(), p, q);
            } else {
                meters[i].add(Cells.number(time), p, q);
            }
        }
        if (++rowsRead % ROWS_BETWEEN_REPORTS == 0) {
            onRowsRead.accept(rowsRead);
        }
    }

    private static int[] usedColumns(Layout layout) {
        IntStream values =
                layout.channels().stream().flatMapToInt(channel -> IntStream.of(channel.power(), channel.reactive()));
        return IntStream.concat(IntStream.of(layout.time(), layout.meter()), values)
                .filter(column -> column != Layout.ABSENT)
                .toArray();
    }
}
