package org.loadevents.tables.cleaning;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.time.ClockChanges;
import org.loadevents.tables.time.Micros;

/** Sorting by local time shuffles together the two passes of the hour that the end of summer time repeats. */
final class RepeatedHours {
    private RepeatedHours() {}

    /** Puts the first pass before the second in each such hour, so that the clock is seen to go back. */
    static void separate(RawSamples rows, @Nullable ZoneId zone) {
        for (int row = 1; row + 1 < rows.size; row++) {
            int end = row;
            while (end + 1 < rows.size && rows.step(end) > 0 && rows.step(end + 1) == 0) {
                end += 2;
            }
            if (end > row && isRepeatedHour(rows, row, end, zone)) {
                rows.reorder(row, byPass(rows.watts, row, end));
            }
            row = Math.max(row, end - 1);
        }
    }

    private static boolean isRepeatedHour(RawSamples rows, int from, int to, @Nullable ZoneId zone) {
        long span = rows.micros[to - 1] - rows.micros[from];
        return span > Micros.HOUR * 2 / 3
                && span < Micros.HOUR
                && ClockChanges.isMovedAt(rows.micros[from], zone, false);
    }

    /** The rows of a pair are taken to be in order, unless a sort has turned pairs round and so made the power jump. */
    private static int[] byPass(double[] watts, int from, int to) {
        int pairs = (to - from) / 2;
        int[] order = new int[2 * pairs];
        for (int i = 0; i < pairs; i++) {
            int row = from + 2 * i;
            double first = watts[i == 0 ? from - 1 : order[i - 1]];
            double kept = Math.abs(watts[row] - first);
            double turned = Math.abs(watts[row + 1] - first);
            if (i > 0) {
                kept += Math.abs(watts[row + 1] - watts[order[pairs + i - 1]]);
                turned += Math.abs(watts[row] - watts[order[pairs + i - 1]]);
            }
            boolean turn = turned < kept / 4;
            order[i] = turn ? row + 1 : row;
            order[pairs + i] = turn ? row : row + 1;
        }
        return order;
    }
}
