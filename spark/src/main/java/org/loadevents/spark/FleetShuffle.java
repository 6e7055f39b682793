package org.loadevents.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.udf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataTypes;
import org.loadevents.tables.message.InputOption;

/**
 * The one shuffle, which brings each meter's rows together.
 *
 * <p>Spark takes longer to move and sort a row than the detector takes to analyse it. So {@link RowBundler} puts rows
 * that belong together into bundles, Spark sorts only those, and {@link BundleMerge} gives their rows in order of time.
 */
final class FleetShuffle {
    private FleetShuffle() {}

    /** Partitions for {@link BundleMerge}: a meter, the earliest time, the rows and a position for each bundle. */
    static JavaRDD<InternalRow> sortedBundles(Dataset<Row> readings, FleetColumns columns) {
        int fields = columns.carriedFields();
        boolean timestamps = columns.kinds().get(columns.time()).isTimestamp();
        JavaRDD<Row> bundles =
                inPlace(keyed(readings, columns)).mapPartitions(rows -> new RowBundler(rows, fields, timestamps));
        return inPlace(readings.sparkSession()
                .createDataFrame(bundles, RowBundler.SCHEMA)
                .withColumn("position", monotonically_increasing_id())
                .repartition(col("meter"))
                .sortWithinPartitions("meter", "earliest", "position"));
    }

    /** The rows that {@link RowBundler} takes: the meter as text, the time to sort by, and the other cells. */
    private static Dataset<Row> keyed(Dataset<Row> readings, FleetColumns columns) {
        // By position, because a name may hold dots or occur twice.
        Dataset<Row> numbered = readings.toDF(IntStream.range(0, readings.columns().length)
                .mapToObj(i -> "c" + i)
                .toArray(String[]::new));
        List<Column> cells = new ArrayList<>(
                List.of(numbered.columns()).stream().map(name -> col(name)).toList());
        int damagedAt = List.of(readings.columns()).indexOf(FleetColumns.DAMAGED);
        Column damaged = damagedAt < 0 ? lit(false) : cells.remove(damagedAt);

        List<Column> carried = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            if (i != columns.meter()) {
                carried.add(columns.kinds().get(i).carried(cells.get(i)));
            }
        }
        carried.add(damaged);
        Dataset<Row> rows = numbered.select(
                coalesce(trim(cells.get(columns.meter()).cast(DataTypes.StringType)), lit(""))
                        .as("meter"),
                timeToSortBy(cells.get(columns.time()), columns),
                struct(carried.toArray(Column[]::new)));
        Object[] only = columns.options().reading().all(InputOption.ONLY).toArray();
        return only.length == 0 ? rows : rows.where(col("meter").isin(only));
    }

    private static Column timeToSortBy(Column cell, FleetColumns columns) {
        CellKind kind = columns.kinds().get(columns.time());
        return kind == CellKind.TEXT || kind == CellKind.OTHER
                ? udf(new TextTimeOrder(columns.options().reading().dateOrder()), DataTypes.DoubleType)
                        .apply(kind.carried(cell))
                : kind.carried(cell);
    }

    /** Spark's own rows, which spares an object for every cell. It uses one object for all rows of a partition. */
    private static JavaRDD<InternalRow> inPlace(Dataset<Row> rows) {
        return rows.queryExecution().toRdd().toJavaRDD();
    }
}
