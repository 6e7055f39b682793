package org.loadevents.tables.cleaning;

import java.time.ZoneId;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.time.ClockChanges;
import org.loadevents.tables.time.Micros;

/** Finds where summer time moved a wall clock, from the jumps of its times, and makes the times pass evenly. */
final class SummerTime {
    /** A change shows as a jump of at least this, whichever rows around it are missing. */
    static final long SMALLEST_JUMP = 20 * Micros.MINUTE;

    private static final long SHORTEST_SEASON = 30 * Micros.DAY;
    private static final long NEVER = Long.MIN_VALUE / 2;

    private final @Nullable ZoneId zone;
    private ClockChanges changes = ClockChanges.NONE;
    private long ahead;
    private long lastChange = NEVER;
    private long lastShown = NEVER;
    private int timesBack;

    SummerTime(@Nullable ZoneId zone) {
        this.zone = zone;
    }

    ClockChanges changes() {
        return changes;
    }

    /** How many of the changes set the clock back. */
    int timesBack() {
        return timesBack;
    }

    /**
     * Takes the next rows, as the logger wrote them.
     *
     * @param steady whether each row is known to be a little later than the one above it
     */
    void undo(RawSamples rows, boolean steady) {
        long[] times = rows.micros;
        boolean jumps = !steady || (lastShown != NEVER && Math.abs(times[0] - lastShown) >= SMALLEST_JUMP);
        if (!jumps) {
            lastShown = times[rows.size - 1];
            for (int row = 0; ahead != 0 && row < rows.size; row++) {
                times[row] += ahead;
            }
            return;
        }
        RepeatedHours.separate(rows, zone);
        long step = rows.size == 1 && lastShown != NEVER && zone != null && times[0] - lastShown > 2 * Micros.HOUR
                ? times[0] - lastShown
                : rows.typicalStep();
        for (int row = 0; row < rows.size; row++) {
            long shown = times[row];
            if (lastShown != NEVER && step <= Micros.HOUR && lastShown + ahead - lastChange > SHORTEST_SEASON) {
                examine(rows, row, step);
            }
            lastShown = shown;
            times[row] += ahead;
        }
    }

    private void examine(RawSamples rows, int row, long step) {
        long shown = rows.micros[row];
        if (Math.abs(shown - lastShown) < Math.min(SMALLEST_JUMP + step, Micros.HOUR)) {
            return;
        }
        boolean back = shown < lastShown;
        if (back ? wentBack(rows, row, step) : wentOn(shown, step)) {
            long before = lastShown + ahead;
            ahead += back ? Micros.HOUR : -Micros.HOUR;
            timesBack += back ? 1 : 0;
            long boundary = Math.floorDiv(shown, Micros.HOUR) * Micros.HOUR + ahead;
            lastChange = boundary > before ? boundary : shown + ahead;
            changes = changes.with(lastChange, ahead);
        }
    }

    /** Whether the clock went back before this row, which is not so if the row is out of order or written twice. */
    private boolean wentBack(RawSamples rows, int row, long step) {
        long after = rows.micros[row];
        boolean goesOnFromThere = row + 1 == rows.size || rows.micros[row + 1] <= lastShown + step;
        if (lastShown - after >= Micros.HOUR || !goesOnFromThere || repeatsEarlierRows(rows, row)) {
            return false;
        }
        // A logger that is set by hand, or late, still goes back by just an hour.
        boolean byAnHour = zone == null && after + Micros.HOUR - lastShown <= 2 * step;
        return byAnHour || ClockChanges.isMovedAt(after, zone, false);
    }

    /** Whether the clock skipped an hour before this time, which is not so if the logger was only silent. */
    private boolean wentOn(long after, long step) {
        long longestSilence = zone == null ? Math.max(15 * Micros.MINUTE, step) : Micros.DAY;
        if (after - lastShown - Micros.HOUR > longestSilence) {
            return false;
        }
        long firstHour = (Math.floorDiv(lastShown, Micros.HOUR) + 1) * Micros.HOUR;
        for (long hour = firstHour; hour + Micros.HOUR <= after; hour += Micros.HOUR) {
            if (ClockChanges.isMovedAt(hour, zone, true)) {
                return true;
            }
        }
        return false;
    }

    /** Two downloads that overlap go back in time too, but with the same values. */
    private boolean repeatsEarlierRows(RawSamples rows, int row) {
        int earlier = Arrays.binarySearch(rows.micros, 0, row, rows.micros[row] + ahead);
        if (earlier < 0) {
            return false;
        }
        int count = Math.min(row - earlier, rows.size - row);
        return Arrays.equals(rows.watts, earlier, earlier + count, rows.watts, row, row + count)
                && Arrays.stream(rows.watts, row, row + count)
                                .distinct()
                                .limit(2)
                                .count()
                        > 1;
    }
}
