package org.loadevents.engine.event;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a filter decided about one event. Filters give one verdict for each event, in the order given.
 *
 * @param rejection why the event was removed; null if it was kept
 */
public record Verdict(Event event, @Nullable Rejection rejection) {
    public boolean isKept() {
        return rejection == null;
    }

    /** The events that were kept, in order. */
    public static List<Event> kept(List<Verdict> verdicts) {
        return verdicts.stream().filter(Verdict::isKept).map(Verdict::event).toList();
    }
}
