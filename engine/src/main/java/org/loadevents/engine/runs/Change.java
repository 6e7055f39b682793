package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/**
 * An event, measured between the settled levels on either side of it. Single samples would be too noisy to pair by.
 *
 * @param position its place among the changes of its stretch
 * @param start the sample at which it starts
 * @param end the sample at which it ends
 * @param vars the change of reactive power; 0 if that was not measured
 * @param noise how uncertain the levels are, in W
 * @param inrush the logarithm of its peak over its settled size; 0 with no overshoot
 * @param ramp whether the power took its time between the levels, as a variable-speed load's does
 */
record Change(
        Event event,
        int position,
        int start,
        int end,
        double before,
        double after,
        double vars,
        double noise,
        double inrush,
        boolean ramp) {

    private static final double SETTLED_SECONDS = 15;
    private static final double SHORTEST_RAMP_SECONDS = 6;

    /** Measures events that are in time order, inside the stretch, and do not overlap. */
    static List<Change> measured(Signal signal, Stretch stretch, List<Event> events) {
        int reach = signal.samples(SETTLED_SECONDS);
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            int start = signal.indexAt(event.startMicros());
            int end = signal.indexAt(event.endMicros());
            int previous = i == 0 ? stretch.from() : changes.get(i - 1).end;
            int next = i + 1 == events.size()
                    ? stretch.to() - 1
                    : signal.indexAt(events.get(i + 1).startMicros());
            int first = Math.max(previous, start - reach);
            int last = Math.min(next, end + reach);
            Sorted before = Sorted.of(signal::p, first, start);
            Sorted after = Sorted.of(signal::p, end, last);
            double vars = signal.hasReactive()
                    ? Sorted.of(signal::q, end, last).median()
                            - Sorted.of(signal::q, first, start).median()
                    : 0;
            Sorted during = Sorted.of(signal::p, start, end);
            double size = after.median() - before.median();
            double peak = Math.max(during.highest(), after.highest()) - before.median();
            int underWay = during.countBetween(before.median() + 0.1 * size, before.median() + 0.9 * size);
            changes.add(new Change(
                    event,
                    i,
                    start,
                    end,
                    before.median(),
                    after.median(),
                    vars,
                    Math.hypot(before.spread(), after.spread()),
                    size > 0 ? Math.log(peak / size) : 0,
                    underWay > 1 && underWay * signal.intervalSeconds() >= SHORTEST_RAMP_SECONDS));
        }
        return changes;
    }

    /** Positive for a rise. */
    double watts() {
        return after - before;
    }

    /** The phase angle of the load that switched, in radians; the same for its rise and its fall. */
    double angle() {
        return Math.atan(vars / watts());
    }

    /** The time from the start of this change to the end of a later one. */
    double secondsTo(Change later) {
        return (double) (later.event.endMicros() - event.startMicros()) / Signal.MICROS_PER_SECOND;
    }
}
