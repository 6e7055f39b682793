package org.loadevents.tables.time;

import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cleaning.RawSamples;

/** Where summer time moved a wall clock, found from the jumps of its times and the JDK's time zone rules. */
public final class ClockChanges {
    public static final ClockChanges NONE = new ClockChanges(List.of());

    /** A change shows as a jump of at least this, whichever rows around it are missing. */
    private static final long SMALLEST_JUMP = 20 * Micros.MINUTE;

    /** From this engine time on, the engine's time is ahead of the clock by so much. */
    private record Change(long fromMicros, long aheadMicros) {}

    /** Loaded on first use, which most recordings never come to. */
    private static final class World {
        static final List<ZoneRules> RULES = ZoneId.getAvailableZoneIds().stream()
                .sorted()
                .map(id -> ZoneId.of(id).getRules())
                .distinct()
                .toList();
    }

    private final List<Change> changes;

    private ClockChanges(List<Change> changes) {
        this.changes = changes;
    }

    /** Finds the changes in rows that are as the logger wrote them, and makes their times pass evenly. */
    public static ClockChanges undo(RawSamples rows, @Nullable ZoneId zone) {
        List<Change> changes = new ArrayList<>();
        long[] times = rows.micros;
        long step = rows.typicalStep();
        long ahead = 0;
        for (int i = 1; i < rows.size && step <= Micros.HOUR; i++) {
            long before = times[i - 1] - ahead;
            long jump = times[i] - before;
            boolean farApart = changes.isEmpty()
                    || times[i - 1] - changes.get(changes.size() - 1).fromMicros() > 30 * Micros.DAY;
            if (farApart && Math.abs(jump) >= Math.min(SMALLEST_JUMP + step, Micros.HOUR)) {
                long moved = jump < 0 ? wentBack(rows, i, ahead, step, zone) : -wentOn(before, times[i], step, zone);
                if (moved != 0) {
                    ahead += moved;
                    long boundary = Math.floorDiv(times[i], Micros.HOUR) * Micros.HOUR + ahead;
                    changes.add(new Change(boundary > times[i - 1] ? boundary : times[i] + ahead, ahead));
                }
            }
            times[i] += ahead;
        }
        return new ClockChanges(changes);
    }

    /** The engine times at which the clock was moved. */
    public List<Long> moments() {
        return changes.stream().map(Change::fromMicros).toList();
    }

    /** What the clock showed at an engine time. */
    public long shown(long micros) {
        long ahead = 0;
        for (Change change : changes) {
            ahead = change.fromMicros() <= micros ? change.aheadMicros() : ahead;
        }
        return micros - ahead;
    }

    /** The engine times at which the clock showed a time; for one that it skipped, the moment of the skip. */
    public List<Long> meaningsOf(long shown) {
        List<Long> meanings = new ArrayList<>();
        long ahead = 0;
        long from = Long.MIN_VALUE;
        for (Change change : changes) {
            if (shown + ahead < change.fromMicros() && (shown + ahead >= from || meanings.isEmpty())) {
                meanings.add(Math.max(from, shown + ahead));
            }
            ahead = change.aheadMicros();
            from = change.fromMicros();
        }
        if (shown + ahead >= from || meanings.isEmpty()) {
            meanings.add(Math.max(from, shown + ahead));
        }
        return meanings;
    }

    /** An hour if the clock went back before this row; 0 if the row is only out of order or written twice. */
    private static long wentBack(RawSamples rows, int row, long ahead, long step, @Nullable ZoneId zone) {
        long before = rows.micros[row - 1] - ahead;
        long after = rows.micros[row];
        boolean goesOnFromThere = row + 1 == rows.size || rows.micros[row + 1] <= before + step;
        if (before - after >= Micros.HOUR || !goesOnFromThere || repeatsEarlierRows(rows, row, ahead)) {
            return 0;
        }
        // A logger that is set by hand, or late, still goes back by just an hour.
        boolean byAnHour = zone == null && after + Micros.HOUR - before <= 2 * step;
        return byAnHour || isMovedAt(after, zone, false) ? Micros.HOUR : 0;
    }

    /** An hour if the clock skipped one between two rows; 0 if the logger was only silent. */
    private static long wentOn(long before, long after, long step, @Nullable ZoneId zone) {
        long longestSilence = zone == null ? Math.max(15 * Micros.MINUTE, step) : Micros.DAY;
        if (after - before - Micros.HOUR > longestSilence) {
            return 0;
        }
        long firstHour = (Math.floorDiv(before, Micros.HOUR) + 1) * Micros.HOUR;
        for (long hour = firstHour; hour + Micros.HOUR <= after; hour += Micros.HOUR) {
            if (isMovedAt(hour, zone, true)) {
                return Micros.HOUR;
            }
        }
        return 0;
    }

    /** Two downloads that overlap go back in time too, but with the same values. */
    private static boolean repeatsEarlierRows(RawSamples rows, int row, long ahead) {
        int earlier = Arrays.binarySearch(rows.micros, 0, row, rows.micros[row] + ahead);
        if (earlier < 0) {
            return false;
        }
        int count = Math.min(row - earlier, rows.size - row);
        boolean same = Arrays.equals(rows.watts, earlier, earlier + count, rows.watts, row, row + count);
        return same
                && Arrays.stream(rows.watts, row, row + count)
                                .distinct()
                                .limit(2)
                                .count()
                        > 1;
    }

    /** Whether a time was skipped or, if not forward, repeated: in a zone or, without one, anywhere. */
    public static boolean isMovedAt(long shown, @Nullable ZoneId zone, boolean forward) {
        for (ZoneRules rules : zone == null ? World.RULES : List.of(zone.getRules())) {
            ZoneOffsetTransition transition = rules.getTransition(Micros.local(shown));
            if (transition != null && transition.isGap() == forward) {
                return true;
            }
        }
        return false;
    }
}
