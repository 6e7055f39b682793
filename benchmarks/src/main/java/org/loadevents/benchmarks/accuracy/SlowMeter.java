package org.loadevents.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/**
 * A meter that gives one sample every few seconds.
 *
 * @param averages whether a sample is the mean of its period, timed at the middle, or the reading at its start
 */
record SlowMeter(int seconds, boolean averages) {
    /** A variant that sees only what this meter would have recorded. */
    Variant feeding(Variant variant) {
        String name = seconds + " s, " + (averages ? "means" : "single readings");
        return new Variant(name, variant.detector().compose(this::record));
    }

    /** An unfinished period at the end of a stretch is left out. */
    Signal record(Signal signal) {
        int period = signal.samples(seconds);
        int used = averages ? period : 1;
        List<Stretch> stretches = new ArrayList<>();
        IntStream.Builder firsts = IntStream.builder();
        int size = 0;
        for (Stretch stretch : signal.stretches()) {
            int count = stretch.size() / period;
            if (count > 0) {
                long start = stretch.startMicros() + (used - 1) * signal.intervalMicros() / 2;
                stretches.add(new Stretch(size, size + count, start));
                IntStream.range(0, count).forEach(i -> firsts.add(stretch.from() + i * period));
                size += count;
            }
        }
        int[] from = firsts.build().toArray();
        return Signal.withGaps(
                period * signal.intervalMicros(),
                stretches,
                means(signal::p, from, used),
                signal.hasReactive() ? means(signal::q, from, used) : null);
    }

    private static double[] means(IntToDoubleFunction power, int[] from, int count) {
        double[] means = new double[from.length];
        for (int i = 0; i < from.length; i++) {
            for (int j = 0; j < count; j++) {
                means[i] += power.applyAsDouble(from[i] + j);
            }
            means[i] /= count;
        }
        return means;
    }
}
