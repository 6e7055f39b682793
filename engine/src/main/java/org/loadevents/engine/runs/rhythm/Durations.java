package org.loadevents.engine.runs.rhythm;

import java.util.List;
import org.loadevents.engine.numeric.Sorted;

/** How likely each length of a run or of a pause is, going by those seen. Lengths are in minutes. */
final class Durations {
    /** Each length seen vouches for those about this near, in logarithms. */
    private static final double WIDTH = 0.15;

    /** An unusual length is about this near to the median. */
    private static final double UNUSUAL_WIDTH = 0.7;

    private static final double LONGEST_OVER_MEDIAN = 6;

    private final double[] logProbabilities;
    private final double[] logAtLeast;

    /** {@code unusual} is the share of lengths that are expected to be like none seen. */
    Durations(List<Double> seen, double unusual) {
        double median = Math.max(1, Sorted.of(seen, Double::doubleValue).median());
        int longest = (int) Math.ceil(LONGEST_OVER_MEDIAN * median);
        double[] counts = new double[longest + 1];
        seen.stream()
                .filter(length -> length <= longest)
                .forEach(length -> counts[(int) Math.max(1, Math.round(length))]++);
        logProbabilities = new double[longest + 1];
        for (int length = 1; length <= longest; length++) {
            double usual = 0;
            for (int other = 1; other <= longest; other++) {
                if (counts[other] > 0) {
                    usual += counts[other] * bell(length, other, Math.hypot(WIDTH, 0.7 / other));
                }
            }
            logProbabilities[length] =
                    Math.log((1 - unusual) * usual / seen.size() + unusual * bell(length, median, UNUSUAL_WIDTH));
        }
        logAtLeast = new double[longest + 1];
        double sum = 0;
        for (int length = longest; length >= 0; length--) {
            sum += length == 0 ? 0 : Math.exp(logProbabilities[length]);
            logAtLeast[length] = Math.log(sum);
        }
    }

    /** The log-normal density. */
    private static double bell(double length, double middle, double width) {
        double distance = Math.log(length / middle) / width;
        return Math.exp(-distance * distance / 2) / (Math.sqrt(2 * Math.PI) * width * length);
    }

    int longest() {
        return logProbabilities.length - 1;
    }

    /** The logarithm of the probability of this length or any longer. */
    double logAtLeast(int length) {
        return length > longest() ? Double.NEGATIVE_INFINITY : logAtLeast[length];
    }

    /** Of a length from 1 to the longest. */
    double logProbability(int length) {
        return logProbabilities[length];
    }
}
