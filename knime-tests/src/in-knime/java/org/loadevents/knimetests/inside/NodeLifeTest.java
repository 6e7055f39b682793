package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.DefaultNodeProgressMonitor;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.SingleNodeContainer.MemoryPolicy;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** What happens to a node between being dropped on the canvas and being opened again another day. */
class NodeLifeTest extends WorkflowFixture {
    private static final Recording HOURS = Household.seeded(3).seconds(4 * 3600);

    private Port signal;

    @BeforeEach
    void connectOneOfEachNode() throws Exception {
        Path file = SimulatedFiles.power(HOURS, folder.resolve("power.csv"));
        signal = stock.read(file, SimulatedFiles.TIME);
        workflow.read(file);
        workflow.addEveryNode(
                signal, stock.read(SimulatedFiles.trueEvents(HOURS, folder.resolve("truth.csv")), "start", "end"));
    }

    @Test
    void nodesAreReadyWithoutConfigurationAndExecuteWithoutWarning() {
        assertThat(workflow.ourNodes())
                .hasSize(OurNode.values().length)
                .allMatch(node -> node.knime().getNodeContainerState().isConfigured());
        workflow.execute();
        assertThat(workflow.ourNodes()).allMatch(node -> node.message().isEmpty());
    }

    /** Otherwise a run for the columnar backend could pass without having used it. */
    @Test
    void tablesAreKeptByTheBackendThatWasAskedFor() throws Exception {
        Object table = org.knime.core.node.Node.invokeGetDelegate(
                workflow.find(OurNode.DETECTOR).execute().out().table());

        assertThat(table.getClass().getName().contains("columnar"))
                .isEqualTo(System.getProperty("knime.tablebackend") != null);
    }

    @Test
    void columnsAreKnownBeforeExecution() {
        List<Port> tables = workflow.ourNodes().stream()
                .flatMap(node -> node.tables().stream())
                .toList();
        List<List<String>> promised = tables.stream().map(Port::typedColumns).toList();
        workflow.execute();

        assertThat(tables).map(Port::typedColumns).isEqualTo(promised);
    }

    @Test
    void dialogsOpenAndTheFirstShowTheGuessedColumns() throws Exception {
        assertThat(workflow.ourNodes())
                .allSatisfy(node ->
                        assertThat(dialogOf(node)).startsWith("{\"result\"").contains("ui_schema"));
        for (OurNode first : List.of(OurNode.DETECTOR, OurNode.EDGE_DETECTOR)) {
            assertThat(dialogOf(workflow.find(first)))
                    .containsPattern("Automatic\\W+reading_time\\b")
                    .containsPattern("Automatic\\W+power_w")
                    .containsPattern("Automatic\\W+reactive_var");
        }
    }

    @Test
    void resultsSurviveSavingAndAreTheSameWhenExecutedAgain() throws Exception {
        workflow.execute();
        String results = Results.of(workflow);

        saveAndOpenAgain();
        assertThat(workflow.nodes()).allMatch(Node::isExecuted);
        assertThat(Results.of(workflow)).isEqualTo(results);

        workflow.knime().resetAndConfigureAll();
        assertThat(Results.of(workflow)).isEqualTo(results);
    }

    /** As in a workflow from before a setting was added. */
    @Test
    void absentSettingsTakeTheirDefaults() throws Exception {
        String results = Results.of(workflow);
        for (Node node : workflow.ourNodes()) {
            if (node.factory().equals(OurNode.METER_READER.factory())) {
                NodeSettings source = node.settings().getNodeSettings("source");
                node.clearSettings(model -> source.copyTo(model.addNodeSettings("source")));
            } else {
                node.clearSettings(model -> model.addNodeSettings("signal"));
            }
        }

        assertThat(Results.of(workflow)).isEqualTo(results);
    }

    @Test
    void twoInstancesKeepTheirOwnSettingsAndResults() throws Exception {
        List<List<String>> alone =
                workflow.find(OurNode.DETECTOR).execute().out().rows();
        Node coarse = workflow.add(OurNode.DETECTOR, signal).set("threshold/minChange", 800.0);
        Node fine = workflow.add(OurNode.DETECTOR, signal);
        workflow.execute();

        assertThat(fine.out().rows()).isEqualTo(alone);
        assertThat(coarse.out().rows()).isNotEmpty().hasSizeLessThan(alone.size());
    }

    /** Calls the node itself, because KNIME's executor would discard the result of a node that ignored Cancel. */
    @ParameterizedTest
    @EnumSource
    void nodeReportsProgressAndStopsWhenCancelled(OurNode ours) throws Exception {
        var node = (NativeNodeContainer) workflow.find(ours).knime();
        workflow.knime().executePredecessorsAndWait(node.getID());
        PortObject[] inputs = IntStream.range(1, node.getNrInPorts())
                .mapToObj(index -> workflow.knime().getIncomingConnectionFor(node.getID(), index))
                .map(wire -> wire == null
                        ? null
                        : workflow.knime()
                                .getNodeContainer(wire.getSource())
                                .getOutPort(wire.getSourcePort())
                                .getPortObject())
                .toArray(PortObject[]::new);
        var context = new ExecutionContext(
                new CancelsOnProgress(),
                node.getNode(),
                MemoryPolicy.CacheInMemory,
                workflow.knime().getWorkflowDataRepository());
        NodeContext.pushContext(node);
        try {
            assertThatThrownBy(() -> node.getNode().invokeNodeModelExecute(context, inputs))
                    .isInstanceOf(CanceledExecutionException.class);
        } finally {
            NodeContext.removeLastContext();
        }
    }

    /** The JSON from which the browser draws the dialog. */
    private static String dialogOf(Node node) {
        return NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callInitialDataService(NodeWrapper.of(node.knime()));
    }

    /** A user who presses Cancel as soon as the progress bar moves. */
    private static final class CancelsOnProgress extends DefaultNodeProgressMonitor {
        @Override
        public synchronized void setProgress(double progress) {
            setProgress(progress, "");
        }

        @Override
        public synchronized void setProgress(double progress, String message) {
            setProgress(progress, () -> message);
        }

        @Override
        public synchronized void setProgress(double progress, Supplier<String> message) {
            if (progress > 0) {
                setExecuteCanceled();
            }
        }
    }
}
