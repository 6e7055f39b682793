package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** What a user can do to the table of events between two of our nodes. */
class EventTablesTest extends WorkflowFixture {
    private static final Recording HOURS = Household.seeded(3).seconds(4 * 3600);

    private Port signal;

    @BeforeEach
    void readTheSignal() throws Exception {
        signal = stock.read(SimulatedFiles.power(HOURS, folder.resolve("power.csv")), SimulatedFiles.TIME);
    }

    @Test
    void sortingBetweenTheStagesChangesNothing() throws Exception {
        List<Node> stages = workflow.addStages(signal);
        for (int i = 1; i < stages.size(); i++) {
            stages.get(i)
                    .connect(
                            2,
                            stock.largestFirst(stages.get(i - 1).out(), "delta_p")
                                    .out());
        }

        assertThat(stages.get(5).execute().out().rows())
                .isNotEmpty()
                .isEqualTo(detect(signal).out().rows());
    }

    @Test
    void addedColumnStaysWithItsEventThroughTheLaterStages() throws Exception {
        List<Node> stages = workflow.addStages(signal);
        stages.get(2)
                .connect(
                        2,
                        stock.dateParts(stages.get(1).out(), "start", "MINUTE").out());
        workflow.execute();

        for (Node stage : stages.subList(2, stages.size())) {
            assertThat(stage.out().column("minute"))
                    .as("after %s", stage)
                    .isNotEmpty()
                    .isEqualTo(stage.out().column("start").stream()
                            .map(start ->
                                    String.valueOf(LocalDateTime.parse(start).getMinute()))
                            .toList());
        }
    }

    @Test
    void eventsFromElsewhereNeedOnlyAStartAndAnEnd() throws Exception {
        Port truth = stock.read(SimulatedFiles.trueEvents(HOURS, folder.resolve("truth.csv")));
        Node runs = workflow.add(OurNode.APPLIANCE_RUNS, signal, truth).execute();
        Node kept = workflow.add(OurNode.POST_PROCESSOR, signal, truth).execute();

        assertThat(runs.out().rows()).isNotEmpty();
        assertThat(kept.out().column("delta_p")).isNotEmpty().doesNotContain("");
        assertThat(kept.out().rows().size() + kept.out(2).rows().size())
                .isEqualTo(HOURS.events().size());
    }

    @Test
    void eventsThatWereWrittenAndReadAgainGiveTheSameRuns() throws Exception {
        Port events = detect(signal).out();
        Path file = folder.resolve("events.csv");
        stock.csvWriter(events, file.toString()).execute();
        Node fromFile = workflow.add(OurNode.APPLIANCE_RUNS, signal, stock.read(file));
        Node direct = workflow.add(OurNode.APPLIANCE_RUNS, signal, events);
        workflow.execute();

        assertThat(fromFile.message()).isEmpty();
        assertThat(fromFile.out().rows()).isNotEmpty().isEqualTo(direct.out().rows());
    }

    @Test
    void scorerSaysWhenTrueEventsLieOutsideTheSignal() throws Exception {
        Path longer = SimulatedFiles.trueEvents(Household.seeded(3).days(1), folder.resolve("truth.csv"));
        Node scorer = workflow.add(OurNode.SCORER, signal, detect(signal).out(), stock.read(longer));

        assertThat(scorer.execute().message()).contains("True events", "no samples");
    }

    @Test
    void instantsAreScoredAsTheCommandLineScoresThem() throws Exception {
        Path truth = SimulatedFiles.write(
                folder.resolve("instants.csv"),
                "time",
                HOURS.events().stream().map(event -> SimulatedFiles.time(event.start())));
        Path power = folder.resolve("power.csv");
        Path events = folder.resolve("events.csv");
        Node scorer = workflow.add(OurNode.SCORER, signal, detect(signal).out(), stock.read(truth))
                .set("tolerance", 4.0);

        CommandLine.run("detect", power, "-o", events);
        CommandLine.run("score", "--signal", power, "--truth", truth, "--detected", events, "--tolerance=4")
                .assertScores(scorer.execute().out(), 0);
    }

    @Test
    void laterStagesFollowTheColumnThatTheFirstWasGiven() throws Exception {
        Map<String, Object> reactiveAsPower =
                Map.of("signal/powerColumn", "reactive_var", "signal/reactiveColumn", "<none>");
        List<Node> stages = workflow.addStages(signal);
        stages.get(0).set(reactiveAsPower);
        Node detector = workflow.add(OurNode.DETECTOR, signal).set(reactiveAsPower);
        workflow.execute();

        assertThat(stages.get(5).out().rows())
                .isEqualTo(detector.out().rows())
                .isNotEqualTo(detect(signal).out().rows());
    }

    @ParameterizedTest
    @CsvSource({"signal/powerUnit, kW, Power unit", "signal/powerColumn, reactive_var, Power column"})
    void stageThatReadsTheSignalDifferentlySaysSoBeforeAndAfterExecuting(String path, String value, String label)
            throws Exception {
        Node edges = workflow.add(OurNode.EDGE_DETECTOR, signal);
        Node windows =
                workflow.add(OurNode.WINDOW_DETECTOR, signal, edges.out()).set(path, value);

        assertThat(windows.message()).contains(label, value);
        assertThat(windows.execute().message()).contains(label, value);
    }

    @ParameterizedTest
    @EnumSource(names = {"TREND_FILTER", "MOTIF_MINER", "POST_PROCESSOR", "APPLIANCE_RUNS", "EVENT_PLOT"})
    void eventsOfAnotherHomeAreNotTakenQuietly(OurNode node) throws Exception {
        Path other = SimulatedFiles.power(Household.seeded(4).seconds(4 * 3600), folder.resolve("other.csv"));
        Port events = detect(stock.read(other, SimulatedFiles.TIME)).out();

        assertThat(workflow.add(node, signal, events).execute().message()).contains("delta_p");
    }
}
