package org.loadevents.knime.window;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.window.WindowDetector;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.parameters.LaterStageParameters;
import org.loadevents.knime.parameters.Sections;
import org.loadevents.knime.parameters.StageParameters;
import org.loadevents.knime.parameters.ThresholdParameters;
import org.loadevents.knime.parameters.WindowParameters;

/** Stage II of the method. */
public final class WindowDetectorNodeFactory extends DefaultNodeFactory {
    private static final String EDGES = "Edges";

    private static final String DESCRIPTION = """
            <p>Some appliances, such as an inverter air conditioner, take from seconds to a minute to start, so no
            single sample jumps. This node slides windows of several lengths over the signal between the step-like
            events, and tests whether the mean power after each moment differs from that before it.</p>
            <p>One transition is usually seen by several windows, each with its own start and end. All of them are
            put out as candidates; the Trend Filter, the Motif Miner and the MDL Selector then choose among them.</p>""";

    public WindowDetectorNodeFactory() {
        super(DefaultNode.create()
                .name("Variable-Window Detector")
                .icon("icon.png")
                .shortDescription("Finds gradual changes of power with windows of several lengths.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(
                        ports -> ports.addInputTable(Ports.SIGNAL, Ports.SAME_SIGNAL)
                                .addInputTable(
                                        EDGES,
                                        Ports.eventsIn(
                                                "From the Edge Detector. The windows skip the events of kind step."))
                                .addOutputTable(
                                        "Candidates",
                                        Ports.eventsOut(
                                                "The edges, with any columns that were added to them, and what each window saw.")))
                .model(Plan.model(Parameters.class, WindowDetectorNodeFactory::plan))
                .keywords("NILM", "load events", "power", "ramp", "transient", "moving average", "t-test"));
    }

    private static Plan<List<Sourced<Event>>> plan(Inputs inputs) {
        Settings settings = inputs.settings();
        WindowDetector detector = new WindowDetector(settings);
        EventInput input = inputs.events(1, EDGES);
        return new Plan<>(
                task -> {
                    List<Sourced<Event>> edges = input.events(task);
                    Threshold threshold = Threshold.adaptedTo(
                            task.signal(), settings, task.work().part(0.2));
                    List<Event> seen = detector.detect(
                            task.signal(),
                            threshold,
                            Sourced.values(edges),
                            task.work().part(0.8));
                    return Sourced.traced(seen, event -> event, edges);
                },
                List.of(inputs.eventTable(input, (Event event) -> event).of(seen -> seen)));
    }

    @LoadDefaultsForAbsentFields
    static final class Parameters extends LaterStageParameters {
        ThresholdParameters threshold = new ThresholdParameters();

        @Layout(Sections.Method.class)
        WindowParameters windows = new WindowParameters();

        @Override
        protected List<StageParameters> stages() {
            return List.of(threshold, windows);
        }
    }
}
