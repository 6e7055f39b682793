package org.loadevents.knime.detector;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.stream.FinishedDay;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.output.Summary;
import org.loadevents.knime.output.VerdictColumns;
import org.loadevents.knime.parameters.DetectorParameters;
import org.loadevents.knime.parameters.EdgeParameters;
import org.loadevents.knime.parameters.MotifParameters;
import org.loadevents.knime.parameters.PostProcessingParameters;
import org.loadevents.knime.parameters.Preset;
import org.loadevents.knime.parameters.Sections;
import org.loadevents.knime.parameters.SelectionParameters;
import org.loadevents.knime.parameters.StageParameters;
import org.loadevents.knime.parameters.ThresholdParameters;
import org.loadevents.knime.parameters.TrendParameters;
import org.loadevents.knime.parameters.WindowParameters;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.reading.MeterEvents;

/** The whole method in one node. */
public final class LoadEventDetectorNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds when appliances switch on, off or between levels, from a building's total power. It sees both
            sudden steps and transitions that take up to a minute, and needs no labels and no training. Connect the
            Meter Reader, or any table with a time and a power column, and execute. Then look at the result with Event
            Plot, or find what ran with Machine Finder. The setting most worth changing is the smallest change.</p>
            <p>The node finds sudden edges, and looks for gradual changes with windows of several lengths. Each thing
            that these see is a <i>candidate</i>. It removes candidates of implausible shape, learns which patterns
            recur (<i>motifs</i>), chooses among overlapping candidates by those patterns, and removes what is only
            the fluctuation of a restless load. Each of these stages is also a node of its own, and their chain gives
            the same events.</p>
            <p>The method is that of Liu, Zhang, Luan, Liu and Yu, "Multi-timescale Event Detection in Nonintrusive
            Load Monitoring based on MDL Principle", with a few additions that can be switched off.</p>""";

    private static final String SUMMARY = """
            A row for each meter: its <tt>events</tt>, the <tt>samples</tt> that were analysed and their \
            <tt>interval_s</tt>; how its <tt>time</tt>, <tt>unit</tt> and <tt>logging</tt> were understood; the \
            <tt>rows</tt> that were read, and how many of them were <tt>without_time</tt>, had \
            <tt>stray_times</tt>, were <tt>out_of_order</tt> or <tt>duplicates</tt>, or had \
            <tt>missing_values</tt> or <tt>absurd_values</tt>; its <tt>clock_changes</tt>, \
            <tt>bridged_samples</tt> and <tt>gaps</tt>; and all its <tt>warnings</tt>. A meter that could not be \
            analysed has only a warning that says why.""";

    private static final String CANDIDATES = """
            All that the edge detector and each window saw, in the columns of the first output, with the \
            <tt>reason</tt> where a filter removed it. Event Plot shows these around a selected event.""";

    public LoadEventDetectorNodeFactory() {
        super(DefaultNode.create()
                .name("Load Event Detector")
                .icon("icon.png")
                .shortDescription("Finds when appliances switch in a power signal.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.ANY_SIGNAL)
                        .addOutputTable(
                                "Events", Ports.eventsOut("A row for each event, in time order for each meter."))
                        .addOutputTable("Summary", SUMMARY)
                        .addOutputTable("Fluctuation", Ports.FLUCTUATION)
                        .addOutputTable("Candidates", CANDIDATES))
                .model(Plan.model(Parameters.class, LoadEventDetectorNodeFactory::plan))
                .keywords(
                        "NILM",
                        "event detection",
                        "power",
                        "energy",
                        "smart meter",
                        "appliance",
                        "switching",
                        "change point"));
    }

    private static Plan<Part> plan(Inputs inputs) {
        Settings settings = inputs.settings();
        Plan.InParts<Part> analysis = (meter, work, results) -> {
            AtomicInteger events = new AtomicInteger();
            MeterSummary summary = MeterEvents.stream(meter, settings, work, (chunk, day) -> {
                events.addAndGet(day.events().size());
                results.accept(
                        chunk,
                        new Part(day.events(), day.postProcessing().fluctuation(), candidatesOf(day), List.of()));
            });
            results.accept(
                    summary.withoutSamples(),
                    new Part(List.of(), List.of(), List.of(), List.of(Summary.of(summary, events.get()))));
            return summary;
        };
        return new Plan<>(
                analysis,
                List.of(
                        inputs.table(EventTable.COLUMNS).of(Part::events),
                        inputs.table(List.of(Summary.EVENTS))
                                .with(Summary.OF_READING)
                                .of(Part::summary, problem -> List.of(Summary.ofLeftOut(problem))),
                        inputs.table(VerdictColumns.SEGMENT).of(Part::fluctuation),
                        inputs.table(EventTable.COLUMNS.stream()
                                        .map(column -> column.from(Verdict::event))
                                        .toList())
                                .with(VerdictColumns.REASON)
                                .of(Part::candidates)));
    }

    /** Each candidate with the verdict of the last filter that saw it, and the events that the selector joined or cut. */
    static List<Verdict> candidatesOf(FinishedDay day) {
        List<Verdict> chosen = day.postProcessing().verdicts();
        Map<Event, Verdict> later = new HashMap<>();
        chosen.forEach(verdict -> later.put(Sourced.unlabelled(verdict.event()), verdict));
        List<Verdict> seen = day.candidates().stream()
                .map(verdict -> later.getOrDefault(Sourced.unlabelled(verdict.event()), verdict))
                .toList();
        Set<Verdict> listed = new HashSet<>(seen);
        return Stream.concat(seen.stream(), chosen.stream().filter(verdict -> !listed.contains(verdict)))
                .sorted(Comparator.comparing(Verdict::event, Event.IN_TIME_ORDER))
                .toList();
    }

    /** The rows that a day adds to the tables; or, after a meter's last day, its summary. */
    private record Part(
            List<Event> events, List<Interval> fluctuation, List<Verdict> candidates, List<Summary> summary) {}

    @LoadDefaultsForAbsentFields
    static final class Parameters extends DetectorParameters {
        ThresholdParameters threshold = new ThresholdParameters();

        @Widget(title = "Preset", description = """
            Whether to use the rules that this extension adds to the published method. Each has its own switch \
            further down.""", advanced = true)
        @ValueSwitchWidget
        @ValueReference(Preset.Chosen.class)
        @Layout(Sections.Detection.class)
        Preset preset = Preset.DEFAULT;

        @Layout(Sections.Edge.class)
        EdgeParameters edges = new EdgeParameters();

        @Layout(Sections.Window.class)
        WindowParameters windows = new WindowParameters();

        @Layout(Sections.Trend.class)
        TrendParameters trend = new TrendParameters();

        @Layout(Sections.Motif.class)
        MotifParameters motifs = new MotifParameters();

        @Layout(Sections.Selection.class)
        SelectionParameters selection = new SelectionParameters();

        @Layout(Sections.PostProcessing.class)
        PostProcessingParameters postProcessing = new PostProcessingParameters();

        @Override
        protected List<StageParameters> stages() {
            return List.of(threshold, edges, windows, trend, motifs, selection, postProcessing);
        }

        @Override
        public Settings settings() {
            return preset.applyTo(super.settings());
        }
    }
}
