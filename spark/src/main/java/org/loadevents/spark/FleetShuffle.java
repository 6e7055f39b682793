package org.loadevents.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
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
 *
 * @param rows the cells of the layout, then the meter as text that is never null
 */
record FleetShuffle(Dataset<Row> rows, BundleLayout layout) {
    private static final String METER = "meter";

    static FleetShuffle of(Dataset<Row> readings, FleetColumns columns) {
        // By position, because a name may hold dots or occur twice.
        Dataset<Row> numbered = readings.toDF(IntStream.range(0, readings.columns().length)
                .mapToObj(i -> "c" + i)
                .toArray(String[]::new));
        List<Column> cells =
                new ArrayList<>(Stream.of(numbered.columns()).map(numbered::col).toList());
        int damagedAt = List.of(readings.columns()).indexOf(FleetColumns.DAMAGED);
        Column damaged = damagedAt < 0 ? null : cells.remove(damagedAt);
        Column meter = cells.remove(columns.meter());
        List<CellKind> kinds = new ArrayList<>(columns.kinds());
        kinds.remove(columns.meter());
        int width = kinds.size();
        IntStream.range(0, width).forEach(i -> cells.set(i, kinds.get(i).carried(cells.get(i))));

        int time = columns.time() < columns.meter() ? columns.time() : columns.time() - 1;
        if (kinds.get(time) == CellKind.TEXT) {
            TextTimeOrder order = new TextTimeOrder(columns.options().reading().dateOrder());
            cells.add(udf(order, DataTypes.DoubleType).apply(cells.get(time)));
            kinds.add(CellKind.NUMBER);
            time = width;
        }
        if (damaged != null) {
            cells.add(when(damaged, 1.0));
            kinds.add(CellKind.NUMBER);
        }
        cells.add(coalesce(trim(meter.cast(DataTypes.StringType)), lit("")).as(METER));
        Dataset<Row> rows = numbered.select(cells.toArray(Column[]::new));
        Object[] only = columns.options().reading().all(InputOption.ONLY).toArray();
        return new FleetShuffle(
                only.length == 0 ? rows : rows.where(col(METER).isin(only)),
                new BundleLayout(kinds, width, time, damaged == null ? BundleLayout.NONE : kinds.size() - 1));
    }

    /** Shuffles now, and gives what a function will make of each partition. */
    <T> JavaRDD<T> mapPartitions(FlatMapFunction<BundleMerge, T> function) {
        // Tasks cannot take this record along, since it holds a DataFrame.
        BundleLayout cells = layout;
        JavaRDD<Row> bundles = inPlace(rows).mapPartitions(readings -> new RowBundler(readings, cells));
        Dataset<Row> sorted = rows.sparkSession()
                .createDataFrame(bundles, RowBundler.SCHEMA)
                .withColumn("position", monotonically_increasing_id())
                .repartition(col(METER))
                .sortWithinPartitions(METER, "earliest", "position");
        return inPlace(sorted).mapPartitions(partition -> function.call(new BundleMerge(partition, cells)));
    }

    /** Spark's own rows, which spares an object for every cell. It uses one object for all rows of a partition. */
    private static JavaRDD<InternalRow> inPlace(Dataset<Row> table) {
        return table.queryExecution().toRdd().toJavaRDD();
    }
}
