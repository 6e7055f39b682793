package org.loadevents.knime.edge;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.engine.edge.EdgeDetector;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.parameters.DetectorParameters;
import org.loadevents.knime.parameters.EdgeParameters;
import org.loadevents.knime.parameters.Sections;
import org.loadevents.knime.parameters.StageParameters;
import org.loadevents.knime.parameters.ThresholdParameters;
import org.loadevents.tables.output.EventTable;

/** Stage I of the method. */
public final class EdgeDetectorNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds where the power jumps from one sample to the next by more than a threshold that rises with the
            local noise. An edge that is short and has level power on both sides is of kind <tt>step</tt>, such as a
            kettle switching on, and is settled here. Any other edge is of kind <tt>long</tt>, and later competes with
            what the windows see.</p>
            <p>The chain is Edge Detector, Variable-Window Detector, Trend Filter, Motif Miner, MDL Selector and VAD
            Post-Processor. Each takes the signal and the first output of the one before. The Load Event Detector does
            all six in one node.</p>""";

    public EdgeDetectorNodeFactory() {
        super(DefaultNode.create()
                .name("Edge Detector")
                .icon("icon.png")
                .shortDescription("Finds sudden changes of power: the first stage of the detection chain.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.ANY_SIGNAL)
                        .addOutputTable(
                                "Edges",
                                Ports.eventsOut("The step-like events and the other edges, told apart by their kind.")))
                .model(Plan.model(Parameters.class, EdgeDetectorNodeFactory::plan))
                .keywords("NILM", "load events", "power", "step", "change point", "threshold"));
    }

    private static Plan<List<Event>> plan(Inputs inputs) {
        Settings settings = inputs.settings();
        EdgeDetector detector = new EdgeDetector(settings);
        return new Plan<>(
                task -> {
                    Threshold threshold = Threshold.adaptedTo(
                            task.signal(), settings, task.work().part(0.5));
                    return detector.detect(task.signal(), threshold, task.work().part(0.5));
                },
                List.of(inputs.table(EventTable.COLUMNS).of(edges -> edges)));
    }

    @LoadDefaultsForAbsentFields
    static final class Parameters extends DetectorParameters {
        ThresholdParameters threshold = new ThresholdParameters();

        @Layout(Sections.Edge.class)
        EdgeParameters edges = new EdgeParameters();

        @Override
        protected List<StageParameters> stages() {
            return List.of(threshold, edges);
        }
    }
}
