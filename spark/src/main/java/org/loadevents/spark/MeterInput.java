package org.loadevents.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.reading.ReadOptions;

/** The rows of a partition that is sorted by meter, as one table after another. */
final class MeterInput {
    private final BundleMerge readings;
    private final FleetColumns columns;
    private final List<CellKind> kinds;
    private long rows;

    MeterInput(BundleMerge readings, FleetColumns columns) {
        this.readings = readings;
        this.columns = columns;
        this.kinds = new ArrayList<>(columns.kinds());
        kinds.remove(columns.meter());
    }

    /** Turns to the next meter, and gives its name; null after the last. */
    @Nullable
    String nextMeter() {
        finishMeter();
        rows = 0;
        return readings.nextMeter();
    }

    /** Passes over what is left of this meter, and gives the number of all its rows. */
    long finishMeter() {
        SparkRow row = next();
        while (row != null) {
            row = next();
        }
        return rows;
    }

    /** This meter's rows, as a file of that meter alone would have them. */
    CellTable table(ReadOptions options) {
        SkippedRows skipped = new SkippedRows();
        List<Row> sample = Stream.generate(() -> nextWhole(skipped))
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
                () -> first.hasNext() ? first.next() : nextWhole(skipped),
                skipped);
    }

    private @Nullable Row nextWhole(SkippedRows skipped) {
        SparkRow row = next();
        while (row != null && row.isDamaged()) {
            skipped.countRow();
            skipped.add(row, SkippedRows.Reason.TOO_WIDE);
            row = next();
        }
        return row;
    }

    private @Nullable SparkRow next() {
        InternalRow row = readings.nextRow();
        return row == null ? null : new SparkRow(++rows, row, kinds);
    }
}
