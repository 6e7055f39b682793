package org.loadevents.tables.time;

import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where summer time moved a wall clock. */
public final class ClockChanges {
    public static final ClockChanges NONE = new ClockChanges(List.of());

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

    /** These changes and a later one, from which on the engine's time is ahead of the clock by so much. */
    public ClockChanges with(long fromMicros, long aheadMicros) {
        return new ClockChanges(Stream.concat(changes.stream(), Stream.of(new Change(fromMicros, aheadMicros)))
                .toList());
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
