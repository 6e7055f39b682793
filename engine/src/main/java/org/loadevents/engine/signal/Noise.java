package org.loadevents.engine.signal;

import org.loadevents.engine.numeric.Ranks;

/**
 * Estimates the standard deviation of the noise in a block of samples. Steps do not count, however often they come,
 * and nor do ramps: only power that never rests is noise.
 */
final class Noise {
    /** The lower quartile of the absolute differences of white noise with a standard deviation of 1. */
    private static final double QUARTILE_PER_SIGMA = 0.3186 * Math.sqrt(2);

    /** The median of its absolute second differences. */
    private static final double MEDIAN_PER_SIGMA = 0.6745 * Math.sqrt(6);

    /** A shorter block counts as if calm samples filled it up to this many. */
    private static final int FEWEST_DIFFERENCES = 16;

    private static final double WANDER_SECONDS = 3;

    /** Wander beyond so many times the harmless is a load that switches every few seconds, such as a hob. */
    private static final double MOST_WANDER = 15;

    private Noise() {}

    /**
     * The estimate for the samples from one index up to another, or 0 if it is no more than harmless. In most blocks too
     * few differences are above that to look further.
     */
    static double in(Signal signal, int from, int to, double harmless, double[] scratch) {
        double jitter = jitter(signal, from, to, harmless * QUARTILE_PER_SIGMA, scratch) / QUARTILE_PER_SIGMA;
        int lag = signal.samples(WANDER_SECONDS);
        if (lag == 1) {
            return jitter;
        }
        double wander = wander(signal, from, to, lag, harmless * MEDIAN_PER_SIGMA, scratch) / MEDIAN_PER_SIGMA;
        return wander > MOST_WANDER * harmless ? jitter : Math.max(jitter, wander);
    }

    /** From one sample to the next: the lower quartile of the differences, with a ramp's own slope taken off. */
    private static double jitter(Signal signal, int from, int to, double harmless, double[] rough) {
        int above = Math.max(FEWEST_DIFFERENCES, to - from - 1) * 3 / 4;
        if (keepRough(signal, from, to, 0, harmless, rough) <= above) {
            return 0;
        }
        for (int i = from + 1; i < to; i++) {
            rough[i - from - 1] = signal.p(i) - signal.p(i - 1);
        }
        double slope = Ranks.select(rough, to - from - 1, (to - from - 1) / 2);
        int count = keepRough(signal, from, to, slope, harmless, rough);
        return count <= above ? 0 : Ranks.select(rough, count, count - above - 1);
    }

    /** Over some seconds, which only a fast meter shows: the median of the second differences. */
    private static double wander(Signal signal, int from, int to, int lag, double harmless, double[] rough) {
        int above = Math.max(FEWEST_DIFFERENCES, to - from - 2 * lag) / 2;
        int count = 0;
        for (int i = from + lag; i < to - lag; i++) {
            double roughness = Math.abs(signal.p(i + lag) - 2 * signal.p(i) + signal.p(i - lag));
            rough[count] = roughness;
            count += Ranks.isBelow(harmless, roughness);
        }
        return count <= above ? 0 : Ranks.select(rough, count, count - above - 1);
    }

    /** Collects how far the differences depart from a slope, where that is more than harmless, and counts them. */
    private static int keepRough(Signal signal, int from, int to, double slope, double harmless, double[] rough) {
        int count = 0;
        for (int i = from + 1; i < to; i++) {
            double roughness = Math.abs(signal.p(i) - signal.p(i - 1) - slope);
            rough[count] = roughness;
            count += Ranks.isBelow(harmless, roughness);
        }
        return count;
    }
}
