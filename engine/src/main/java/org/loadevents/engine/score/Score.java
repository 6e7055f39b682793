package org.loadevents.engine.score;

import java.util.List;

/**
 * How well detected events agree with true ones (equation 12). A ratio with nothing to divide by is 0.
 *
 * @param detectedCredit what each detected event earned, from 0 to 1, in the order given
 * @param trueCredit how much of each true event was found, from 0 to 1, in the order given
 */
public record Score(List<Double> detectedCredit, List<Double> trueCredit) {
    public Score {
        detectedCredit = List.copyOf(detectedCredit);
        trueCredit = List.copyOf(trueCredit);
    }

    /** The smaller of the two totals, so that events which overlap within one list cannot earn more than 100%. */
    public double truePositives() {
        return Math.min(total(detectedCredit), total(trueCredit));
    }

    public double precision() {
        return detectedCredit.isEmpty() ? 0 : truePositives() / detectedCredit.size();
    }

    public double recall() {
        return trueCredit.isEmpty() ? 0 : truePositives() / trueCredit.size();
    }

    public double f1() {
        int events = detectedCredit.size() + trueCredit.size();
        return events == 0 ? 0 : 2 * truePositives() / events;
    }

    private static double total(List<Double> credits) {
        return credits.stream().mapToDouble(Double::doubleValue).sum();
    }
}
