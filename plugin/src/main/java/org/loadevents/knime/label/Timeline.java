package org.loadevents.knime.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/** One meter's recording, cut into its events and the steady states between them. It does not keep the signal. */
final class Timeline {
    /** What the power does. */
    enum Phase {
        STEADY,
        RISING,
        FALLING
    }

    /**
     * Consecutive samples with one label.
     *
     * @param number of the state if the phase is steady, and otherwise of the event; each counts from 1
     */
    record Segment(long firstMicros, long lastMicros, Phase phase, int number) {}

    /** An event's number and those of its neighbours. A state is null where another event or a gap is next to it. */
    record Numbering(
            int event,
            @Nullable Integer stateBefore,
            @Nullable Integer stateAfter) {}

    private final long intervalMicros;
    private final NavigableMap<Long, Segment> segments = new TreeMap<>();
    private final List<Numbering> numberings = new ArrayList<>();
    private int states;

    /** @param events in time order, each within one stretch of the signal */
    Timeline(Signal signal, List<Event> events) {
        this.intervalMicros = signal.intervalMicros();
        int next = 0;
        for (Stretch stretch : signal.stretches()) {
            int free = stretch.from();
            for (; next < events.size() && signal.indexAt(events.get(next).endMicros()) < stretch.to(); next++) {
                free = addEvent(signal, events.get(next), next + 1, free);
            }
            addState(signal, free, stretch.to() - 1);
        }
        for (Event event : events) {
            numberings.add(new Numbering(
                    numberings.size() + 1,
                    stateAt(firstMicrosOf(event) - intervalMicros),
                    stateAt(event.endMicros() + intervalMicros)));
        }
    }

    /** The segment of the sample nearest to a time; null in a gap or outside the recording. */
    @Nullable
    Segment at(long micros) {
        Map.Entry<Long, Segment> entry = segments.floorEntry(micros + intervalMicros / 2);
        return entry != null && micros < entry.getValue().lastMicros() + intervalMicros ? entry.getValue() : null;
    }

    /** One for each event, in their order. */
    List<Numbering> numberings() {
        return numberings;
    }

    /** Gives the first sample that is still free afterwards. Where events overlap, the earlier keeps its samples. */
    private int addEvent(Signal signal, Event event, int number, int free) {
        int first = Math.max(free, signal.indexAt(firstMicrosOf(event)));
        int last = signal.indexAt(event.endMicros());
        if (first > last) {
            return free;
        }
        addState(signal, free, first - 1);
        add(signal, first, last, event.deltaP() < 0 ? Phase.FALLING : Phase.RISING, number);
        return last + 1;
    }

    /** An event starts at the last steady sample, which belongs to the state before it. An instant has no other. */
    private long firstMicrosOf(Event event) {
        return Math.min(event.startMicros() + intervalMicros, event.endMicros());
    }

    private void addState(Signal signal, int first, int last) {
        if (first <= last) {
            add(signal, first, last, Phase.STEADY, ++states);
        }
    }

    private void add(Signal signal, int first, int last, Phase phase, int number) {
        long firstMicros = signal.timeMicros(first);
        segments.put(firstMicros, new Segment(firstMicros, signal.timeMicros(last), phase, number));
    }

    private @Nullable Integer stateAt(long micros) {
        Segment segment = at(micros);
        return segment != null && segment.phase() == Phase.STEADY ? segment.number() : null;
    }
}
