package org.loadevents.engine.signal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One meter's power at a fixed interval, in stretches with gaps between them. A gap takes no memory. Times are
 * microseconds from any origin.
 *
 * <p>A year of samples is too large to copy, so a signal keeps the arrays it is given; do not change them afterwards.
 */
public final class Signal {
    public static final long MICROS_PER_SECOND = 1_000_000;

    private final long intervalMicros;
    private final List<Stretch> stretches;
    private final double[] watts;
    private final double @Nullable [] vars;
    private final int size;

    private Signal(long intervalMicros, List<Stretch> stretches, double[] watts, double @Nullable [] vars) {
        if (intervalMicros <= 0) {
            throw new IllegalArgumentException("The sample interval must be positive.");
        }
        this.intervalMicros = intervalMicros;
        this.stretches = List.copyOf(stretches);
        this.watts = watts;
        this.vars = vars;
        this.size =
                stretches.isEmpty() ? 0 : stretches.get(stretches.size() - 1).to();
        requireConsecutiveStretches();
        requireFinite(watts);
        if (vars != null) {
            requireFinite(vars);
        }
    }

    /** Active power once a second from time 0. */
    public static Signal of(double... watts) {
        return regular(0, MICROS_PER_SECOND, watts, null);
    }

    /** A signal with no gap; {@code vars} is the reactive power, if it was measured. */
    public static Signal regular(long startMicros, long intervalMicros, double[] watts, double @Nullable [] vars) {
        List<Stretch> whole = watts.length == 0 ? List.of() : List.of(new Stretch(0, watts.length, startMicros));
        return new Signal(intervalMicros, whole, watts, vars);
    }

    /** A signal whose stretches follow one another in the arrays from index 0. The arrays may have room to spare. */
    public static Signal withGaps(
            long intervalMicros, List<Stretch> stretches, double[] watts, double @Nullable [] vars) {
        return new Signal(intervalMicros, stretches, watts, vars);
    }

    public int size() {
        return size;
    }

    /** Active power in W. */
    public double p(int index) {
        return watts[index];
    }

    /** Reactive power in var; NaN if it was not measured. */
    public double q(int index) {
        return vars == null ? Double.NaN : vars[index];
    }

    /** The mean active power of {@code count} samples from an index on. */
    public double meanP(int from, int count) {
        double sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += watts[i];
        }
        return sum / count;
    }

    public boolean hasReactive() {
        return vars != null;
    }

    public long intervalMicros() {
        return intervalMicros;
    }

    public double intervalSeconds() {
        return (double) intervalMicros / MICROS_PER_SECOND;
    }

    /** The number of sample intervals nearest to a duration, and at least one. */
    public int samples(double seconds) {
        return (int) Math.max(1, Math.min(size, Math.round(seconds / intervalSeconds())));
    }

    public List<Stretch> stretches() {
        return stretches;
    }

    /** The stretch that holds a sample. */
    public Stretch stretchOf(int index) {
        int low = 0;
        int high = stretches.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (stretches.get(middle).to() <= index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return stretches.get(low);
    }

    public long timeMicros(int index) {
        Stretch stretch = stretchOf(index);
        return stretch.startMicros() + (index - stretch.from()) * intervalMicros;
    }

    /** The sample nearest to a time, which may lie in a gap or outside the signal. The signal must not be empty. */
    public int indexAt(long micros) {
        int low = 0;
        int high = stretches.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (stretches.get(middle).startMicros() <= micros) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Stretch stretch = stretches.get(low);
        long steps = Math.max(0, micros - stretch.startMicros() + intervalMicros / 2) / intervalMicros;
        if (steps < stretch.size()) {
            return stretch.from() + (int) steps;
        }
        int last = stretch.to() - 1;
        boolean nextIsNearer = last + 1 < size && timeMicros(last + 1) - micros < micros - timeMicros(last);
        return nextIsNearer ? last + 1 : last;
    }

    private void requireConsecutiveStretches() {
        int next = 0;
        long lastMicros = Long.MIN_VALUE;
        for (Stretch stretch : stretches) {
            if (stretch.from() != next || stretch.startMicros() <= lastMicros) {
                throw new IllegalArgumentException(stretch + " does not follow the stretch before it.");
            }
            next = stretch.to();
            lastMicros = stretch.startMicros() + (stretch.size() - 1) * intervalMicros;
        }
    }

    private void requireFinite(double[] values) {
        if (values.length < size) {
            throw new IllegalArgumentException("Expected " + size + " samples but got " + values.length + ".");
        }
        for (int i = 0; i < size; i++) {
            if (!Double.isFinite(values[i])) {
                throw new IllegalArgumentException("Sample " + i + " is " + values[i] + "; leave a gap instead.");
            }
        }
    }
}
