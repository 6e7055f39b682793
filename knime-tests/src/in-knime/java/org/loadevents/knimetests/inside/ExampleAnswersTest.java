package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.loadevents.knimetests.WorkflowFiles.EXAMPLES;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples that go on with KNIME's own nodes give the answers that were put into their data. */
class ExampleAnswersTest {
    @TempDir
    Path folder;

    @Test
    void costsOfTheMachinesAddUpToTheBill() throws Exception {
        try (Workflow workflow = Workflow.imported(EXAMPLES.packed(CombinedExamples.TARIFF), folder)) {
            workflow.execute();
            double bill = 0;
            for (List<String> reading :
                    workflow.find(OurNode.METER_READER).out().rows()) {
                int hour = LocalDateTime.parse(reading.get(0)).getHour();
                double kwhInTenSeconds = Double.parseDouble(reading.get(1)) * 10 / 3_600_000;
                bill += kwhInTenSeconds * (hour >= 7 && hour < 22 ? 0.32 : 0.18);
            }

            List<String> costs = workflow.find(StockNodes.SORTER).out().column("Sum(cost)");

            assertThat(costs.stream().mapToDouble(Double::parseDouble).sum()).isCloseTo(bill, withinPercentage(0.1));
        }
    }

    @Test
    void fridgeIsSeenToRunLongerEachWeek() throws Exception {
        try (Workflow workflow = Workflow.imported(EXAMPLES.packed(CombinedExamples.DRIFT), folder)) {
            workflow.execute();

            List<Double> weeks = workflow.find(StockNodes.ROW_FILTER).out().column("Median(duration_s)").stream()
                    .map(Double::valueOf)
                    .toList();

            assertThat(weeks).hasSize(4).isSorted();
            // From the middle of the first week to that of the fourth are three weeks of the four.
            assertThat(weeks.get(3) - weeks.get(0)).isCloseTo(CombinedExamples.DRIFT_SECONDS * 0.75, within(60.0));
        }
    }
}
