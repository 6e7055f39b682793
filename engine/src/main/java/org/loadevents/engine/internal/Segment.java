package org.loadevents.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/** The samples of a signal from {@code first} to {@code last}, both included. */
public record Segment(int first, int last) {

    /** The samples of an event. */
    public static Segment of(Signal signal, Event event) {
        return new Segment(signal.indexAt(event.startMicros()), signal.indexAt(event.endMicros()));
    }

    /** What lies between the events and the gaps, in time order. An event's end samples are steady, so they count. */
    public static List<Segment> between(Signal signal, List<Event> events) {
        List<Event> inOrder = new ArrayList<>(events);
        inOrder.sort(Event.IN_TIME_ORDER);
        List<Segment> segments = new ArrayList<>();
        int next = 0;
        int first = 0;
        for (Stretch stretch : signal.stretches()) {
            first = Math.max(first, stretch.from());
            for (; next < inOrder.size(); next++) {
                Segment event = of(signal, inOrder.get(next));
                if (event.first >= stretch.to()) {
                    break;
                }
                if (event.first > first) {
                    segments.add(new Segment(first, event.first));
                }
                first = Math.max(first, event.last);
            }
            if (stretch.to() - 1 > first) {
                segments.add(new Segment(first, stretch.to() - 1));
            }
        }
        return segments;
    }

    /** The largest change from one sample to the next, in W. */
    public double largestJump(Signal signal) {
        double largest = 0;
        for (int i = first; i < last; i++) {
            largest = Math.max(largest, Math.abs(signal.p(i + 1) - signal.p(i)));
        }
        return largest;
    }

    public int size() {
        return last - first + 1;
    }
}
