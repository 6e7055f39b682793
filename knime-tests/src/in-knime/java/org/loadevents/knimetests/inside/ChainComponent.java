package org.loadevents.knimetests.inside;

import java.nio.file.Path;
import java.util.List;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.ComponentMetadata;
import org.knime.core.node.workflow.ComponentMetadata.ComponentNodeType;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;
import org.loadevents.engine.settings.Settings;
import org.loadevents.simulator.Household;

/** Wraps the six stages in a component, and shares it. */
final class ChainComponent {
    static final String NAME = "Detection_chain";

    static final String MIN_CHANGE = "smallest-change";

    private static final String MIN_CHANGE_HELP =
            "The smallest change of power worth reporting. Lower it to see lamps, and raise it to see only large loads.";
    private static final String DESCRIPTION = """
            Finds when appliances switch, with the six stages of the method as separate nodes. It gives the same events \
            as the Load Event Detector. Its dialog sets the smallest change for all stages. To set more, or to put a node of your own between two, disconnect the \
            component's link and open it.""";

    private ChainComponent() {}

    static void save(Canvas canvas, Path folder) throws Exception {
        Workflow workflow = canvas.workflow();
        Path file = SimulatedFiles.power(Household.seeded(1).seconds(60), workflow.data(Examples.POWER));
        List<Node> stages = workflow.addStages(canvas.reader(file, 0, "", SimulatedFiles.TIME));
        // Only an output that is connected becomes one of the component's.
        canvas.stock().largestFirst(stages.get(5).out(), "delta_p");

        SubNodeContainer component = wrap(workflow.knime(), stages);
        layOut(new Canvas(new Workflow(component.getWorkflowManager(), workflow.folder())), component);
        component.setMetadata(ComponentMetadata.fluentBuilder()
                .withComponentType(ComponentNodeType.MANIPULATOR)
                .withInPort("Signal", "A table with a time column and a power column.")
                .withOutPort("Events", "A row for each event.")
                .withPlainContent()
                .withLastModifiedNow()
                .withDescription(DESCRIPTION)
                .withAuthor(Canvas.AUTHOR)
                .build());
        component.saveAsTemplate(folder.toFile(), new ExecutionMonitor());
    }

    private static SubNodeContainer wrap(WorkflowManager workflow, List<Node> stages) {
        NodeID[] ids = stages.stream().map(stage -> stage.knime().getID()).toArray(NodeID[]::new);
        NodeID metanode = workflow.collapseIntoMetaNode(ids, new WorkflowAnnotationID[0], NAME)
                .getCollapsedMetanodeID();
        return (SubNodeContainer) workflow.getNodeContainer(
                workflow.convertMetaNodeToSubNode(metanode).getConvertedNodeID());
    }

    private static void layOut(Canvas inside, SubNodeContainer component) throws Exception {
        List<Node> stages = inside.workflow().ourNodes();
        Node field = new StockAnalysis(inside.workflow())
                .numberField(MIN_CHANGE, "Smallest change (W)", MIN_CHANGE_HELP, Settings.MIN_CHANGE.defaultValue());
        stages.get(0)
                .connect(0, inside.place(field, 0, 0.9, "the dialog").out())
                .control("threshold/minChange", MIN_CHANGE);
        inside.place(inside.workflow().node(component.getVirtualInNodeID()), 0, 0, "signal");
        for (int i = 0; i < stages.size(); i++) {
            inside.place(stages.get(i), 1 + i, 0, Examples.STAGE_LABELS.get(i));
        }
        inside.place(inside.workflow().node(component.getVirtualOutNodeID()), 7, 0, "events");
        inside.leadAbove(0, stages.subList(1, stages.size()));
        inside.note(0, 7, 0.9, "The detection chain", """
                Every stage reads the signal, which runs along the top, and the first table of the stage before. Choose
                columns and units in the Edge Detector: the later stages follow it.""");
    }
}
