package org.loadevents.knime.machines;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.loadevents.engine.runs.Appliance;
import org.loadevents.engine.runs.Cycle;
import org.loadevents.engine.runs.Disaggregation;
import org.loadevents.engine.runs.IntervalEnergy;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.parameters.FollowerParameters;
import org.loadevents.knime.parameters.Sections;
import org.loadevents.tables.output.ApplianceTable;
import org.loadevents.tables.output.CycleTable;
import org.loadevents.tables.output.SeriesTable;

/** Parts a meter's energy among its machines. */
public final class MachineFinderNodeFactory extends DefaultNodeFactory {
    private static final String EVENTS = "Events";

    private static final String DESCRIPTION = """
            <p>Tells which machines ran, when, and for how many kWh. It needs no labels and no training. Connect the
            signal and the events that the Load Event Detector found in it, and execute. A week of readings or more
            gives the best result.</p>
            <p>Parts that keep running together, such as a dishwasher's heater and pump, count as one machine, and one
            use of it is a <i>cycle</i>. A machine gets a name only if its power, duration and rhythm clearly fit one
            kind. The others are numbered. Two loads that switch alike are taken for one.</p>""";

    private static final String MACHINES = """
            A row for each machine, with the largest energy first: its number as <tt>appliance</tt>, its power \
            <tt>typical_p</tt> (W), <tt>runs_per_day</tt>, <tt>typical_duration_s</tt>, <tt>energy_kwh</tt>, and \
            its <tt>share</tt> of the meter's energy, where 1 is all. If it could be named, <tt>kind</tt> says what \
            it is and <tt>reason</tt> says why. The last rows are for one-off runs, the always-on base load and \
            what is unexplained, so that the energy adds up to the meter's.""";
    private static final String CYCLES = """
            A row for each use of a machine: its <tt>appliance</tt>, <tt>start</tt>, <tt>end</tt>, \
            <tt>duration_s</tt>, <tt>energy_wh</tt> and highest power <tt>peak_p</tt> (W).""";
    private static final String SERIES = """
            The energy <tt>energy_wh</tt> of each <tt>appliance</tt> in each interval, which begins at \
            <tt>start</tt>. The rows of one interval add up to the meter. Use this table to apply a tariff.""";

    public MachineFinderNodeFactory() {
        super(DefaultNode.create()
                .name("Machine Finder")
                .icon("icon.png")
                .shortDescription("Finds and names the machines behind a meter, with their cycles and their kWh.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.SAME_SIGNAL)
                        .addInputTable(EVENTS, Ports.eventsIn("From the Load Event Detector."))
                        .addOutputTable("Machines", MACHINES)
                        .addOutputTable("Cycles", CYCLES)
                        .addOutputTable("Series", SERIES))
                .model(Plan.model(Parameters.class, MachineFinderNodeFactory::plan))
                .keywords("NILM", "load events", "energy", "kWh", "disaggregation", "appliance", "cycle", "tariff"));
    }

    private static Plan<Result> plan(Parameters parameters, Inputs inputs) {
        EventInput input = inputs.events(1, EVENTS);
        return new Plan<>(
                task -> {
                    Disaggregation found =
                            Disaggregation.of(task.signal(), Sourced.values(input.events(task)), task.work());
                    return new Result(
                            found.consumption().appliances(),
                            found.cycles(),
                            SeriesTable.rows(found, task.meter().axis(), parameters.everySeconds));
                },
                List.of(
                        inputs.table(ApplianceTable.COLUMNS)
                                .withRowIds("Machine")
                                .of(Result::machines),
                        inputs.table(CycleTable.COLUMNS).withRowIds("Cycle").of(Result::cycles),
                        inputs.table(SeriesTable.COLUMNS).withRowIds("Interval").of(Result::series)));
    }

    private record Result(List<Appliance> machines, List<Cycle> cycles, List<IntervalEnergy> series) {}

    @LoadDefaultsForAbsentFields
    static final class Parameters extends FollowerParameters {
        @Widget(title = "Length of each interval (s)", description = """
                The third table gives each machine's energy in intervals of this length: 900 for quarters of an \
                hour, 3600 for hours, 86400 for days. Days begin at midnight, and weeks on Monday.""")
        @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
        @Layout(Sections.Series.class)
        int everySeconds = SeriesTable.DEFAULT_SECONDS;

        @Override
        protected void check() {
            SeriesTable.checkInterval(everySeconds);
        }
    }
}
