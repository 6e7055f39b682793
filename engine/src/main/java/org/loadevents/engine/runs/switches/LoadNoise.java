package org.loadevents.engine.runs.switches;

import java.util.List;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;

/**
 * How much a switch stirs the power up. A computer does; a fridge of the same size does not.
 *
 * @param plateaus the samples before each switch of a stretch, and those after the last
 */
record LoadNoise(Signal signal, List<Segment> plateaus) {
    /** The near view is of this switch alone; the wide one reaches past others, and is less left to chance. */
    private static final double NEAR_SECONDS = 120;

    private static final double WIDE_SECONDS = 600;

    /** Restlessness is the mean change over a short lag, each capped, plus what any meter shows. */
    private static final double LAG_SECONDS = 5;

    private static final double CAP_WATTS = 30;
    private static final double CALM_WATTS = 2;

    /** The logarithm of how much more restless the power is after a switch than before it. */
    double stirredBy(int position) {
        int near = signal.samples(NEAR_SECONDS);
        int wide = signal.samples(WIDE_SECONDS);
        int next = position + 1;
        double nearRatio = restlessness(
                        next, 1, Math.min(near, plateaus.get(next).size()))
                / restlessness(
                        position, -1, Math.min(near, plateaus.get(position).size()));
        double wideRatio = restlessness(next, 1, wide) / restlessness(position, -1, wide);
        return Math.log(nearRatio * wideRatio) / 2;
    }

    /** Over so many samples of the plateaus, from one of them on; backwards if the direction is -1. */
    private double restlessness(int plateau, int direction, int samples) {
        int lag = signal.samples(LAG_SECONDS);
        double sum = 0;
        int count = 0;
        int left = samples;
        for (int k = plateau; k >= 0 && k < plateaus.size() && left > 0; k += direction) {
            Segment part = plateaus.get(k);
            int used = Math.min(left, part.size());
            int first = direction > 0 ? part.first() : part.last() + 1 - used;
            for (int i = first + lag; i < first + used; i++) {
                double change = Math.abs(signal.p(i) - signal.p(i - lag));
                sum += change < CAP_WATTS ? change : CAP_WATTS;
                count++;
            }
            left -= used;
        }
        return CALM_WATTS + sum / Math.max(1, count);
    }
}
