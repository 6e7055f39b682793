package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Overlaps;
import org.loadevents.engine.signal.Signal;

/**
 * The candidates of 24 hours, in time order. Days count from 1 at the first candidate, so that no clock or time zone
 * can change a result. An overlapping area belongs whole to the day on which it starts.
 */
record Day(int number, List<Event> events) {
    private static final long MICROS = 86_400 * Signal.MICROS_PER_SECOND;

    /** The days that have candidates. */
    static List<Day> of(List<Event> candidates) {
        List<Event> inOrder = new ArrayList<>(candidates);
        inOrder.sort(Event.IN_TIME_ORDER);
        List<Day> days = new ArrayList<>();
        for (List<Event> area : Overlaps.areasOf(inOrder)) {
            int number = 1 + (int) ((area.get(0).startMicros() - inOrder.get(0).startMicros()) / MICROS);
            if (days.isEmpty() || days.get(days.size() - 1).number != number) {
                days.add(new Day(number, new ArrayList<>()));
            }
            days.get(days.size() - 1).events.addAll(area);
        }
        return days;
    }
}
