package org.loadevents.engine.baseline;

import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;

/** Turns what a baseline saw into an event, in the same way for both. */
final class Transitions {
    private static final double LONGEST_STEP_SECONDS = 5;
    private static final double TRIM_SHARE = 0.03;

    private Transitions() {}

    /**
     * Takes back the blur of a window or a filter, which F1-mod would punish: each end moves inward for as long as the
     * power stays near its value there. Near is within so many watts, or a small share of the change if that is more.
     */
    static Segment trimmed(Signal signal, Segment seen, double watts) {
        double near = Math.max(watts, TRIM_SHARE * Math.abs(change(signal, seen)));
        int first = seen.first();
        int last = seen.last();
        while (first + 1 < last && Math.abs(signal.p(first + 1) - signal.p(seen.first())) <= near) {
            first++;
        }
        while (first + 1 < last && Math.abs(signal.p(last - 1) - signal.p(seen.last())) <= near) {
            last--;
        }
        return new Segment(first, last);
    }

    /** The power at the end less that at the start, in W. */
    static double change(Signal signal, Segment transition) {
        return signal.p(transition.last()) - signal.p(transition.first());
    }

    /** Neither method knows kinds of event, so the duration decides. */
    static Event measured(Signal signal, Segment transition, int windowSamples) {
        boolean isStep = transition.last() - transition.first() <= signal.samples(LONGEST_STEP_SECONDS);
        return Event.measured(
                signal,
                transition.first(),
                transition.last(),
                isStep ? Event.Kind.STEP : Event.Kind.LONG,
                windowSamples * signal.intervalSeconds());
    }
}
