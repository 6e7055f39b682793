package org.loadevents.knimetests.inside;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.workflow.SingleNodeContainer.MemoryPolicy;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** Measures the heap that the Meter Reader and the Load Event Detector hold while they work. Runs when named. */
class HeapBenchmark extends WorkflowFixture {
    private static final int DAY = 86_400;
    private static final long START = 1_719_792_000L;
    private static final int MILLIS_BETWEEN_LOOKS = 300;

    @ParameterizedTest
    @ValueSource(ints = {10, 90, 365})
    void daysAtOneHertz(int days, TestReporter reporter) throws Exception {
        assumeTrue(
                "SMALL".equals(System.getProperty("knime.table.cache")),
                "Run with -Dknime.table.cache=SMALL, or KNIME fills whatever heap is free with its cache of tables");
        // With the tables on disk, what stays in the heap is the nodes' own.
        Node reader = workflow.read(repeatedWeeks(days)).keepTables(MemoryPolicy.CacheOnDisc);
        Node detector = workflow.add(OurNode.DETECTOR, reader.out()).keepTables(MemoryPolicy.CacheOnDisc);

        reporter.publishEntry(String.format(
                Locale.ROOT,
                "%d days: Meter Reader %.0f MB, Load Event Detector %.0f MB, %d rows, %d events",
                days,
                mostMegabytesAdded(reader),
                mostMegabytesAdded(detector),
                reader.out().table().size(),
                detector.out().table().size()));
    }

    private Path repeatedWeeks(int days) throws Exception {
        Recording week = Household.seeded(1).days(7);
        return SimulatedFiles.write(
                folder.resolve("power.csv"),
                SimulatedFiles.HEADER,
                IntStream.range(0, days * DAY)
                        .mapToObj(i -> (START + i) + "," + SimulatedFiles.reading(week, i % (7 * DAY))));
    }

    private double mostMegabytesAdded(Node node) throws InterruptedException {
        long before = liveBytes();
        long most = before;
        workflow.knime().executeUpToHere(node.knime().getID());
        while (node.knime().getNodeContainerState().isExecutionInProgress()) {
            Thread.sleep(MILLIS_BETWEEN_LOOKS);
            most = Math.max(most, liveBytes());
        }
        node.execute();
        return (most - before) / 1e6;
    }

    private static long liveBytes() {
        var memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }
}
