package org.loadevents.spark;

import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;

/**
 * The events, the machines and a summary of every meter in a DataFrame of readings.
 *
 * <pre>{@code
 * try (Fleet fleet = Fleet.detect(spark.read().parquet("readings"))) {
 *     fleet.events().write().parquet("events");
 * }
 * }</pre>
 *
 * <p>The readings are shuffled once, and each meter gets what {@code load-events detect} finds in its rows alone. The
 * three tables come from one pass, whose result the executors keep until {@link #close}.
 */
public final class Fleet implements AutoCloseable {
    private final Dataset<Row> joint;
    private final CellFormat format;

    private Fleet(Dataset<Row> joint, CellFormat format) {
        this.joint = joint;
        this.format = format;
    }

    /** As {@link #detect(Dataset, Map)}, with everything guessed and the default settings. */
    public static Fleet detect(Dataset<Row> readings) {
        return detect(readings, Map.of());
    }

    /**
     * Shuffles the readings now, and analyses them when a table is first used. A meter that cannot be read fails
     * nothing: its row in the {@link #summary} says why.
     *
     * @param readings a meter, a time, a power and perhaps a reactive power in each row, in any order
     * @param options those of {@code load-events fleet} about reading and the method, without their dashes, such as
     *     {@code "power"} or {@code "min-change"}; a value is a text, a number or a list
     * @throws InputException if an option is wrong, or the columns do not fit
     */
    public static Fleet detect(Dataset<Row> readings, Map<String, ?> options) {
        FleetColumns columns = FleetColumns.of(readings, FleetOptions.of(options));
        return detect(readings, columns, columns.typedFormat());
    }

    static Fleet detect(Dataset<Row> readings, FleetColumns columns, CellFormat format) {
        JavaRDD<Row> results =
                FleetShuffle.of(readings, columns).mapPartitions(rows -> new PartitionResults(rows, columns, format));
        Dataset<Row> joint = readings.sparkSession().createDataFrame(results, ResultTable.jointSchema(format));
        return new Fleet(joint.persist(StorageLevel.DISK_ONLY()), format);
    }

    /** The column {@code meter}, then those of {@code load-events detect}. Times are of the kind that came in. */
    public Dataset<Row> events() {
        return table(ResultTable.EVENTS);
    }

    /** The column {@code meter}, the {@code first} and {@code last} time of a period, then those of the appliance table of {@code load-events runs}. A meter is one period, unless it has more samples than a month at 1 Hz. */
    public Dataset<Row> machines() {
        return table(ResultTable.MACHINES);
    }

    /** A row for each meter: how it was read and what was dropped or assumed, or in {@code problem} why it failed. */
    public Dataset<Row> summary() {
        return table(ResultTable.SUMMARY);
    }

    /** Lets the executors drop the result. A table that is used afterwards is worked out again. */
    @Override
    public void close() {
        joint.unpersist();
    }

    Dataset<Row> table(ResultTable table) {
        return table.from(joint, format);
    }
}
