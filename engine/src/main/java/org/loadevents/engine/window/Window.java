package org.loadevents.engine.window;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * One window length and its test.
 *
 * @param width its length in samples, at least 2
 * @param critical the two-sided critical value of Student's t with 2 width - 2 degrees of freedom
 */
record Window(double seconds, int width, double critical) {
    /** Inverting the distribution takes longer than scanning an hour of data, and a fleet asks for the same few. */
    private static final Map<Test, Double> CRITICAL = new ConcurrentHashMap<>();

    private record Test(int freedom, double significance) {
        double critical() {
            return new TDistribution(null, freedom).inverseCumulativeProbability(1 - significance / 2);
        }
    }

    static Window of(double seconds, int width, double significance) {
        return new Window(
                seconds, width, CRITICAL.computeIfAbsent(new Test(2 * width - 2, significance), Test::critical));
    }

    /**
     * Equation 1: whether the mean power rises (1), falls (-1) or does neither (0) just before a sample. The t-test is
     * squared and multiplied out, so that a variance of zero needs no special case.
     */
    int direction(WindowSums sums, int at, double threshold) {
        double shift = sums.shift(at, width);
        if (Math.abs(shift) <= threshold) {
            return 0;
        }
        double variances = sums.variance(at - width, width) + sums.variance(at, width);
        return shift * shift * width > critical * critical * variances ? (int) Math.signum(shift) : 0;
    }
}
