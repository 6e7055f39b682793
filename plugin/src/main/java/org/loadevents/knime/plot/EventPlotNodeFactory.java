package org.loadevents.knime.plot;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.loadevents.charts.ChartedMeter;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.Disaggregation;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.output.Output;
import org.loadevents.knime.output.VerdictColumns;

/** Draws the signal with its events, as a picture and as a page to explore. */
public final class EventPlotNodeFactory extends PageNodeFactory {
    private static final String EVENTS = "Events";
    private static final String FLUCTUATION = "Fluctuation";
    private static final String CANDIDATES = "Candidates";
    private static final String TRUTH = "True events";

    private static final double SHARE_OF_DRAWING = 0.3;

    private static final String DESCRIPTION = """
            <p>Draws the power with its events marked and its gaps shaded. The output is a picture for a report.</p>
            <p>The node's view is for judging the events by eye. Drag to zoom from weeks down to one transition, and
            pick an event from the list or step through them with the arrow keys. The view also shows the recurring
            patterns and a table of appliances and, with several meters, a chooser.</p>
            <p>An event that you click is also selected in KNIME's other views and tables of the same events. What you
            select there is marked here, and can be listed on its own.</p>""";

    private static final String ABOUT_CANDIDATES = """
            Optional. The candidates of the Load Event Detector or the Variable-Window Detector. For a selected \
            event, the view then shows what the other windows saw there.""";

    public EventPlotNodeFactory() {
        super(DefaultNode.create()
                .name("Event Plot")
                .icon("icon.png")
                .shortDescription("Shows the signal with its events, as a picture and as a zoomable view.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.SAME_SIGNAL)
                        .addInputTable(EVENTS, Ports.eventsIn("The events to mark, from any stage."))
                        .addInputPort(
                                FLUCTUATION,
                                "Optional. Segments to shade, from the Load Event Detector or the VAD Post-Processor.",
                                BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort(CANDIDATES, ABOUT_CANDIDATES, BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort(
                                TRUTH,
                                "Optional. Known events with a start and an end, or one time each. "
                                        + "Misses and false alarms then stand out.",
                                BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputPort("Picture", "A PNG image of the chosen time range.", ImagePortObject.TYPE))
                .model(Plan.model(PlotParameters.class, EventPlotNodeFactory::plan))
                .nodeType(NodeType.Visualizer)
                .keywords("NILM", "load events", "power", "chart", "view", "zoom", "time series"));
    }

    private static Plan<ChartedMeter> plan(PlotParameters parameters, Inputs inputs) {
        EventInput eventInput = inputs.events(1, EVENTS);
        Optional<EventInput> fluctuation = inputs.optionalEvents(2, FLUCTUATION);
        Optional<EventInput> candidates = inputs.optionalEvents(3, CANDIDATES);
        Optional<EventInput> truth = inputs.optionalEvents(4, TRUTH);
        return new Plan<>(
                task -> {
                    if (!parameters.shows(task.meter().name())) {
                        return ChartedMeter.of(task.meter(), List.of());
                    }
                    List<Sourced<Event>> rows = eventInput.events(task);
                    List<Event> events = Sourced.values(rows);
                    ChartedMeter meter = ChartedMeter.of(task.meter(), events)
                            .withMachines(Disaggregation.of(task.signal(), events, task.work()));
                    meter = meter.withRowIds(
                            rows.stream().map(EventPlotNodeFactory::rowIdOf).toList());
                    if (fluctuation.isPresent()) {
                        meter = meter.withFluctuation(
                                Sourced.values(fluctuation.get().intervals(task)));
                    }
                    if (candidates.isPresent()) {
                        meter = meter.withCandidates(
                                VerdictColumns.read(candidates.get().events(task), candidates.get()));
                    }
                    return truth.isEmpty()
                            ? meter
                            : meter.withTruth(Sourced.values(truth.get().intervals(task)));
                },
                List.of(new Output<>(
                        PlotWriter.spec(), destination -> new PlotWriter(parameters, destination), SHARE_OF_DRAWING)));
    }

    private static String rowIdOf(Sourced<Event> event) {
        return Objects.requireNonNull(event.row()).getKey().getString();
    }
}
