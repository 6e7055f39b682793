package org.loadevents.tables.cleaning;

import java.util.Arrays;

/**
 * The shortest line from the first of some points to the last that passes each within a tolerance, as a string does
 * that is pulled tight through a tube. Its slope changes only where it must.
 */
final class TautString {
    /** A string that is straight for longer is pinned, which keeps the time linear where it bends slowly. */
    private static final int LONGEST_PIECE = 4096;

    private TautString() {}

    /** The slope between each point and the next. The times must rise. */
    static double[] slopes(long[] times, double[] values, int count, double tolerance) {
        double[] slopes = new double[count - 1];
        int from = 0;
        double height = 0;
        while (from < count - 1) {
            // The slopes with which a straight piece passes all points so far, and the points that limit them.
            double lowest = Double.NEGATIVE_INFINITY;
            double highest = Double.POSITIVE_INFINITY;
            int lowestAt = from;
            int highestAt = from;
            int last = Math.min(count - 1, from + LONGEST_PIECE);
            boolean bendsDown = true;
            for (int i = from + 1; i <= last; i++) {
                double room = i == count - 1 ? 0 : tolerance;
                double rise = values[i] - values[from] - height;
                double low = (rise - room) / (times[i] - times[from]);
                double high = (rise + room) / (times[i] - times[from]);
                if (low > highest || high < lowest) {
                    bendsDown = high < lowest;
                    break;
                }
                lowestAt = low >= lowest ? i : lowestAt;
                highestAt = high <= highest ? i : highestAt;
                lowest = Math.max(lowest, low);
                highest = Math.min(highest, high);
            }
            int to = bendsDown ? lowestAt : highestAt;
            Arrays.fill(slopes, from, to, bendsDown ? lowest : highest);
            height = bendsDown ? -tolerance : tolerance;
            from = to;
        }
        return slopes;
    }
}
