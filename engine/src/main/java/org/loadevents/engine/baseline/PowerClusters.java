package org.loadevents.engine.baseline;

import java.util.Arrays;

/**
 * DBSCAN (Ester and others, 1996) on one dimension. A reading with enough others within the radius is a core; cores
 * within the radius of one another form a cluster, with the readings that they reach; the rest is noise.
 *
 * <p>On a line a cluster is a range, so one sort finds them all. The general algorithm of Commons Math compares every
 * pair of readings, and serves as the reference in the tests.
 */
final class PowerClusters {
    static final int NOISE = -1;

    private final double radius;
    private final double[] lowestCore;
    private final double[] highestCore;
    private final int count;

    /** A core has {@code fewest} readings within the radius, itself included. */
    PowerClusters(double[] watts, double radius, int fewest) {
        this.radius = radius;
        double[] sorted = watts.clone();
        Arrays.sort(sorted);
        lowestCore = new double[sorted.length];
        highestCore = new double[sorted.length];
        int found = 0;
        int from = 0;
        int to = 0;
        for (double value : sorted) {
            while (value - sorted[from] > radius) {
                from++;
            }
            while (to < sorted.length && sorted[to] - value <= radius) {
                to++;
            }
            if (to - from >= fewest) {
                if (found == 0 || value - highestCore[found - 1] > radius) {
                    lowestCore[found++] = value;
                }
                highestCore[found - 1] = value;
            }
        }
        count = found;
    }

    /** The cluster of a reading, from 0 in order of power, or {@link #NOISE}. Of two that reach it, the lower has it. */
    int of(double watts) {
        for (int cluster = 0; cluster < count; cluster++) {
            if (watts - highestCore[cluster] <= radius) {
                return lowestCore[cluster] - watts <= radius ? cluster : NOISE;
            }
        }
        return NOISE;
    }
}
