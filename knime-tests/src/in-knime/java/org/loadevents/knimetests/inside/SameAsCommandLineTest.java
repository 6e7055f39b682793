package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.knimetests.Build;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** The chain of stages, the Load Event Detector and the command line are three ways to the same result. */
class SameAsCommandLineTest extends WorkflowFixture {
    private static final Recording HOURS =
            Household.seeded(5).withElectronics(3).seconds(6 * 3600);

    @ParameterizedTest
    @ValueSource(strings = {"home1", "home2", "home3"})
    void inverterRecordingGivesTheSameEventsAndScore(String name, TestReporter reporter) throws Exception {
        Path recordings = Build.RECORDINGS.resolve("inverter");
        assumeTrue(Files.isDirectory(recordings), "Needs the recordings in " + recordings);

        Path power = recordings.resolve(name + ".power.csv.gz");
        Port score = assertSameEventsAndScore(stock.read(power), power, recordings.resolve(name + ".events.csv"));
        reporter.publishEntry(String.format(
                Locale.ROOT,
                "inverter/%s: %.0f events and F1-mod %.4f, in KNIME as on the command line",
                name,
                score.number("detected_events"),
                score.number("f1")));
    }

    @Test
    void realHomeGivesTheSameEventsAndMachines(TestReporter reporter) throws Exception {
        Path power = Build.RECORDINGS.resolveSibling("real/mains/refit2.power.csv.gz");
        assumeTrue(Files.exists(power), "Needs " + power);
        CommandLine detected = CommandLine.run("detect", power);
        Port clean = workflow.read(power).out();
        Port table = stock.read(power);

        Port events = detect(clean).out();

        detected.assertPrints(events);
        detected.assertPrints(detect(table).out());
        detected.assertPrints(workflow.chainedEvents(table));
        CommandLine.run("runs", power, "-o", folder.resolve("runs.csv"), "--appliances", "-")
                .assertPrints(workflow.add(OurNode.MACHINE_FINDER, clean, events)
                        .execute()
                        .out());
        reporter.publishEntry("refit2: " + events.rows().size() + " events, in KNIME as on the command line");
    }

    @Test
    void sampleGivesTheSameEventsAndScore() throws Exception {
        Path sample = Build.PROJECT.resolve("sample");
        Path power = sample.resolve("household.power.csv.gz");
        Port signal = stock.toZonedDateTime(stock.read(power), "time").out();
        assertSameEventsAndScore(signal, power, sample.resolve("household.events.csv"));
    }

    @Test
    void paperPresetGivesTheSameEvents() throws Exception {
        Path file = SimulatedFiles.power(HOURS, folder.resolve("power.csv"));
        Port signal = stock.read(file, SimulatedFiles.TIME);
        Node paper = workflow.add(OurNode.DETECTOR, signal).set("preset", "PAPER");

        CommandLine.run("detect", file, "--preset", "paper")
                .assertPrints(paper.execute().out());
        assertThat(paper.out().rows()).isNotEqualTo(detect(signal).out().rows());
    }

    @Test
    void metersGiveTheSameEventsRunsAndAppliances() throws Exception {
        List<Recording> homes = List.of(HOURS, Household.seeded(6).seconds(8 * 3600));
        Path file = SimulatedFiles.meters(homes, 1, folder.resolve("power.csv"));
        Port signal = stock.read(file, SimulatedFiles.TIME);
        Port events = workflow.chainedEvents(signal);
        Node runs = workflow.add(OurNode.APPLIANCE_RUNS, signal, events).execute();

        CommandLine.run("detect", file).assertPrints(events);
        CommandLine.run("runs", file).assertPrints(runs.out(1));
        Path unread = folder.resolve("runs.csv");
        CommandLine.run("runs", file, "-o", unread, "--appliances", "-").assertPrints(runs.out(2));
        CommandLine.run("runs", file, "-o", unread, "--unpaired", "-").assertPrints(runs.out(3));
    }

    @Test
    void machinesCyclesAndSeriesAreTheCommandLines() throws Exception {
        List<Recording> homes = List.of(HOURS, Household.seeded(6).seconds(8 * 3600));
        Path file = SimulatedFiles.meters(homes, 1, folder.resolve("power.csv"));
        Port signal = workflow.read(file).out();

        Node finder = workflow.add(
                        OurNode.MACHINE_FINDER, signal, detect(signal).out())
                .set("everySeconds", 900)
                .execute();

        Path unread = folder.resolve("runs.csv");
        CommandLine.run("runs", file, "-o", unread, "--appliances", "-").assertPrints(finder.out(1));
        CommandLine.run("runs", file, "-o", unread, "--cycles", "-").assertPrints(finder.out(2));
        CommandLine.run("runs", file, "-o", unread, "--series", "-", "--every", 900)
                .assertPrints(finder.out(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"HYBRID", "DBSCAN"})
    void baselineGivesTheSameEvents(String method) throws Exception {
        Path file = SimulatedFiles.power(HOURS, folder.resolve("power.csv"));
        Node baseline =
                workflow.add(OurNode.BASELINE_DETECTOR, stock.read(file)).set("method", method);
        String option = "--method=" + method.toLowerCase(Locale.ROOT);

        CommandLine.run("detect", file, option).assertPrints(baseline.execute().out());

        baseline.set(Map.of("tunedThreshold", false, "minChange", 300.0));
        CommandLine.run("detect", file, option, "--min-change=300")
                .assertPrints(baseline.execute().out());
    }

    @Test
    void smallestChangeIsSetOnceForTheWholeChain() throws Exception {
        Path file = SimulatedFiles.power(HOURS, folder.resolve("power.csv"));
        List<Node> stages = workflow.addStages(stock.read(file));

        stages.get(0).set("threshold/minChange", 150.0);

        CommandLine.run("detect", file, "--min-change=150")
                .assertPrints(stages.get(5).execute().out());
        assertThat(stages).allMatch(stage -> stage.message().isEmpty());
    }

    @Test
    void stageThatWasSavedBeforeItCouldInheritKeepsItsOwnSmallestChange() throws Exception {
        List<Node> stages = workflow.addStages(stock.read(SimulatedFiles.power(HOURS, folder.resolve("power.csv"))));
        Node windows = stages.get(1);

        windows.clearSettings(model -> model.addNodeSettings("threshold").addDouble("minChange", 150));

        assertThat(windows.execute().message()).contains("is 150 here, but 20 in the node that made the events");
    }

    private Port assertSameEventsAndScore(Port signal, Path power, Path truth) throws Exception {
        Port chained = workflow.chainedEvents(signal);
        Node scorer = workflow.add(OurNode.SCORER, signal, chained, stock.read(truth));

        CommandLine detected = CommandLine.run("detect", power);
        detected.assertPrints(chained);
        assertThat(detect(signal).out().rows()).isEqualTo(chained.rows());
        Path events = Files.writeString(folder.resolve("events.csv"), detected.output());
        CommandLine.run("score", "--signal", power, "--truth", truth, "--detected", events)
                .assertScores(scorer.execute().out(), 0);
        return scorer.out();
    }
}
