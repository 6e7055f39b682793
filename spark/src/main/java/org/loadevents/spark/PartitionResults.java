package org.loadevents.spark;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.message.InputOption;

/** The result rows of a partition that is sorted by meter. It analyses a meter when the rows of the last are used up. */
final class PartitionResults implements Iterator<Row> {
    private final BundleMerge readings;
    private final MeterAnalysis analysis;
    private final RowSpool results = new RowSpool();
    private @Nullable Row next;

    PartitionResults(BundleMerge readings, FleetColumns columns, CellFormat format) {
        TaskContext task = TaskContext.get();
        task.addTaskCompletionListener((TaskCompletionListener) unused -> results.clear());
        this.readings = readings;
        this.analysis = new MeterAnalysis(
                columns,
                columns.options().reading().with(InputOption.METER, null).with(InputOption.ONLY, null),
                columns.options().settings(),
                format,
                Work.observed(1, done -> {}, task::isInterrupted));
    }

    @Override
    public boolean hasNext() {
        next = next == null ? results.poll() : next;
        String meter = next == null ? readings.nextMeter() : null;
        if (meter != null) {
            results.clear();
            analysis.analyse(meter, readings, results);
            next = results.poll();
        }
        return next != null;
    }

    @Override
    public Row next() {
        Row row = hasNext() ? next : null;
        if (row == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return row;
    }
}
