package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.loadevents.knimetests.WorkflowFiles.COMPONENTS;
import static org.loadevents.knimetests.WorkflowFiles.EXAMPLES;
import static org.loadevents.knimetests.WorkflowFiles.FIRST_RELEASE;
import static org.loadevents.knimetests.WorkflowFiles.TESTS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.knimetests.Build;
import org.loadevents.knimetests.WorkflowFiles;
import org.loadevents.simulator.Household;

/** The workflows of the first release still work, and give nearly the events that they gave. */
class OldWorkflowsTest {
    /** What the first release's command line gave for the data of its examples. */
    private static final Path RELEASED_EVENTS =
            Build.PROJECT.resolve("knime-tests/src/test/resources/first-release-events");

    @TempDir
    Path folder;

    private record Change(String meter, LocalDateTime start, LocalDateTime end, double watts) {
        static Change of(String... cells) {
            return new Change(
                    cells[0],
                    LocalDateTime.parse(cells[1]),
                    LocalDateTime.parse(cells[2]),
                    Double.parseDouble(cells[3]));
        }

        static List<Change> allIn(Port events) {
            int[] at = events.spec().columnsToIndices("start", "end", "delta_p");
            return events.rows().stream()
                    .map(row -> of(at[0] == 0 ? "" : row.get(0), row.get(at[0]), row.get(at[1]), row.get(at[2])))
                    .toList();
        }

        boolean overlaps(Change other) {
            return meter.equals(other.meter) && !start.isAfter(other.end) && !other.start.isAfter(end);
        }
    }

    static Stream<Named<Path>> workflows() {
        return Stream.concat(EXAMPLES.firstReleased(), TESTS.firstReleased())
                .map(file -> Named.of(file.getFileName().toString(), file));
    }

    static Stream<Named<Path>> examples() {
        return EXAMPLES.firstReleased().map(file -> Named.of(file.getFileName().toString(), file));
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void loadsCleanlyAndExecutesWithEveryColumnThatItHad(Path knwf) throws Exception {
        try (Workflow workflow = Workflow.imported(knwf, folder)) {
            Path then = FIRST_RELEASE.resolve(Build.WORKFLOWS.relativize(Results.expectedOf(workflow)));

            assertThat(shapeOf(Results.of(workflow))).containsSubsequence(shapeOf(Files.readString(then)));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void exampleRunsWithoutWarning(Path knwf) throws Exception {
        try (Workflow workflow = Workflow.imported(knwf, folder)) {
            workflow.execute();

            assertThat(workflow.nodes()).allMatch(node -> node.message().isEmpty());
        }
    }

    /**
     * The detector's wrong results have been corrected since the first release, so the events are not the very same.
     * But a saved workflow must still tell the same story: 98% of the old events overlap a new one of the same
     * direction, 90% overlap one whose size is within a tenth of theirs, and their number changes by less than a tenth.
     */
    @ParameterizedTest
    @ValueSource(strings = {Examples.QUICK_START, Examples.MANY_METERS, Examples.APPLIANCES})
    void eventsDifferOnlyAsFarAsTheCorrectionsExplain(String name) throws Exception {
        List<Change> then = Files.readAllLines(RELEASED_EVENTS.resolve(name + ".csv")).stream()
                .skip(1)
                .map(line -> Change.of(line.split(",")))
                .toList();
        try (Workflow workflow = Workflow.imported(FIRST_RELEASE.resolve("examples/" + name + ".knwf"), folder)) {
            List<Change> now =
                    Change.allIn(workflow.find(OurNode.DETECTOR).execute().out());

            assertThat(shareFound(then, now, (old, today) -> old * today > 0)).isGreaterThan(0.98);
            assertThat(shareFound(then, now, (old, today) -> Math.abs(today / old - 1) <= 0.1))
                    .isGreaterThan(0.9);
            assertThat(now.size()).isCloseTo(then.size(), withinPercentage(10));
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

    private static double shareFound(List<Change> then, List<Change> now, BiPredicate<Double, Double> alike) {
        long found = then.stream()
                .filter(old ->
                        now.stream().anyMatch(today -> today.overlaps(old) && alike.test(old.watts, today.watts)))
                .count();
        return (double) found / then.size();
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
