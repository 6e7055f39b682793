package org.loadevents.tables.cleaning;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.signal.Signal;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;

/**
 * One meter, cleaned, with all that was dropped, bridged or assumed on the way.
 *
 * @param name empty if the table is of one meter
 * @param unit that the power was read in; the signal is in W
 */
public record Meter(
        String name,
        Signal signal,
        TimeAxis axis,
        PowerUnit unit,
        Logging logging,
        Map<Count, Long> counts,
        List<Message> warnings) {

    public Meter {
        counts = Map.copyOf(counts);
        warnings = List.copyOf(warnings);
    }

    /** All but the samples. */
    public MeterSummary summary() {
        int size = signal.size();
        return new MeterSummary(
                name,
                axis,
                unit,
                logging,
                signal.intervalMicros(),
                size,
                size == 0 ? 0 : signal.timeMicros(0),
                size == 0 ? 0 : signal.timeMicros(size - 1),
                counts,
                warnings);
    }

    public long count(Count what) {
        return counts.getOrDefault(what, 0L);
    }

    /**
     * Reads a row of an event table back into engine time. In an hour that the clock repeated, it takes the pass in
     * which the power changes as the row says or, if the row does not say, in which it moves most.
     *
     * @param deltaP the row's {@code delta_p}, or NaN
     * @throws InputException if the end is before the start, or the kind of time does not fit
     */
    public Interval intervalOf(Time start, Time end, double deltaP) {
        List<Long> ends = axis.meaningsOf(end);
        return axis.meaningsOf(start).stream()
                .flatMap(from -> ends.stream().filter(to -> to >= from).map(to -> new Interval(from, to)))
                .min(Comparator.comparingDouble(Interval::durationSeconds)
                        .thenComparingDouble(interval -> misfit(interval, deltaP)))
                .orElseThrow(() -> new InputException(
                        Message.of("An event ends at %s, before its start at %s.", end.text(), start.text())));
    }

    /** Whether both ends lie within one sample interval of a sample: not outside the recording or deep in a gap. */
    public boolean covers(Interval interval) {
        return signal.size() > 0
                && Stream.of(interval.startMicros(), interval.endMicros())
                        .allMatch(time ->
                                Math.abs(signal.timeMicros(signal.indexAt(time)) - time) <= signal.intervalMicros());
    }

    /** Measures the event between the samples nearest to the ends of an interval that this meter {@link #covers}. */
    public Event eventOver(Interval interval, Event.Kind kind, double windowSeconds) {
        return Event.measured(
                signal,
                signal.indexAt(interval.startMicros()),
                signal.indexAt(interval.endMicros()),
                kind,
                windowSeconds);
    }

    private double misfit(Interval interval, double deltaP) {
        if (!covers(interval)) {
            return Double.POSITIVE_INFINITY;
        }
        if (!Double.isNaN(deltaP)) {
            return Math.abs(eventOver(interval, Event.Kind.LONG, 0).deltaP() - deltaP);
        }
        // A label that is an instant has no range of its own.
        long margin = interval.durationSeconds() == 0 ? 2 * signal.intervalMicros() : 0;
        Interval around = new Interval(interval.startMicros() - margin, interval.endMicros() + margin);
        return -eventOver(around, Event.Kind.LONG, 0).rangeP();
    }
}
