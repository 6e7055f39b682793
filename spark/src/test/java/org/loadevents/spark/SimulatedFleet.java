package org.loadevents.spark;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** Seeded households, read once a second, as the columns meter, time, power and reactive. */
final class SimulatedFleet {
    /** The start of 1 July 2024 in UTC, in seconds. */
    static final long START = 1_719_792_000;

    static final int DAY = 86_400;

    /** The simulator holds a recording whole, so a longer meter is pieced together. */
    private static final int PIECE = 10 * DAY;

    private SimulatedFleet() {}

    static String name(int meter) {
        return String.format(Locale.ROOT, "m%07d", meter);
    }

    /** In order of meter and time, with the time as a timestamp. */
    static Dataset<Row> readings(SparkSession spark, int meters, long seconds) {
        int piecesEach = (int) ((seconds + PIECE - 1) / PIECE);
        List<Integer> pieces = IntStream.range(0, meters * piecesEach).boxed().toList();
        return spark.createDataFrame(
                        JavaSparkContext.fromSparkContext(spark.sparkContext())
                                .parallelize(pieces, Math.min(pieces.size(), 12))
                                .flatMap(piece ->
                                        rows(piece, piece / piecesEach, (long) (piece % piecesEach) * PIECE, seconds)),
                        StructType.fromDDL("meter string, time long, power double, reactive double"))
                .withColumn("time", functions.timestamp_seconds(functions.col("time")));
    }

    private static Iterator<Row> rows(int seed, int meter, long from, long seconds) {
        int length = (int) Math.min(PIECE, seconds - from);
        Recording home = Household.seeded(seed).seconds(length);
        String name = name(meter);
        return IntStream.range(0, length)
                .mapToObj(i -> RowFactory.create(name, START + from + i, home.watts()[i], home.vars()[i]))
                .iterator();
    }
}
