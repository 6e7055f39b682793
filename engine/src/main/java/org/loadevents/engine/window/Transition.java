package org.loadevents.engine.window;

import org.loadevents.engine.event.Segment;
import org.loadevents.engine.signal.Signal;

/** The rule for an event's start and end. A window blurs a transition by its own width; this takes the blur off. */
final class Transition {
    private static final double SLOWEST_SECONDS = 40;
    private static final double SLOWEST_SHARE = 0.15;

    private Transition() {}

    /**
     * The part of a segment in which the power moves. Both ends are trimmed for as long as they move more slowly than a
     * threshold in 40 s, and then than 15% of the whole's pace.
     *
     * @param direction 1 for a rise, -1 for a fall
     */
    static Segment within(Signal signal, Segment blurred, int direction, double threshold) {
        double slowest = threshold * signal.intervalSeconds() / SLOWEST_SECONDS;
        Segment rough = bestGain(signal, blurred, direction, slowest);
        double pace = Math.abs(signal.p(rough.last()) - signal.p(rough.first())) / Math.max(1, rough.size() - 1);
        return bestGain(signal, rough, direction, Math.max(slowest, pace * SLOWEST_SHARE));
    }

    /** The part with the largest change after each sample has paid a toll: a maximum subarray, found in one pass. */
    private static Segment bestGain(Signal signal, Segment segment, int direction, double toll) {
        int from = segment.first();
        int first = from;
        int last = from;
        double best = 0;
        for (int i = from + 1; i <= segment.last(); i++) {
            double gain = direction * (signal.p(i) - signal.p(from)) - toll * (i - from);
            if (gain > best) {
                best = gain;
                first = from;
                last = i;
            } else if (gain <= 0) {
                from = i;
            }
        }
        return new Segment(first, last);
    }
}
