package org.loadevents.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;

/** A growing choice of events that do not overlap, kept in time order. */
public final class Timeline {
    private final List<Event> events = new ArrayList<>();

    /** Adds an event unless it overlaps one that is here, and tells whether it did. */
    public boolean add(Event event) {
        int at = firstEndingAfter(event.startMicros());
        if (at < events.size() && events.get(at).overlaps(event)) {
            return false;
        }
        events.add(at, event);
        return true;
    }

    public void remove(Event event) {
        events.remove(event);
    }

    public List<Event> overlapping(Event event) {
        int from = firstEndingAfter(event.startMicros());
        int to = from;
        while (to < events.size() && events.get(to).overlaps(event)) {
            to++;
        }
        return List.copyOf(events.subList(from, to));
    }

    public int size() {
        return events.size();
    }

    public List<Event> events() {
        return List.copyOf(events);
    }

    private int firstEndingAfter(long micros) {
        // Events mostly come in time order, so look at the last two before searching all.
        int high = events.size();
        int low = high > 2 && events.get(high - 2).endMicros() <= micros ? high - 1 : 0;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (events.get(middle).endMicros() <= micros) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
