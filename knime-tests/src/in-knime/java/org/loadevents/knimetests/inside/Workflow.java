package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResult;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.MetaNodeLinkUpdateResult;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.loadevents.knimetests.WorkflowFiles;

/** An open workflow, with the few things that a user does to one. */
record Workflow(WorkflowManager knime, Path folder) implements AutoCloseable {
    static final String READER_FILE = "source/file/path";

    static Workflow create(Path folder) throws IOException {
        Files.createDirectories(folder);
        var creation = new WorkflowCreationHelper(contextOf(folder));
        String name = folder.getFileName().toString();
        return new Workflow(WorkflowManager.ROOT.createAndAddProject(name, creation), folder);
    }

    /** Opens a saved workflow, and fails if KNIME has any error or warning about it. */
    static Workflow open(Path folder) throws Exception {
        WorkflowLoadResult result = WorkflowManager.loadProject(
                folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(contextOf(folder)));
        assertClean(result);
        return new Workflow(result.getWorkflowManager(), folder);
    }

    /** Imports a .knwf file into a folder, and opens it. */
    static Workflow imported(Path knwf, Path into) throws Exception {
        return open(WorkflowFiles.unpack(knwf, into));
    }

    static void assertClean(LoadResult result) {
        assertThat(result.getType())
                .as(result.getFilteredError("", LoadResultEntryType.Warning))
                .isEqualTo(LoadResultEntryType.Ok);
    }

    Node add(OurNode node, Port... inputs) throws Exception {
        return add(node.factory(), inputs);
    }

    /** A Meter Reader for a file or folder: in the workflow's data area if the path is relative. */
    Node read(Path file) throws Exception {
        return StockNodes.choose(add(OurNode.METER_READER), READER_FILE, file);
    }

    /** The stages of the method in their order, each reading the signal and the stage before. */
    List<Node> addStages(Port signal) throws Exception {
        List<Node> stages = new ArrayList<>(List.of(add(OurNode.EDGE_DETECTOR, signal)));
        for (OurNode stage : EnumSet.range(OurNode.WINDOW_DETECTOR, OurNode.POST_PROCESSOR)) {
            stages.add(add(stage, signal, stages.get(stages.size() - 1).out()));
        }
        return stages;
    }

    /** The events at the end of a new chain of stages, executed. */
    Port chainedEvents(Port signal) throws Exception {
        List<Node> stages = addStages(signal);
        return stages.get(stages.size() - 1).execute().out();
    }

    /** One of each of our nodes, connected and not configured. */
    void addEveryNode(Port signal, Port truth) throws Exception {
        addStages(signal);
        Port events = add(OurNode.DETECTOR, signal).out();
        add(OurNode.SCORER, signal, events, truth);
        add(OurNode.APPLIANCE_RUNS, signal, events);
        add(OurNode.MACHINE_FINDER, signal, events);
        add(OurNode.EVENT_LABELER, signal, events);
        add(OurNode.BASELINE_DETECTOR, signal);
        add(OurNode.EVENT_PLOT, signal, events);
    }

    /** Adds a saved component, as dragging it onto the canvas does. */
    Node addComponent(Path saved) throws Exception {
        var persistor = new WorkflowLoadHelper(true).createTemplateLoadPersistor(saved.toFile(), saved.toUri());
        var result = new MetaNodeLinkUpdateResult(saved.toString());
        knime.load(persistor, result, new ExecutionMonitor(), false);
        assertClean(result);
        return new Node((NodeContainer) result.getLoadedInstance());
    }

    Node find(OurNode wanted) {
        return find(wanted.factory());
    }

    /** The first node that a factory made. */
    Node find(String factoryClass) {
        return nodes().stream()
                .filter(node -> node.factory().equals(factoryClass))
                .findFirst()
                .orElseThrow();
    }

    List<Node> ourNodes() {
        return nodes().stream().filter(Node::isOurs).toList();
    }

    /** A file in the workflow's data area. */
    Path data(String name) {
        return folder.resolve("data").resolve(name);
    }

    /** Adds a node, and connects its inputs in the order given. */
    Node add(String factoryClass, Port... inputs) throws Exception {
        Node node = node(knime.createAndAddNode(factory(factoryClass)));
        for (int i = 0; i < inputs.length; i++) {
            node.connect(i + 1, inputs[i]);
        }
        return node;
    }

    /** Adds a node whose factory makes several kinds, and is told which. */
    Node add(String factoryClass, NodeSettings which) throws Exception {
        NodeFactory<?> factory = factory(factoryClass);
        factory.loadAdditionalFactorySettings(which);
        return node(knime.createAndAddNode(factory));
    }

    void define(FlowVariable variable) {
        knime.addWorkflowVariables(false, variable);
    }

    /** Every node, those within components too. */
    List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (NodeContainer container : knime.getNodeContainers()) {
            nodes.add(new Node(container));
            if (container instanceof SubNodeContainer component) {
                nodes.addAll(new Workflow(component.getWorkflowManager(), folder).nodes());
            }
        }
        return nodes;
    }

    /** This workflow's node in the place of one from before it was saved and opened again. */
    Node same(Node earlier) {
        return node(knime.getID().createChild(earlier.knime().getID().getIndex()));
    }

    Node node(NodeID id) {
        return new Node(knime.getNodeContainer(id));
    }

    /** Executes all that can be, and fails unless that was every node. */
    void execute() {
        assertThat(knime.executeAllAndWaitUntilDone())
                .as(() -> "executed, but "
                        + nodes().stream().filter(node -> !node.isExecuted()).toList())
                .isTrue();
    }

    void save() throws Exception {
        knime.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    @Override
    public void close() {
        knime.getParent().removeProject(knime.getID());
    }

    private static NodeFactory<?> factory(String name) throws Exception {
        return NodeFactoryProvider.getInstance()
                .getNodeFactory(name)
                .orElseThrow(() -> new AssertionError("KNIME does not find " + name));
    }

    private static WorkflowContextV2 contextOf(Path folder) {
        return WorkflowContextV2.builder()
                .withAnalyticsPlatformExecutor(executor -> executor.withCurrentUserAsUserId()
                        .withLocalWorkflowPath(folder)
                        .withMountpoint("LOCAL", folder.getParent()))
                .withLocalLocation()
                .build();
    }
}
