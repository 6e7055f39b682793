package org.loadevents.engine.runs.energy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.loadevents.engine.runs.loads.Level;
import org.loadevents.engine.signal.Signal;

/** The intervals of time that hold samples, and the energy in each. A sample counts where its time falls. */
public final class Intervals {
    private final Signal signal;
    private final long[] starts;

    /** The first sample of each interval, and the signal's size. */
    private final int[] bounds;

    /**
     * Cuts a signal.
     *
     * @param startOf gives the start of the interval that holds a time, and never an earlier one for a later time
     */
    public Intervals(Signal signal, LongUnaryOperator startOf) {
        this.signal = signal;
        IntStream.Builder firsts = IntStream.builder();
        for (int first = 0; first < signal.size(); first = firstOfNext(first, startOf)) {
            firsts.add(first);
        }
        this.bounds = firsts.add(signal.size()).build().toArray();
        this.starts = new long[bounds.length - 1];
        Arrays.setAll(starts, i -> startOf.applyAsLong(signal.timeMicros(bounds[i])));
    }

    /** Doubles its stride and then halves it, so that a long interval costs few readings of the clock. */
    private int firstOfNext(int first, LongUnaryOperator startOf) {
        long start = startOf.applyAsLong(signal.timeMicros(first));
        IntPredicate inside = i -> startOf.applyAsLong(signal.timeMicros(i)) <= start;
        int last = first;
        long stride = 1;
        while (last + stride < signal.size() && inside.test((int) (last + stride))) {
            last += (int) stride;
            stride *= 2;
        }
        for (stride /= 2; stride > 0; stride /= 2) {
            if (last + stride < signal.size() && inside.test((int) (last + stride))) {
                last += (int) stride;
            }
        }
        return last + 1;
    }

    public int size() {
        return starts.length;
    }

    public long startMicros(int interval) {
        return starts[interval];
    }

    /** The meter's own energy in each, in Wh. */
    public double[] metered() {
        double[] energies = new double[size()];
        Arrays.setAll(
                energies,
                i -> new Level(bounds[i], bounds[i + 1], signal.meanP(bounds[i], bounds[i + 1] - bounds[i]))
                        .energyWh(signal));
        return energies;
    }

    /** The energy of some levels in each, in Wh. */
    public double[] energies(List<Level> levels) {
        double[] energies = new double[size()];
        for (Level level : levels) {
            int found = Arrays.binarySearch(bounds, level.from());
            for (int i = found >= 0 ? found : -found - 2; i < size() && bounds[i] < level.to(); i++) {
                energies[i] += new Level(
                                Math.max(level.from(), bounds[i]), Math.min(level.to(), bounds[i + 1]), level.watts())
                        .energyWh(signal);
            }
        }
        return energies;
    }
}
