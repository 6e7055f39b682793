package org.loadevents.engine.numeric;

import java.util.Arrays;

/** Medians and quartiles of noisy values. On noise a processor guesses every second branch wrongly, so the loops have none. */
public final class Ranks {
    /** Values that are equal or in order would need a round each; after this many, the rest is sorted. */
    private static final int MOST_ROUNDS = 12;

    private Ranks() {}

    /** 1 if {@code a < b}, else 0: the sign bit of their difference. A negative zero is below zero. */
    public static int isBelow(double a, double b) {
        return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
    }

    /** What would stand at {@code rank} if the first {@code count} values were sorted. They are reordered. */
    public static double select(double[] values, int count, int rank) {
        int from = 0;
        int to = count;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double pivot = values[from];
            int split = from + 1;
            for (int i = split; i < to; i++) {
                double value = values[i];
                values[i] = values[split];
                values[split] = value;
                split += isBelow(value, pivot);
            }
            // The smaller values follow the pivot, so its own rank is split - 1.
            if (rank == split - 1) {
                return pivot;
            } else if (rank >= split) {
                from = split;
            } else {
                values[from] = values[split - 1];
                to = split - 1;
            }
        }
        Arrays.sort(values, from, to);
        return values[rank];
    }
}
