package org.loadevents.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;

/** The paper's overlapping areas. */
public final class Overlaps {
    private Overlaps() {}

    /**
     * Cuts events in time order wherever none reaches across. An event that overlaps no other is an area by itself.
     * The areas are views of the given list.
     */
    public static List<List<Event>> areasOf(List<Event> inTimeOrder) {
        List<List<Event>> areas = new ArrayList<>();
        int from = 0;
        long reach = Long.MIN_VALUE;
        for (int i = 0; i < inTimeOrder.size(); i++) {
            reach = Math.max(reach, inTimeOrder.get(i).endMicros());
            if (i + 1 == inTimeOrder.size() || inTimeOrder.get(i + 1).startMicros() >= reach) {
                areas.add(inTimeOrder.subList(from, i + 1));
                from = i + 1;
            }
        }
        return areas;
    }
}
