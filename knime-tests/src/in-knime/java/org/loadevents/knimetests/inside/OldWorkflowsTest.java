package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.knimetests.WorkflowFiles.COMPONENTS;
import static org.loadevents.knimetests.WorkflowFiles.EXAMPLES;
import static org.loadevents.knimetests.WorkflowFiles.FIRST_RELEASE;
import static org.loadevents.knimetests.WorkflowFiles.TESTS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loadevents.knimetests.Build;
import org.loadevents.knimetests.WorkflowFiles;
import org.loadevents.simulator.Household;

/** The workflows of the first release still work. Their events may have got better, so those are not compared. */
class OldWorkflowsTest {
    @TempDir
    Path folder;

    static Stream<Named<Path>> workflows() {
        return Stream.concat(EXAMPLES.firstReleased(), TESTS.firstReleased())
                .map(file -> Named.of(file.getFileName().toString(), file));
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void loadsCleanlyAndExecutesWithEveryColumnThatItHad(Path knwf) throws Exception {
        try (Workflow workflow = Workflow.imported(knwf, folder)) {
            Path then = FIRST_RELEASE.resolve(Build.WORKFLOWS.relativize(Results.expectedOf(workflow)));

            assertThat(shapeOf(Results.of(workflow))).containsSubsequence(shapeOf(Files.readString(then)));
        }
    }

    @Test
    void stagesStillFindTheTrueEvents() throws Exception {
        try (Workflow workflow =
                Workflow.imported(FIRST_RELEASE.resolve("examples/2_The_method_stage_by_stage.knwf"), folder)) {
            assertThat(workflow.find(OurNode.SCORER).execute().out().number("f1"))
                    .isGreaterThan(0.9);
        }
    }

    @Test
    void componentStillFindsEvents() throws Exception {
        Path component =
                WorkflowFiles.unpack(COMPONENTS.firstReleased().findFirst().orElseThrow(), folder);
        Path power = SimulatedFiles.power(Household.seeded(8).seconds(7200), folder.resolve("power.csv"));

        try (Workflow workflow = Workflow.create(folder.resolve("workflow"))) {
            Node chain = workflow.addComponent(component).connect(1, new StockNodes(workflow).read(power));

            assertThat(chain.execute().out().column("delta_p")).isNotEmpty();
        }
    }

    /** Of a text of {@link Results}, in order: whether each node executed, its outputs, and their typed columns. */
    private static List<String> shapeOf(String results) {
        List<String> shape = new ArrayList<>();
        List<String> lines = results.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith("== ")) {
                shape.add(line.replaceFirst("( EXECUTED| CONFIGURED| IDLE).*", "$1"));
            } else if (line.startsWith("-- ")) {
                shape.add(line.substring(0, line.indexOf(':')));
                if (line.contains(" rows, ")) {
                    shape.addAll(List.of(lines.get(i + 1).split(",")));
                }
            }
        }
        return shape;
    }
}
