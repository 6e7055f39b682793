package org.loadevents.knimetests.inside;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.node.workflow.SingleNodeContainer.MemoryPolicy;
import org.loadevents.simulator.Household;

/** Times the Load Event Detector on a month against a bare pass over its input, and times Cancel. Runs when named. */
class DetectorBenchmark {
    private static final int DAYS = 30;
    private static final int WARM_UPS = 2;
    private static final int RUNS = 5;
    private static final int CANCELS = 5;

    @Test
    void month(@TempDir Path folder, TestReporter reporter) throws Exception {
        Path file = SimulatedFiles.power(Household.seeded(1).days(DAYS), folder.resolve("month.csv"));
        StringBuilder table = new StringBuilder("""
                | %d days at 1 Hz | Iterating | Load Event Detector | Ratio | Slowest of %d cancels |
                |---|---|---|---|---|
                """.formatted(DAYS, CANCELS));
        table.append(row("Table on disk", MemoryPolicy.CacheOnDisc, file));
        table.append(row("Table in memory", MemoryPolicy.CacheInMemory, file));
        reporter.publishEntry(table.toString());
    }

    private static String row(String title, MemoryPolicy policy, Path file) throws Exception {
        try (Workflow workflow = Workflow.create(file.resolveSibling(policy.name()))) {
            StockNodes stock = new StockNodes(workflow);
            Node reader = stock.csvReader(file.toString(), true).keepTables(policy);
            Port signal = stock.toDateTime(reader.out(), SimulatedFiles.TIME)
                    .keepTables(policy)
                    .execute()
                    .out();
            Node detector = workflow.add(OurNode.DETECTOR, signal);
            double[] iterations = new double[WARM_UPS + RUNS];
            double[] detections = new double[WARM_UPS + RUNS];
            // In turn, so that both meet the same load on the machine.
            for (int i = 0; i < iterations.length; i++) {
                iterations[i] = seconds(() -> iterate(signal));
                detections[i] = seconds(() -> reset(detector).execute());
            }
            double iterating = medianAfterWarmUp(iterations);
            double detecting = medianAfterWarmUp(detections);
            double cancelling = 0;
            for (int i = 0; i < CANCELS; i++) {
                cancelling = Math.max(cancelling, secondsToCancel(detector, detecting * (i + 0.5) / CANCELS));
            }
            return String.format(
                    Locale.ROOT,
                    "| %s | %.2f s | %.2f s | %.1f | %.2f s |%n",
                    title,
                    iterating,
                    detecting,
                    detecting / iterating,
                    cancelling);
        }
    }

    /** Looks at each cell once. */
    private static double iterate(Port signal) {
        double sum = 0;
        for (DataRow row : signal.table()) {
            sum += ((LocalDateTimeValue) row.getCell(0)).getLocalDateTime().getSecond()
                    + ((DoubleValue) row.getCell(1)).getDoubleValue()
                    + ((DoubleValue) row.getCell(2)).getDoubleValue();
        }
        return sum;
    }

    private static double secondsToCancel(Node node, double afterSeconds) throws Exception {
        var workflow = reset(node).knime().getParent();
        workflow.executeUpToHere(node.knime().getID());
        Thread.sleep(Math.round(afterSeconds * 1000));
        return seconds(() -> {
            workflow.cancelExecution(node.knime());
            return workflow.waitWhileInExecution(0, TimeUnit.SECONDS);
        });
    }

    private static Node reset(Node node) {
        if (node.isExecuted()) {
            node.knime().getParent().resetAndConfigureNode(node.knime().getID());
        }
        return node;
    }

    private static double medianAfterWarmUp(double[] seconds) {
        Arrays.sort(seconds, WARM_UPS, seconds.length);
        return seconds[WARM_UPS + RUNS / 2];
    }

    private static double seconds(Callable<?> task) throws Exception {
        long start = System.nanoTime();
        task.call();
        return (System.nanoTime() - start) / 1e9;
    }
}
