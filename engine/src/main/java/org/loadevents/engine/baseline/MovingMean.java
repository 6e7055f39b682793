package org.loadevents.engine.baseline;

import java.util.function.IntToDoubleFunction;
import org.loadevents.engine.signal.Stretch;

/** The mean of any window in and around a block, in constant time. A window is cut short where the stretch ends. */
final class MovingMean {
    private final int first;
    private final double[] sums;

    /** For windows that reach at most {@code margin} samples beyond the block. */
    MovingMean(IntToDoubleFunction watts, Block block, int margin) {
        Stretch stretch = block.stretch();
        first = Math.max(stretch.from(), block.from() - margin);
        sums = new double[block.to() + Math.min(margin, stretch.to() - block.to()) - first + 1];
        for (int i = 1; i < sums.length; i++) {
            sums[i] = sums[i - 1] + watts.applyAsDouble(first + i - 1);
        }
    }

    /** Of the samples from one index up to another. */
    double of(int from, int to) {
        int low = Math.max(0, from - first);
        int high = Math.min(sums.length - 1, to - first);
        return (sums[high] - sums[low]) / (high - low);
    }

    /** The mean of the window that begins with a sample, less that of the window before it. */
    double changeAt(int index, int width) {
        return of(index, index + width) - of(index - width, index);
    }
}
