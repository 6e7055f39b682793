package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.loadevents.knimetests.WorkflowFiles.EXAMPLES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.loadevents.knimetests.Build;
import org.loadevents.knimetests.WorkflowFiles;

/** Quick start, with only its file changed, does what the command line does with each of the awkward exports. */
class AnyExportTest {
    private static final Path INPUTS = Build.RECORDINGS.resolveSibling("inputs");
    private static final Path CASES = Build.RECORDINGS.resolveSibling("cases");

    @TempDir
    Path folder;

    @BeforeAll
    static void needsTheExports() {
        assumeTrue(Files.isDirectory(INPUTS) && Files.isDirectory(CASES), "Needs " + INPUTS + " and " + CASES);
    }

    static Stream<Named<Path>> exports() {
        return Stream.of(INPUTS, CASES)
                .flatMap(group -> WorkflowFiles.list(group).stream())
                .filter(file -> !file.endsWith("README.md"))
                .map(file -> Named.of(file.getFileName().toString(), file));
    }

    @ParameterizedTest
    @MethodSource("exports")
    void givesTheSameEventsOrIsRefusedToo(Path file) throws Exception {
        try (Workflow workflow = quickStartOn(file)) {
            if (CommandLine.refuses("detect", file)) {
                Node reader = workflow.find(OurNode.METER_READER);
                assertThat(reader.tryToExecute()).isFalse();
                assertThat(reader.message()).isNotEmpty().doesNotContain("Exception", " --");
            } else {
                assertSameEvents(workflow, CommandLine.run("detect", file));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cases/split-phase.csv          | --total                | total      | true
            cases/phases-and-total.csv     | --total                | total      | true
            cases/reversed-clamp.csv       | --subtract=power       | subtractColumns | power
            cases/current-only.csv         | --volts=230            | volts      | 230
            cases/null-for-zero.csv        | --zero=null            | zeroWords  | null
            cases/day-per-row.csv          | --unit=kWh             | powerUnit  | kWh
            inputs/kilowatts-unmarked.csv  | --unit=kW              | powerUnit  | kW
            inputs/day-or-month.csv        | --date-order=mdy       | dateOrder  | mdy
            inputs/clock-goes-back.csv     | --zone=Europe/Berlin   | timeZone   | Europe/Berlin
            inputs/outage.csv              | --longest-gap=600      | longestGap | 600
            inputs/ten-hertz.csv           | --interval=0.2         | interval   | 0.2
            inputs/clean.csv               | --interval=10          | interval   | 10
            """)
    void givesTheSameEventsWithAnOption(String name, String option, String setting, String value) throws Exception {
        Path file = INPUTS.resolveSibling(name);
        try (Workflow workflow = quickStartOn(file)) {
            Node reader = workflow.find(OurNode.METER_READER);
            reader.set(
                    setting,
                    switch (reader.settings().getEntry(setting).getType()) {
                        case xboolean -> Boolean.valueOf(value);
                        case xstring -> value;
                        default -> new String[] {value};
                    });

            assertSameEvents(workflow, CommandLine.run("detect", file, option));
        }
    }

    private Workflow quickStartOn(Path file) throws Exception {
        Workflow workflow = Workflow.imported(EXAMPLES.packed(Examples.QUICK_START), folder);
        StockNodes.choose(workflow.find(OurNode.METER_READER), Workflow.READER_FILE, file);
        return workflow;
    }

    private static void assertSameEvents(Workflow workflow, CommandLine detected) {
        workflow.execute();

        detected.assertPrintsEvenIfEmpty(workflow.find(OurNode.DETECTOR).out());
        assertThat(List.of(OurNode.DETECTOR, OurNode.EVENT_PLOT, OurNode.MACHINE_FINDER))
                .as("Only the reader warns of the file's faults")
                .allSatisfy(node -> assertThat(workflow.find(node).message()).isEmpty());
    }
}
