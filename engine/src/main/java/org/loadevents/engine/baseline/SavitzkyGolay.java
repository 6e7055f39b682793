package org.loadevents.engine.baseline;

import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/** Smooths by fitting a parabola to the samples around each one, which comes to a weighted mean of them. */
final class SavitzkyGolay {
    private final double[] weightByDistance;

    /** Of {@code 2 half + 1} samples. Three or fewer lie on a parabola, and so stay as they are. */
    SavitzkyGolay(int half) {
        double m = half;
        weightByDistance = new double[half + 1];
        for (int j = 0; j <= half; j++) {
            weightByDistance[j] = 3 * (3 * m * m + 3 * m - 1 - 5.0 * j * j) / ((2 * m + 3) * (4 * m * m - 1));
        }
    }

    /** The smoothed active power at a sample. Beyond its ends, the stretch is taken to hold its level. */
    double at(Signal signal, Stretch stretch, int index) {
        double sum = weightByDistance[0] * signal.p(index);
        for (int j = 1; j < weightByDistance.length; j++) {
            sum += weightByDistance[j]
                    * (signal.p(Math.max(stretch.from(), index - j)) + signal.p(Math.min(stretch.to() - 1, index + j)));
        }
        return sum;
    }
}
