package org.loadevents.engine.fluctuation;

import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Days;
import org.loadevents.engine.signal.Signal;

/** The ranges of the frames around an event, from one frame up to another: what the power does there anyway. */
record Swings(Frames frames, int from, int to) {

    static Swings around(Signal signal, Frames frames, Event event, long reachMicros) {
        int from = frames.reaching(Days.firstSampleFrom(signal, event.startMicros() - reachMicros));
        int end = Days.firstSampleFrom(signal, event.endMicros() + reachMicros + 1);
        int to = Math.max(from, frames.reaching(end));
        return new Swings(frames, from, to < frames.count() && frames.first(to) < end ? to + 1 : to);
    }

    /** The mean range in W, with no frame counting for more than a cap. */
    double mean(double capWatts) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += capped(i, capWatts);
        }
        return sum / count();
    }

    /** The bound of equation 8: the mean range, plus some standard deviations. */
    double bound(double deviations, double capWatts) {
        double mean = mean(capWatts);
        double squares = 0;
        for (int i = from; i < to; i++) {
            double off = capped(i, capWatts) - mean;
            squares += off * off;
        }
        return mean + deviations * Math.sqrt(squares / count());
    }

    /** The share of the frames whose range is wider than this. */
    double shareAbove(double watts) {
        double wider = 0;
        for (int i = from; i < to; i++) {
            wider += frames.range(i) > watts ? 1 : 0;
        }
        return wider / count();
    }

    private double capped(int frame, double capWatts) {
        return frames.range(frame) < capWatts ? frames.range(frame) : capWatts;
    }

    private int count() {
        return Math.max(1, to - from);
    }
}
