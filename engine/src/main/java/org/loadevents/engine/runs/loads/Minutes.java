package org.loadevents.engine.runs.loads;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.engine.numeric.Ranks;
import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.signal.Signal;

/**
 * A signal cut into minutes, which makes rules on slow things the same at any sample rate. No minute spans a gap, so the
 * last of a stretch may be short. If samples are more than a minute apart, each is a "minute".
 */
public final class Minutes {
    /** A minute is judged by samples about this far apart, which is as often as the slower meters read. */
    private static final double STRIDE_SECONDS = 6;

    private final Signal signal;
    private final int stride;
    private final int[] bounds;
    private final double[] jitter;

    public Minutes(Signal signal) {
        this.signal = signal;
        this.stride = signal.samples(STRIDE_SECONDS);
        int length = signal.samples(Seconds.PER_MINUTE);
        IntStream starts = signal.stretches().stream()
                .flatMapToInt(stretch -> IntStream.iterate(stretch.from(), i -> i < stretch.to(), i -> i + length));
        this.bounds = IntStream.concat(starts, IntStream.of(signal.size())).toArray();
        this.jitter = measureJitter();
    }

    public Signal signal() {
        return signal;
    }

    public int size() {
        return bounds.length - 1;
    }

    /** The length of a whole minute. */
    public double seconds() {
        return signal.samples(Seconds.PER_MINUTE) * signal.intervalSeconds();
    }

    /** How many minutes a duration takes, and at least one. */
    public int count(double seconds) {
        return (int) Math.max(1, Math.round(seconds / seconds()));
    }

    /** A minute's first sample. */
    public int from(int minute) {
        return bounds[minute];
    }

    /** The sample after a minute's last. */
    public int to(int minute) {
        return bounds[minute + 1];
    }

    /** A minute's middle sample. */
    public int middle(int minute) {
        return (from(minute) + to(minute) - 1) / 2;
    }

    /** Whether a minute is the first of its stretch. */
    public boolean followsGap(int minute) {
        return signal.stretchOf(from(minute)).from() == from(minute);
    }

    /** The minute that holds a sample. */
    public int at(int sample) {
        int found = Arrays.binarySearch(bounds, sample);
        return found >= 0 ? found : -found - 2;
    }

    /** The time from the start of one minute to that of another, gaps included. */
    public double secondsBetween(int minute, int later) {
        return Seconds.between(signal.timeMicros(from(minute)), signal.timeMicros(from(later)));
    }

    /** For each minute, the power that a share of it stays below once some runs are taken out, in W. */
    public double[] levelsWithout(List<Draw> runs, double share) {
        double[] levels = new double[size()];
        double[] values = new double[signal.samples(Seconds.PER_MINUTE)];
        CombinedPower taken = new CombinedPower(runs);
        for (int minute = 0; minute < levels.length; minute++) {
            int count = 0;
            for (int i = from(minute); i < to(minute); i += stride) {
                values[count++] = signal.p(i) - taken.advanceTo(i);
            }
            levels[minute] = Ranks.select(values, count, (int) (share * count));
        }
        return levels;
    }

    /** How far the power moves within twelve seconds, in W: the median over a minute, which one switching leaves alone. */
    public double jitter(int minute) {
        return jitter[minute];
    }

    private double[] measureJitter() {
        double[] medians = new double[size()];
        double[] values = new double[signal.samples(Seconds.PER_MINUTE)];
        for (int minute = 0; minute < medians.length; minute++) {
            int count = 0;
            for (int i = from(minute); i < to(minute); i += stride) {
                double before = signal.p(Math.max(0, i - stride));
                double after = signal.p(Math.min(signal.size() - 1, i + stride));
                values[count++] =
                        Math.max(signal.p(i), Math.max(before, after)) - Math.min(signal.p(i), Math.min(before, after));
            }
            medians[minute] = Ranks.select(values, count, count / 2);
        }
        return medians;
    }
}
