package org.loadevents.spark;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.reading.ReadOptions;

/** The rows of one meter, as a file of that meter alone would have them. */
final class MeterTable {
    private MeterTable() {}

    /** Of the meter that the readings have just turned to. */
    static CellTable of(BundleMerge readings, FleetColumns columns, ReadOptions options) {
        SkippedRows skipped = new SkippedRows();
        List<Row> sample = Stream.generate(() -> nextWhole(readings, skipped))
                .limit(CellTable.SAMPLE_ROWS)
                .takeWhile(Objects::nonNull)
                .toList();
        Iterator<Row> first = sample.iterator();
        List<Column> own = columns.withoutMeter();
        // A table without types keeps the zones of times that are text.
        CellTable.Head head = columns.kinds().get(columns.time()) == CellKind.TEXT
                ? new CellTable.Head(own.stream().map(Column::name).toList(), true, List.of(), sample)
                : CellTable.Head.of(own, sample);
        return new CellTable(
                head,
                options.spelling(columns.separator()),
                () -> first.hasNext() ? first.next() : nextWhole(readings, skipped),
                skipped);
    }

    private static @Nullable Row nextWhole(BundleMerge readings, SkippedRows skipped) {
        SparkRow row = readings.nextRow();
        while (row != null && row.isDamaged()) {
            skipped.countRow();
            skipped.add(row, SkippedRows.Reason.TOO_WIDE);
            row = readings.nextRow();
        }
        return row;
    }
}
