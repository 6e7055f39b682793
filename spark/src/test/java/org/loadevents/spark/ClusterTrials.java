package org.loadevents.spark;

import static org.apache.spark.sql.functions.rand;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** What is shown on a real cluster of separate processes. A trial that fails throws. */
final class ClusterTrials {
    private static final int METERS = 16;
    private static final int SECONDS = 2 * SimulatedFleet.DAY;

    private ClusterTrials() {}

    /** Kills an executor that holds shuffled readings and finished results, and compares with {@code detect}. */
    static void killAnExecutor(SparkSession spark, Path folder) throws IOException, InterruptedException {
        Path input = folder.resolve("readings");
        Path output = folder.resolve("result");
        SimulatedFleet.readings(spark, METERS, SECONDS)
                .repartition(8)
                .sortWithinPartitions(rand(1))
                .write()
                .parquet(input.toString());
        try (LoopbackCluster cluster = new LoopbackCluster(folder.resolve("cluster"))) {
            Process driver = cluster.submit(
                    List.of("spark.sql.shuffle.partitions=12", "spark.sql.adaptive.coalescePartitions.enabled=false"),
                    "fleet",
                    input.toString(),
                    "-o",
                    output.toString(),
                    "--format",
                    "csv");
            String stage = cluster.await(driver, "driver", "Final stage: ResultStage (\\d+) \\(fold at Totals")
                    .group(1);
            MatchResult finished = cluster.await(
                    driver,
                    "driver",
                    "Finished task \\S+ in stage " + stage + "\\.0 .*\\(executor (\\d+)\\) \\(4/12\\)");
            cluster.killExecutor(finished.group(1));
            require(driver.waitFor() == 0, "The job failed.");
            String log = cluster.log("driver");
            int loss = log.indexOf("Lost executor " + finished.group(1));
            require(loss >= 0, "The driver lost no executor.");
            require(log.indexOf("missing tasks from ShuffleMapStage", loss) > 0, "No shuffled readings were lost.");
        }
        List<Path> alone = new ArrayList<>();
        for (int meter = 0; meter < METERS; meter++) {
            alone.add(writeAlone(meter, folder));
        }
        List<String> events = CsvLines.ofParts(output.resolve("events"));
        List<String> machines = CsvLines.withoutPeriod(CsvLines.ofParts(output.resolve("machines")));
        require(events.equals(CsvLines.ofEachAlone(alone, "detect")), "The events differ from those of detect.");
        require(
                machines.equals(CsvLines.ofEachAlone(alone, "runs", "--appliances", "-")),
                "The machines differ from those of runs.");
        System.out.printf(
                Locale.ROOT,
                "An executor was killed after 4 of 12 tasks, and its readings were shuffled again. The %,d events and %,d"
                        + " machines of %d meters equal those of each meter alone.%n",
                events.size() - 1,
                machines.size() - 1,
                METERS);
    }

    /** Gives one long meter to an executor of 1 GB, in order and shuffled, with no second try for a task. */
    static void analyseALongMeter(SparkSession spark, Path folder, int days) throws IOException, InterruptedException {
        String ordered = folder.resolve("ordered").toString();
        String shuffled = folder.resolve("shuffled").toString();
        long seconds = (long) days * SimulatedFleet.DAY;
        SimulatedFleet.readings(spark, 1, seconds).write().parquet(ordered);
        spark.read().parquet(ordered).orderBy(rand(1)).write().parquet(shuffled);
        List<Row> summaries = new ArrayList<>();
        try (LoopbackCluster cluster = new LoopbackCluster(folder.resolve("cluster"))) {
            for (String input : List.of(ordered, shuffled)) {
                String output = input + "-result";
                Process driver = cluster.submit(List.of("spark.task.maxFailures=1"), "fleet", input, "-o", output);
                require(driver.waitFor() == 0, "The job failed on " + input + ".");
                summaries.add(spark.read().parquet(output + "/summary").first());
            }
        }
        Row summary = summaries.get(0);
        require(summary.<Long>getAs("samples") == seconds, "Not all samples were analysed: " + summary);
        require(summary.equals(summaries.get(1)), "The order of the rows changed the summary: " + summaries);
        System.out.printf(
                Locale.ROOT,
                "An executor of 1 GB analysed one meter of %,d days, in order and shuffled: %,d samples, %,d events.%n",
                days,
                seconds,
                summary.<Long>getAs("events"));
    }

    private static Path writeAlone(int meter, Path folder) throws IOException {
        Recording home = Household.seeded(meter).seconds(SECONDS);
        Path file = folder.resolve(SimulatedFleet.name(meter) + ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,power,reactive\n");
            for (int i = 0; i < SECONDS; i++) {
                out.write(Instant.ofEpochSecond(SimulatedFleet.START + i) + "," + home.watts()[i] + "," + home.vars()[i]
                        + "\n");
            }
        }
        return file;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
