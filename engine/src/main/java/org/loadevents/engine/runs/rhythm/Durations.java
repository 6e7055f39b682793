package org.loadevents.engine.runs.rhythm;

import java.util.List;
import org.loadevents.engine.numeric.Sorted;

/** How likely each length of a run or of a pause is, going by those seen. Lengths are in minutes. */
final class Durations {
    /** Each length seen vouches for those about this near, in logarithms. */
    private static final double WIDTH = 0.15;

    private static final double LONGEST_OVER_MEDIAN = 6;

    private final double[] logProbabilities;

    /** {@code unusual} is the share of lengths that are expected to be like none seen. */
    Durations(List<Double> seen, double unusual) {
        int longest = (int) Math.ceil(LONGEST_OVER_MEDIAN
                * Math.max(1, Sorted.of(seen, Double::doubleValue).median()));
        double[] counts = new double[longest + 1];
        seen.stream()
                .filter(length -> length <= longest)
                .forEach(length -> counts[(int) Math.max(1, Math.round(length))]++);
        logProbabilities = new double[longest + 1];
        for (int length = 1; length <= longest; length++) {
            double usual = 0;
            for (int other = 1; other <= longest; other++) {
                if (counts[other] > 0) {
                    double width = Math.hypot(WIDTH, 0.7 / other);
                    double distance = Math.log((double) length / other) / width;
                    usual += counts[other]
                            * Math.exp(-distance * distance / 2)
                            / (Math.sqrt(2 * Math.PI) * width * length);
                }
            }
            logProbabilities[length] = Math.log((1 - unusual) * usual / seen.size() + unusual / longest);
        }
    }

    int longest() {
        return logProbabilities.length - 1;
    }

    /** Of a length from 1 to the longest. */
    double logProbability(int length) {
        return logProbabilities[length];
    }
}
