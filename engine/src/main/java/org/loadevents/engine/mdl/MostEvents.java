package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.loadevents.engine.event.Event;

/**
 * The paper's rule where no motif helps: keep as many events as do not overlap, since joining them later is easier than
 * splitting one. Among equally many, those that explain the most change win.
 */
final class MostEvents {
    private static final Comparator<Chain> BETTER_LAST =
            Comparator.comparingInt(Chain::count).thenComparingDouble(Chain::worth);

    private MostEvents() {}

    /** Weighted interval scheduling. The result is in time order. */
    static List<Event> among(List<Event> candidates) {
        if (candidates.size() <= 1) {
            return candidates;
        }
        List<Event> byEnd = new ArrayList<>(candidates);
        byEnd.sort(Comparator.comparingLong(Event::endMicros).thenComparing(Event.IN_TIME_ORDER));
        TreeMap<Long, Chain> bestUntil = new TreeMap<>();
        bestUntil.put(Long.MIN_VALUE, Chain.EMPTY);
        Chain best = Chain.EMPTY;
        for (Event event : byEnd) {
            Chain with = bestUntil.floorEntry(event.startMicros()).getValue().then(event, event.size());
            if (BETTER_LAST.compare(with, best) > 0) {
                best = with;
                bestUntil.put(event.endMicros(), best);
            }
        }
        return best.events();
    }
}
