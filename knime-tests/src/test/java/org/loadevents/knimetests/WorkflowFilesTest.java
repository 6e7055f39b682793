package org.loadevents.knimetests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.knimetests.WorkflowFiles.COMPONENTS;
import static org.loadevents.knimetests.WorkflowFiles.EXAMPLES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What can be known of the packed workflows without KNIME. */
class WorkflowFilesTest {
    @TempDir
    Path scratch;

    static Stream<Path> packed() {
        return Stream.of(WorkflowFiles.values()).flatMap(WorkflowFiles::packed);
    }

    static Stream<Path> examples() {
        return Stream.concat(EXAMPLES.packed(), COMPONENTS.packed());
    }

    @ParameterizedTest
    @MethodSource("packed")
    void namesOnlyFactoriesSettingsPortsAndFilesThatExist(Path knwf) throws IOException {
        assertThat(unpacked(knwf).faults(NodeType.all())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ScorerNodeFactory                       | JudgeNodeFactory                        | no factory
            key="noiseFactor"                       | key="noise"                             | no setting threshold/noise
            key="minChange" type="xdouble"          | key="minChange" type="xint"             | no setting threshold/minChange
            value="DEFAULT"                         | value="BEST"                            | no setting preset
            <config key="minChange">                | <config key="watts">                    | for a flow variable
            key="destPort" type="xint" value="3"    | key="destPort" type="xint" value="4"    | no port
            key="destPort" type="xint" value="3"    | key="destPort" type="xint" value="2"    | no port
            value="true_events.csv"                 | value="labels.csv"                      | no file labels.csv
            """)
    void spoiledWorkflowIsFoundOut(String sound, String spoiled, String fault) throws IOException {
        Path folder = WorkflowFiles.unpack(EXAMPLES.packed("4_Tuning_with_a_loop"), scratch);
        for (Path file : textFiles(folder)) {
            Files.writeString(file, Files.readString(file).replace(sound, spoiled));
        }

        assertThat(SavedWorkflow.read(folder).faults(NodeType.all())).anyMatch(each -> each.contains(fault));
    }

    @ParameterizedTest
    @MethodSource("packed")
    void holdsNoPathOrUserOfTheMachineThatSavedIt(Path knwf) throws IOException {
        SavedWorkflow workflow = unpacked(knwf);

        assertThat(workflow.file().text("authorInformation/authored-by")).isIn("Load Events", "");
        assertThat(workflow.file().text("authorInformation/lastEdited-by")).isIn("Load Events", "");
        for (Path file : textFiles(workflow.folder())) {
            assertThat(Files.readString(file)).doesNotContainPattern("value=\"(file:|/\\w|[A-Z]:[\\\\/])");
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void exampleIsAnnotatedAndReadsFromLeftToRight(Path knwf) throws IOException {
        SavedWorkflow workflow = unpacked(knwf);

        assertThat(workflow.file().list("annotations")).isNotEmpty();
        assertThat(workflow.wires())
                .isNotEmpty()
                .allMatch(wire -> wire.source().x() < wire.target().x());
        assertThat(workflow.nodes().values())
                .map(node -> List.of(node.x(), node.y()))
                .doesNotHaveDuplicates();
    }

    /** KNIME does not report the bad settings of a node that was saved idle. */
    @Test
    void examplesAreSavedReadyToExecute() {
        assertThat(nodesOfExamples()).allMatch(node -> node.file().text("state").equals("CONFIGURED"));
    }

    @Test
    void everyNodeOfOursIsInAnExampleAndNamesItsFeature() throws IOException {
        List<String> ours = NodeType.all().keySet().stream()
                .filter(factory -> factory.startsWith(NodeType.OURS))
                .toList();

        assertThat(nodesOfExamples())
                .filteredOn(node -> ours.contains(node.factory()))
                .allSatisfy(node -> assertThat(node.file().text("node-feature-symbolic-name"))
                        .isEqualTo("org.loadevents.knime.feature.feature.group"))
                .map(SavedWorkflow.Node::factory)
                .containsAll(ours);
    }

    private SavedWorkflow unpacked(Path knwf) throws IOException {
        return SavedWorkflow.read(WorkflowFiles.unpack(knwf, scratch));
    }

    private static List<SavedWorkflow.Node> nodesOfExamples() {
        return WorkflowFiles.list(EXAMPLES.folder()).stream()
                .flatMap(folder -> SavedWorkflow.read(folder).nodes().values().stream())
                .toList();
    }

    private static List<Path> textFiles(Path folder) throws IOException {
        return WorkflowFiles.filesUnder(folder).stream()
                .filter(file -> !file.startsWith(folder.resolve("data")))
                .toList();
    }
}
