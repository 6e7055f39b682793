package org.loadevents.charts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.Detection;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.mdl.ContestedArea;
import org.loadevents.engine.runs.Disaggregation;
import org.loadevents.engine.signal.Signal;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.time.TimeAxis;

/** What is known about one meter: its signal and events, and whatever else is added. Lists may be in any order. */
public final class ChartedMeter {
    private final String name;
    private final Signal signal;
    private final Clock clock;
    private final List<Event> events;
    private List<Interval> fluctuation = List.of();
    private List<Verdict> candidates = List.of();
    private @Nullable List<ContestedArea> contested;
    private MachineData machines = MachineData.NONE;
    private @Nullable Comparison comparison;
    private List<String> rowIds = List.of();

    private ChartedMeter(String name, Signal signal, Clock clock, List<Event> events) {
        this.name = name;
        this.signal = signal;
        this.clock = clock;
        this.events = events;
    }

    static ChartedMeter empty() {
        return new ChartedMeter("", Signal.of(), new Clock(TimeAxis.seconds()), List.of());
    }

    /** A meter with its events alone. */
    public static ChartedMeter of(Meter meter, List<Event> events) {
        List<Event> ordered = events.stream().sorted(Event.IN_TIME_ORDER).toList();
        return new ChartedMeter(meter.name(), meter.signal(), new Clock(meter.axis()), ordered);
    }

    /** A meter with its events and the steps that led to them. */
    public static ChartedMeter of(Meter meter, Detection detection) {
        List<Verdict> verdicts = new ArrayList<>(detection.candidates());
        verdicts.addAll(detection.chosen());
        return of(meter, detection.events())
                .withFluctuation(detection.fluctuation())
                .withCandidates(verdicts)
                .withContested(detection.contested());
    }

    /** A copy that shades the segments in which the power fluctuates. */
    public ChartedMeter withFluctuation(List<Interval> segments) {
        ChartedMeter copy = copy();
        copy.fluctuation = List.copyOf(segments);
        return copy;
    }

    /** A copy that shows what each window saw. Of several verdicts on one candidate, a rejection is shown. */
    public ChartedMeter withCandidates(List<Verdict> verdicts) {
        ChartedMeter copy = copy();
        copy.candidates = List.copyOf(verdicts);
        return copy;
    }

    /** A copy that shows what decided among overlapping candidates. */
    public ChartedMeter withContested(List<ContestedArea> areas) {
        ChartedMeter copy = copy();
        copy.contested = List.copyOf(areas);
        return copy;
    }

    /** A copy that shows misses and false alarms: by F1-mod, or by point F1 within 3 s if all labels are instants. */
    public ChartedMeter withTruth(List<Interval> trueEvents) {
        ChartedMeter copy = copy();
        copy.comparison = Comparison.of(signal, events, trueEvents);
        return copy;
    }

    /** A copy whose page shows which machines used the energy, and when. */
    public ChartedMeter withMachines(Disaggregation found) {
        return withMachines(MachineData.of(found, clock.axis()));
    }

    ChartedMeter withMachines(MachineData data) {
        ChartedMeter copy = copy();
        copy.machines = data;
        return copy;
    }

    /** A copy whose page shares its selection with KNIME. There is one RowID for each event, in time order. */
    public ChartedMeter withRowIds(List<String> ids) {
        if (ids.size() != events.size()) {
            throw new IllegalArgumentException(ids.size() + " RowIDs were given for " + events.size() + " events.");
        }
        ChartedMeter copy = copy();
        copy.rowIds = List.copyOf(ids);
        return copy;
    }

    /** Empty if the events are not rows of a table in KNIME. */
    List<String> rowIds() {
        return rowIds;
    }

    String name() {
        return name;
    }

    Signal signal() {
        return signal;
    }

    Clock clock() {
        return clock;
    }

    /** In time order. */
    List<Event> events() {
        return events;
    }

    List<Interval> fluctuation() {
        return fluctuation;
    }

    List<Verdict> candidates() {
        return candidates;
    }

    /** Null if it is not known where candidates competed. */
    @Nullable
    List<ContestedArea> contested() {
        return contested;
    }

    MachineData machines() {
        return machines;
    }

    /** Null without true events. */
    @Nullable
    Comparison comparison() {
        return comparison;
    }

    private ChartedMeter copy() {
        ChartedMeter copy = new ChartedMeter(name, signal, clock, events);
        copy.fluctuation = fluctuation;
        copy.candidates = candidates;
        copy.contested = contested;
        copy.machines = machines;
        copy.comparison = comparison;
        copy.rowIds = rowIds;
        return copy;
    }
}
