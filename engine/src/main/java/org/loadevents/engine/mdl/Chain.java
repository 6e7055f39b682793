package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.event.Event;

/**
 * Events that follow one another without overlap. Chains share their beginnings, so growing one costs the same
 * however long it is.
 *
 * @param worth the sum of what its events were said to be worth
 */
record Chain(@Nullable Chain earlier, @Nullable Event last, int count, double worth) {
    static final Chain EMPTY = new Chain(null, null, 0, 0);

    boolean endsBefore(Event event) {
        return last == null || last.endMicros() <= event.startMicros();
    }

    Chain then(Event event, double eventWorth) {
        return new Chain(this, event, count + 1, worth + eventWorth);
    }

    /** In time order. */
    int[] motifs() {
        int[] motifs = new int[count];
        for (Chain link = this; link != null && link.last != null; link = link.earlier) {
            motifs[link.count - 1] = link.last.motif();
        }
        return motifs;
    }

    List<Event> events() {
        List<Event> events = new ArrayList<>(count);
        for (Chain link = this; link != null && link.last != null; link = link.earlier) {
            events.add(link.last);
        }
        Collections.reverse(events);
        return events;
    }
}
