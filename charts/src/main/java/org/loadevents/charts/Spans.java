package org.loadevents.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/** The spans of time that a signal covers and leaves out. */
final class Spans {
    private Spans() {}

    /** From the first sample to the last, and at least one sample interval long. */
    static Interval extent(Signal signal) {
        long start = signal.size() == 0 ? 0 : signal.timeMicros(0);
        return new Interval(
                start, signal.size() < 2 ? start + signal.intervalMicros() : signal.timeMicros(signal.size() - 1));
    }

    /** Each gap, from the sample before it to the sample after it. */
    static List<Interval> gaps(Signal signal) {
        List<Stretch> stretches = signal.stretches();
        return IntStream.range(1, stretches.size())
                .mapToObj(stretches::get)
                .map(next -> new Interval(signal.timeMicros(next.from() - 1), next.startMicros()))
                .toList();
    }

    /** Whether two spans share any time, be it only an end. */
    static boolean touch(Interval a, Interval b) {
        return a.startMicros() <= b.endMicros() && b.startMicros() <= a.endMicros();
    }
}
