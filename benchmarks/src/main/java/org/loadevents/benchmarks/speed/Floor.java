package org.loadevents.benchmarks.speed;

import java.util.Arrays;

/** The least that any detector does: one pass over a bare array, noting each difference above a fixed threshold. */
final class Floor {
    private Floor() {}

    /** The index of the sample after each such difference. */
    static int[] edges(double[] watts, double thresholdWatts) {
        int[] edges = new int[1024];
        int count = 0;
        for (int i = next(watts, 1, thresholdWatts); i < watts.length; i = next(watts, i + 1, thresholdWatts)) {
            if (count == edges.length) {
                edges = Arrays.copyOf(edges, 2 * count);
            }
            edges[count++] = i;
        }
        return Arrays.copyOf(edges, count);
    }

    /** A loop of its own with nothing else in it, so that the compiler makes the floor as low as it can be. */
    private static int next(double[] watts, int from, double thresholdWatts) {
        for (int i = from; i < watts.length; i++) {
            if (Math.abs(watts[i] - watts[i - 1]) > thresholdWatts) {
                return i;
            }
        }
        return watts.length;
    }
}
