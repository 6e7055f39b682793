package org.loadevents.engine.runs.switches;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;

/**
 * The changes of power in one stretch of a signal.
 *
 * @param changes in time order, and so by position
 */
public record StretchChanges(Stretch stretch, List<Change> changes) {
    /**
     * Measures the events, mended with what the signal shows, for each stretch that has any. An event that spans a gap,
     * lies outside the signal or overlaps an earlier one is left out.
     */
    public static List<StretchChanges> of(Signal signal, List<Event> events, Work work) {
        Map<Stretch, List<Switch>> byStretch = new LinkedHashMap<>();
        int freeFrom = 0;
        for (Event event : events.stream().sorted(Event.IN_TIME_ORDER).toList()) {
            if (isWithinOneStretch(signal, event) && signal.indexAt(event.startMicros()) >= freeFrom) {
                Segment samples = Segment.of(signal, event);
                byStretch
                        .computeIfAbsent(signal.stretchOf(samples.first()), stretch -> new ArrayList<>())
                        .add(new Switch(samples, List.of(event)));
                freeFrom = Math.max(samples.last(), samples.first() + 1);
            }
        }
        List<Map.Entry<Stretch, List<Switch>>> all = List.copyOf(byStretch.entrySet());
        return work.map(
                all.size(),
                (i, share) -> measured(signal, all.get(i).getKey(), all.get(i).getValue()));
    }

    private static StretchChanges measured(Signal signal, Stretch stretch, List<Switch> given) {
        Segment whole = new Segment(stretch.from(), stretch.to() - 1);
        List<Change> single = Change.measured(signal, whole, MissedSteps.addedTo(given, signal, whole));
        return new StretchChanges(stretch, Change.measured(signal, whole, SplitSwitches.switches(single)));
    }

    private static boolean isWithinOneStretch(Signal signal, Event event) {
        if (signal.size() == 0) {
            return false;
        }
        Stretch stretch = signal.stretchOf(signal.indexAt(event.startMicros()));
        return event.startMicros() >= stretch.startMicros() && event.endMicros() <= signal.timeMicros(stretch.to() - 1);
    }
}
