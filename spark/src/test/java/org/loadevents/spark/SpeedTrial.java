package org.loadevents.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.rand;
import static org.apache.spark.sql.functions.unix_seconds;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.loadevents.cli.FleetCommand.Format;
import org.loadevents.cli.FleetCommand.Request;

/** Times the whole {@code fleet} job against Spark only reading and sorting, and against a tenth of the meters. */
final class SpeedTrial {
    /** A new day and the three that it is decided from. */
    private static final int DAYS = 4;

    private static final int ROUNDS = 3;
    private static final int FILES = 12;

    private record Took(double wallSeconds, double cpuSeconds) {}

    private SpeedTrial() {}

    static void run(SparkSession spark, Path folder, int meters) {
        long seconds = (long) DAYS * SimulatedFleet.DAY;
        String ordered = folder.resolve("ordered").toString();
        String many = folder.resolve("many").toString();
        String few = folder.resolve("few").toString();
        String random = folder.resolve("random").toString();
        String single = folder.resolve("single").toString();
        SimulatedFleet.readings(spark, meters, seconds).write().parquet(ordered);
        Dataset<Row> readings = spark.read().parquet(ordered);
        writeAsTheyArrive(readings, many);
        writeAsTheyArrive(readings.where(col("meter").lt(SimulatedFleet.name(meters / 10))), few);
        readings.repartition(FILES).sortWithinPartitions(rand(1)).write().parquet(random);
        // Seconds from 0 differ in their first digits, so no two share a bundle, as among a million interleaved meters.
        writeAsTheyArrive(readings.withColumn("time", unix_seconds(col("time")).minus(SimulatedFleet.START)), single);

        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("Rows as they arrive", many);
        inputs.put("Rows already in order", ordered);
        inputs.put("Rows in random order", random);
        inputs.put("Rows that cannot be bundled", single);
        Map<String, Runnable> jobs = new LinkedHashMap<>();
        jobs.put(few, () -> fleet(spark, few, folder));
        for (String input : inputs.values()) {
            jobs.put("sort " + input, () -> readAndSort(spark, input));
            jobs.put(input, () -> fleet(spark, input, folder));
        }
        // Java compiles while these run.
        readAndSort(spark, few);
        fleet(spark, ordered, folder);
        Map<String, List<Took>> times = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            jobs.forEach((name, job) ->
                    times.computeIfAbsent(name, none -> new ArrayList<>()).add(timed(job)));
        }

        System.out.printf(Locale.ROOT, "%,d meters of %d days, %,d rows%n%n", meters, DAYS, meters * seconds);
        System.out.println(
                "| Measure | Time | Against | Ratio | CPU time | Against | Ratio |\n|---|---|---|---|---|---|---|");
        inputs.forEach((name, input) ->
                print(name + ", against reading and sorting", times.get(input), times.get("sort " + input)));
        print(meters + " meters, against " + meters / 10, times.get(many), times.get(few));
    }

    /** A file for each span of time, with the meters interleaved. */
    private static void writeAsTheyArrive(Dataset<Row> readings, String folder) {
        readings.repartitionByRange(FILES, col("time"))
                .sortWithinPartitions("time")
                .write()
                .parquet(folder);
    }

    private static void readAndSort(SparkSession spark, String input) {
        spark.read()
                .parquet(input)
                .repartition(col("meter"))
                .sortWithinPartitions("meter", "time")
                .write()
                .format("noop")
                .mode("append")
                .save();
    }

    private static void fleet(SparkSession spark, String input, Path folder) {
        List<String> said = new ArrayList<>();
        Request request =
                new Request(List.of(input), folder.resolve("result").toString(), Format.PARQUET, true, null, Map.of());
        if (FleetJob.run(spark, request, said::add) != 0) {
            throw new IllegalStateException(String.join("\n", said));
        }
    }

    private static Took timed(Runnable job) {
        System.gc();
        Duration cpu = cpuTime();
        long start = System.nanoTime();
        job.run();
        return new Took((System.nanoTime() - start) / 1e9, cpuTime().minus(cpu).toMillis() / 1e3);
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static void print(String measure, List<Took> ours, List<Took> theirs) {
        System.out.println(
                "| " + measure + cells(ours, theirs, Took::wallSeconds) + cells(ours, theirs, Took::cpuSeconds) + " |");
    }

    private static String cells(List<Took> ours, List<Took> theirs, ToDoubleFunction<Took> seconds) {
        double time = median(ours, seconds);
        double against = median(theirs, seconds);
        return String.format(Locale.ROOT, " | %.1f s | %.1f s | %.2f", time, against, time / against);
    }

    private static double median(List<Took> times, ToDoubleFunction<Took> seconds) {
        return times.stream().mapToDouble(seconds).sorted().toArray()[times.size() / 2];
    }
}
