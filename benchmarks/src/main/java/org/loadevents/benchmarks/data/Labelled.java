package org.loadevents.benchmarks.data;

import java.util.List;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.runs.Run;
import org.loadevents.engine.signal.Signal;
import org.loadevents.simulator.Recording;
import org.loadevents.simulator.TrueEvent;

/**
 * A signal and what really happened in it.
 *
 * @param runs empty if they are not known
 */
public record Labelled(String name, Signal signal, List<Label> events, List<Run> runs) {
    private static final long SECOND = Signal.MICROS_PER_SECOND;

    /** A true event. */
    public record Label(Interval interval, boolean isLong) {}

    public Labelled {
        events = List.copyOf(events);
        runs = List.copyOf(runs);
    }

    /** What the simulator made, with its reactive power. */
    public static Labelled of(String name, Recording recording) {
        return new Labelled(
                name,
                Signal.regular(0, SECOND, recording.watts(), recording.vars()),
                recording.events().stream()
                        .map(event -> new Label(
                                new Interval(event.start() * SECOND, event.end() * SECOND),
                                event.kind() == TrueEvent.Kind.LONG))
                        .toList(),
                recording.runs().stream()
                        .map(run -> new Run(run.appliance(), run.start() * SECOND, run.end() * SECOND, run.energyWh()))
                        .toList());
    }

    public List<Interval> intervals() {
        return events.stream().map(Label::interval).toList();
    }
}
