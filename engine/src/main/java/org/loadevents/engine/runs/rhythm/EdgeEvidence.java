package org.loadevents.engine.runs.rhythm;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.numeric.Student;
import org.loadevents.engine.runs.switches.Change;

/**
 * For each minute, how strongly the power speaks for a compressor's start in it, or for its stop: the logarithm of how
 * much likelier what the meter shows is with that edge than without. A step of the right size speaks for it and a calm
 * minute against it. Where other loads stir the power, the evidence is near 0, and the rhythm decides.
 */
final class EdgeEvidence {
    /** The switching of other loads is as likely in one decade of power as in the next, above about this size. */
    private static final double SMALL_WATTS = 50;

    private static final double METER_NOISE_WATTS = 3;
    private static final double LEAST_SIZE_WIDTH = 0.06;
    private static final double LEAST_INRUSH_WIDTH = 0.25;
    private static final double ANGLE_WIDTH = 0.1;

    /** A step between the levels of two minutes is weaker evidence than a measured change. */
    private static final double MOST_WITHOUT_CHANGE = 2;

    private final double[] scores;
    private final @Nullable Change[] seen;
    private final double watts;
    private final double width;
    private final Sorted inrush;
    private final double angle;

    /** Takes examples of the edge, and the changes that it could be. */
    EdgeEvidence(List<Change> examples, List<Change> changes, Background background) {
        Sorted sizes = Sorted.of(examples, Change::watts);
        this.watts = sizes.median();
        this.width = Math.max(LEAST_SIZE_WIDTH * Math.abs(watts), 1.5 * sizes.spread());
        this.inrush = Sorted.of(examples, Change::inrush);
        this.angle = Sorted.of(examples, Change::angle).median();
        this.scores = new double[background.minutes().size()];
        this.seen = new Change[scores.length];
        for (int minute = 0; minute < scores.length; minute++) {
            double score = logRatio(
                    background.stepAcross(minute), background.noiseAround(minute), background.busyness(minute));
            scores[minute] = Math.min(MOST_WITHOUT_CHANGE, score);
        }
        for (Change change : changes) {
            int minute = background.minutes().at(change.start());
            double score = logRatio(change.watts(), change.noise(), background.busyness(minute)) + likeness(change);
            if (change.watts() * watts > 0 && score > 1 && (seen[minute] == null || score > scores[minute])) {
                scores[minute] = Math.max(score, scores[minute] + 0.1);
                seen[minute] = change;
            }
        }
        // The step across a minute also shows a change in the minute beside it, which must not count twice.
        for (int minute = 0; minute < scores.length; minute++) {
            boolean isBeside =
                    (minute > 0 && seen[minute - 1] != null) || (minute + 1 < seen.length && seen[minute + 1] != null);
            if (isBeside && seen[minute] == null) {
                scores[minute] = Math.min(scores[minute], -1);
            }
        }
    }

    double score(int minute) {
        return scores[minute];
    }

    /** The change that is this edge, if it is in this minute and was not hidden. */
    Optional<Change> change(int minute) {
        return Optional.ofNullable(seen[minute]);
    }

    /** The edge's usual size; negative for a stop. */
    double watts() {
        return watts;
    }

    private double logRatio(double step, double noise, double others) {
        double blur = METER_NOISE_WATTS + noise;
        return Math.log(density(step - watts, Math.hypot(blur, width), others) / density(step, blur, others));
    }

    private static double density(double step, double blur, double others) {
        return (1 - others) * Student.density(step, blur) + others / (8 * (Math.abs(step) + SMALL_WATTS));
    }

    /** At most 0: how unlike the examples a change is in what is not its size. */
    private double likeness(Change change) {
        double inrushWidth = Math.max(LEAST_INRUSH_WIDTH, 2 * inrush.spread());
        double angleWidth = Math.hypot(ANGLE_WIDTH, change.noise() / Math.abs(watts));
        return Math.max(-2, Math.log(Student.nearness(change.inrush() - inrush.median(), inrushWidth)))
                + Math.log(Student.nearness(change.angle() - angle, angleWidth));
    }
}
