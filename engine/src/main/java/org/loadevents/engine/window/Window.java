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
     * squared and multiplied out, so that it divides by nothing and a variance of zero needs no special case.
     */
    int direction(WindowSums sums, int at, double threshold) {
        double rise = sums.rise(at, width);
        if (Math.abs(rise) <= threshold * width) {
            return 0;
        }
        double scatter = sums.scatter(at - width, width) + sums.scatter(at, width);
        if (rise * rise * (width - 1) <= critical * critical * scatter) {
            return 0;
        }
        return rise > 0 ? 1 : -1;
    }

    /**
     * Whether the power is too calm for equation 1 to hold at any sample from one up to another. Two windows whose
     * means differ by d put at least width d^2 / 2 into the squared distances of any stretch that holds them.
     */
    boolean seesNothing(WindowSums sums, int from, int to, double threshold) {
        int count = to - from - 1 + 2 * width;
        return 2 * sums.scatter(from - width, count) < threshold * threshold * width * count;
    }
}
