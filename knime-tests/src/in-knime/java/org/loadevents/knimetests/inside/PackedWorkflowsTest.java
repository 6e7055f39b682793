package org.loadevents.knimetests.inside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.loadevents.knimetests.WorkflowFiles.COMPONENTS;
import static org.loadevents.knimetests.WorkflowFiles.EXAMPLES;
import static org.loadevents.knimetests.WorkflowFiles.TESTS;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.dialog.DialogNode;
import org.knime.core.node.workflow.SubNodeContainer;
import org.loadevents.knimetests.WorkflowFiles;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** The .knwf files that the build packs, imported and executed. */
class PackedWorkflowsTest {
    @TempDir
    Path folder;

    static Stream<Named<Path>> workflows() {
        return Stream.concat(EXAMPLES.packed(), TESTS.packed())
                .map(file -> Named.of(file.getFileName().toString(), file));
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void loadsCleanlyAndGivesWhatIsExpected(Path knwf) throws Exception {
        try (Workflow workflow = Workflow.imported(knwf, folder)) {
            assertThat(Results.expectedOf(workflow))
                    .as("If the change is meant, record the expectations again, as docs/workflows.md says")
                    .usingCharset(UTF_8)
                    .hasContent(Results.of(workflow));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Examples.QUICK_START,
                Examples.STAGES,
                Examples.MANY_METERS,
                Examples.APPLIANCES,
                CombinedExamples.TARIFF,
                CombinedExamples.CLUSTERS,
                CombinedExamples.DRIFT,
                CombinedExamples.COMPARISON
            })
    void exampleRunsWithoutWarningAndHasTheCommandLinesEvents(String name) throws Exception {
        try (Workflow workflow = Workflow.imported(EXAMPLES.packed(name), folder)) {
            assertThat(workflow.nodes())
                    .allMatch(node -> node.knime().getNodeContainerState().isConfigured());
            workflow.execute();

            assertThat(workflow.nodes()).allMatch(node -> node.message().isEmpty());
            Node last = workflow.find(name.equals(Examples.STAGES) ? OurNode.POST_PROCESSOR : OurNode.DETECTOR);
            CommandLine.run("detect", workflow.data(Examples.POWER)).assertPrints(last.out());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {AwkwardWorkflows.MISSING_CELLS, AwkwardWorkflows.ZONED_TIME})
    void awkwardTableHasTheCommandLinesEvents(String name) throws Exception {
        try (Workflow workflow = Workflow.imported(TESTS.packed(name), folder)) {
            workflow.execute();

            CommandLine detected = CommandLine.run("detect", workflow.data(Examples.POWER));
            detected.assertPrints(workflow.find(OurNode.DETECTOR).out());
            detected.assertPrints(workflow.find(OurNode.POST_PROCESSOR).out());
        }
    }

    @Test
    void loopCollectsTheCommandLinesScoreForEachValue() throws Exception {
        try (Workflow workflow = Workflow.imported(EXAMPLES.packed(Examples.TUNING), folder)) {
            workflow.execute();
            Port scores = workflow.find(StockNodes.LOOP_END).out();
            Path power = workflow.data(Examples.POWER);
            Path truth = workflow.data(Examples.TRUTH);

            assertThat(scores.column("loop_value")).hasSize(10).doesNotHaveDuplicates();
            for (int row = 0; row < scores.rows().size(); row++) {
                Path events = folder.resolve(row + ".csv");
                CommandLine.run(
                        "detect",
                        power,
                        "-o",
                        events,
                        "--min-change",
                        scores.column("loop_value").get(row));
                CommandLine.run("score", "--signal", power, "--truth", truth, "--detected", events)
                        .assertScores(scores, row);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-MM-dd HH:mm:ss", "dd.MM.yyyy HH:mm:ss", "M/d/yyyy h:mm:ss a"})
    void quickStartTakesAnotherFileWithNoOtherChange(String timeFormat) throws Exception {
        Recording home = Household.seeded(8).seconds(3 * 3600);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(timeFormat, Locale.US);
        LocalDateTime start = LocalDateTime.parse("2025-03-14T09:00");
        Stream<String> rows = SimulatedFiles.samples(home)
                .mapToObj(i -> format.format(start.plusSeconds(i)) + "," + Math.round(home.watts()[i]) / 1000.0);
        Path own = SimulatedFiles.write(folder.resolve("own.csv"), "Timestamp,Mains (kW)", rows);

        try (Workflow workflow = Workflow.imported(EXAMPLES.packed(Examples.QUICK_START), folder)) {
            StockNodes.choose(workflow.find(OurNode.METER_READER), Workflow.READER_FILE, own);
            workflow.execute();

            CommandLine.run("detect", own)
                    .assertPrints(workflow.find(OurNode.DETECTOR).out());
        }
    }

    @Test
    void quickStartRunsInBatchModeOnAFileThatIsPutInItsFolder() throws Exception {
        Path workflow = WorkflowFiles.unpack(EXAMPLES.packed(Examples.QUICK_START), folder);
        Path power = workflow.resolve("data/my-meter.csv");
        SimulatedFiles.power(Household.seeded(8).seconds(3 * 3600), power);

        assertThat(runInBatchMode(workflow, power)).isZero();
        assertThat(power.resolveSibling(Examples.MACHINES)).content().contains("base load");
        assertThat(Files.readAllLines(power.resolveSibling(Examples.EVENTS)))
                .hasSameSizeAs(CommandLine.run("detect", power).output().lines().toList());
    }

    @Test
    void batchModeFailsOnAFileWithoutReadings() throws Exception {
        Path workflow = WorkflowFiles.unpack(EXAMPLES.packed(Examples.QUICK_START), folder);
        Path power = workflow.resolve("data").resolve(Examples.POWER);
        SimulatedFiles.write(power, SimulatedFiles.HEADER, Stream.of());

        assertThat(runInBatchMode(workflow, power)).isEqualTo(4);
        assertThat(power.resolveSibling(Examples.EVENTS)).doesNotExist();
    }

    @Test
    void componentGivesTheCommandLinesEventsAndFollowsItsDialog() throws Exception {
        Path component = WorkflowFiles.unpack(COMPONENTS.packed(ChainComponent.NAME), folder);
        List<Recording> homes =
                List.of(Household.seeded(8).seconds(7200), Household.seeded(9).seconds(7200));
        Path power = SimulatedFiles.meters(homes, 1, folder.resolve("power.csv"));

        try (Workflow workflow = Workflow.create(folder.resolve("workflow"))) {
            Node chain = workflow.addComponent(component).connect(1, new StockNodes(workflow).read(power));

            CommandLine.run("detect", power).assertPrints(chain.execute().out());

            var fields = ((SubNodeContainer) chain.knime()).getWorkflowManager().findNodes(DialogNode.class, false);
            assertThat(fields).hasSize(1);
            String field = ChainComponent.MIN_CHANGE + "-"
                    + fields.keySet().iterator().next().getIndex();
            chain.edit(dialog -> dialog.addNodeSettings(field).addDouble("double", 300));
            CommandLine.run("detect", power, "--min-change=300")
                    .assertPrints(chain.execute().out());
        }
    }

    /** With the options that docs/workflows.md gives. */
    private static int runInBatchMode(Path workflow, Path file) throws ReflectiveOperationException {
        String[] options = {
            "-reset",
            "-nosave",
            "-failonloaderror",
            "-workflowDir=" + workflow,
            "-option=1," + Workflow.READER_FILE + "/path," + file.getFileName() + ",String"
        };
        Method batch;
        try {
            batch = Class.forName("org.knime.core.node.workflow.BatchExecutor").getMethod("mainRun", String[].class);
        } catch (ClassNotFoundException | NoSuchMethodException e) {
            return abort("From KNIME 5.9 on, batch mode is an extension of its own");
        }
        return (int) batch.invoke(null, (Object) options);
    }
}
