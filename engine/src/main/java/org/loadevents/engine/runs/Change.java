package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/**
 * A switch, measured between the settled levels on either side of it. Single samples would be too noisy to pair by.
 *
 * @param events nearly always one; in time order
 * @param position its place among the changes of its stretch
 * @param start the sample at which it starts
 * @param end the sample at which it ends
 * @param before the level before it, in W
 * @param watts its size; positive for a rise
 * @param angle the phase angle of the load that switched, the same for its rise and its fall; 0 with no reactive power
 * @param noise how uncertain its size is, in W
 * @param inrush the logarithm of a rise's peak over its size; 0 with no overshoot
 * @param unrest the logarithm of how much more restless the power is on its higher side than on its lower
 * @param meanWatts the mean power during it, less the level before
 * @param ramp whether the power took its time between the levels, as a variable-speed load's does
 */
record Change(
        List<Event> events,
        int position,
        int start,
        int end,
        double before,
        double watts,
        double angle,
        double noise,
        double inrush,
        double unrest,
        double meanWatts,
        boolean ramp) {

    private static final double LEVEL_SECONDS = 30;
    private static final double SHORTEST_RAMP_SECONDS = 6;

    /** Restlessness is the mean change over a short lag, in the time next to an event, plus what any meter shows. */
    private static final double UNREST_SECONDS = 120;

    private static final double LAG_SECONDS = 5;
    private static final double CALM_WATTS = 2;

    /** The samples from one end of an event outwards, as far as the next event; {@code reach} is negative before it. */
    private record Side(Signal signal, int edge, int reach) {
        Sorted levels(IntToDoubleFunction power) {
            int far = edge + within(LEVEL_SECONDS);
            return Sorted.of(power, Math.min(edge, far), Math.max(edge, far));
        }

        double restlessness() {
            int first = Math.min(edge, edge + within(UNREST_SECONDS));
            int span = Math.abs(within(UNREST_SECONDS));
            int lag = Math.min(signal.samples(LAG_SECONDS), span / 2);
            double sum = 0;
            for (int i = first + lag; i <= first + span; i++) {
                sum += Math.abs(signal.p(i) - signal.p(i - lag));
            }
            return CALM_WATTS + sum / (span - lag + 1);
        }

        private int within(double seconds) {
            return Integer.signum(reach) * Math.min(Math.abs(reach), signal.samples(seconds));
        }
    }

    /** Measures switches whose events are in time order, inside the stretch, and do not overlap. */
    static List<Change> measured(Signal signal, Stretch stretch, List<List<Event>> switches) {
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < switches.size(); i++) {
            List<Event> events = switches.get(i);
            int start = signal.indexAt(events.get(0).startMicros());
            int end = signal.indexAt(events.get(events.size() - 1).endMicros());
            int previous = i == 0 ? stretch.from() : changes.get(i - 1).end;
            int next = i + 1 == switches.size()
                    ? stretch.to() - 1
                    : signal.indexAt(switches.get(i + 1).get(0).startMicros());
            Side left = new Side(signal, start, previous - start);
            changes.add(measured(signal, events, i, left, new Side(signal, end, next - end)));
        }
        return changes;
    }

    private static Change measured(Signal signal, List<Event> events, int position, Side left, Side right) {
        Sorted before = left.levels(signal::p);
        Sorted during = Sorted.of(signal::p, left.edge, right.edge);
        Sorted after = right.levels(signal::p);
        double level = before.median();
        double watts = after.median() - level;
        double vars = signal.hasReactive()
                ? right.levels(signal::q).median() - left.levels(signal::q).median()
                : 0;
        int underWay = during.countBetween(level + 0.1 * watts, level + 0.9 * watts);
        return new Change(
                events,
                position,
                left.edge,
                right.edge,
                level,
                watts,
                watts == 0 ? 0 : Math.atan(vars / watts),
                Math.hypot(before.spread(), after.spread()),
                watts > 0 ? Math.log((Math.max(during.highest(), after.highest()) - level) / watts) : 0,
                Math.signum(watts) * Math.log(right.restlessness() / left.restlessness()),
                Metered.mean(signal, Math.min(left.edge + 1, right.edge), right.edge + 1) - level,
                underWay > 1 && underWay * signal.intervalSeconds() >= SHORTEST_RAMP_SECONDS);
    }

    long startMicros() {
        return events.get(0).startMicros();
    }

    long endMicros() {
        return events.get(events.size() - 1).endMicros();
    }

    double after() {
        return before + watts;
    }

    /** The time from the start of this change to the end of a later one. */
    double secondsTo(Change later) {
        return (double) (later.endMicros() - startMicros()) / Signal.MICROS_PER_SECOND;
    }
}
