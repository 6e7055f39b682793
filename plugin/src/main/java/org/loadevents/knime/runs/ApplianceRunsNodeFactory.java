package org.loadevents.knime.runs;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.Consumption;
import org.loadevents.engine.runs.RunFinder;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.parameters.FollowerParameters;
import org.loadevents.tables.output.ApplianceTable;
import org.loadevents.tables.output.RunTable;

/** Pairs events into runs, and runs into appliances. */
public final class ApplianceRunsNodeFactory extends DefaultNodeFactory {
    private static final String EVENTS = "Events";

    private static final String DESCRIPTION = """
            <p>Pairs each switching on with its switching off to make a run, and groups runs of like power into
            appliances. It needs no labels and no training.</p>
            <p>Two loads that switch alike are taken for one, and no run crosses a gap in the signal. Use this node to
            see the single runs and the events that found no partner. For whole cycles, and for energy by the hour,
            use Machine Finder.</p>""";

    private static final String RUNS = """
            A row for each run: its <tt>appliance</tt>, <tt>start</tt>, <tt>end</tt> and <tt>duration_s</tt>, its \
            mean power <tt>mean_p</tt> (W) and its energy <tt>energy_wh</tt>.""";

    private static final String APPLIANCES = """
            A row for each recurring load, largest energy first: its number as <tt>appliance</tt>, its power \
            <tt>typical_p</tt> (W), <tt>runs_per_day</tt>, <tt>typical_duration_s</tt>, <tt>energy_kwh</tt>, and \
            its <tt>share</tt> of the meter's energy, 1 being all. If it could be named, <tt>kind</tt> says what \
            it is and <tt>reason</tt> says why. Rows for one-off runs, the always-on base load \
            and what is unexplained follow, so that the energy adds up to the meter's.""";

    public ApplianceRunsNodeFactory() {
        super(DefaultNode.create()
                .name("Appliance Runs")
                .icon("icon.png")
                .shortDescription("Finds what ran, when, and for how many kWh.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.SAME_SIGNAL)
                        .addInputTable(
                                EVENTS, Ports.eventsIn("From the Load Event Detector or the VAD Post-Processor."))
                        .addOutputTable("Runs", RUNS)
                        .addOutputTable("Appliances", APPLIANCES)
                        .addOutputTable(
                                "Unpaired events",
                                Ports.eventsOut("The events that found no partner, with any columns added to them.")))
                .model(Plan.model(Parameters.class, ApplianceRunsNodeFactory::plan))
                .keywords("NILM", "load events", "energy", "kWh", "disaggregation", "consumption", "pairing"));
    }

    private static Plan<Result> plan(Inputs inputs) {
        EventInput input = inputs.events(1, EVENTS);
        return new Plan<>(
                task -> {
                    List<Sourced<Event>> events = input.events(task);
                    Consumption found = RunFinder.find(task.signal(), Sourced.values(events), task.work());
                    return new Result(found, Sourced.traced(found.unpaired(), event -> event, events));
                },
                List.of(
                        inputs.table(RunTable.COLUMNS)
                                .of(result -> result.found().runs()),
                        inputs.table(ApplianceTable.COLUMNS)
                                .of(result -> result.found().appliances()),
                        inputs.eventTable(input, (Event event) -> event).of(Result::unpaired)));
    }

    private record Result(Consumption found, List<Sourced<Event>> unpaired) {}

    @LoadDefaultsForAbsentFields
    static final class Parameters extends FollowerParameters {}
}
