package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;

/** Finds what ran, when, and for how much energy, with no labels and no settings. */
public final class RunFinder {
    private RunFinder() {}

    /**
     * Only the events' times are used, and they may be in any order. An event that spans a gap, lies outside the signal
     * or overlaps an earlier one stays unpaired. A run's other end may be a step in the signal that is no event.
     */
    public static Consumption find(Signal signal, List<Event> events, Work work) {
        Map<Stretch, List<Switch>> byStretch = new LinkedHashMap<>();
        List<Event> unpaired = new ArrayList<>();
        int freeFrom = 0;
        for (Event event : events.stream().sorted(Event.IN_TIME_ORDER).toList()) {
            if (isWithinOneStretch(signal, event) && signal.indexAt(event.startMicros()) >= freeFrom) {
                Segment samples = Segment.of(signal, event);
                byStretch
                        .computeIfAbsent(signal.stretchOf(samples.first()), stretch -> new ArrayList<>())
                        .add(new Switch(samples, List.of(event)));
                freeFrom = Math.max(samples.last(), samples.first() + 1);
            } else {
                unpaired.add(event);
            }
        }
        List<Map.Entry<Stretch, List<Switch>>> stretches = List.copyOf(byStretch.entrySet());
        List<Search.Result> results = work.map(stretches.size(), (i, share) -> {
            Map.Entry<Stretch, List<Switch>> stretch = stretches.get(i);
            return new Search(signal, stretch.getKey(), stretch.getValue()).run(share);
        });
        List<Measured> runs = new ArrayList<>();
        for (Search.Result result : results) {
            runs.addAll(result.runs());
            unpaired.addAll(result.unpaired());
        }
        unpaired.sort(Event.IN_TIME_ORDER);
        return new Ledger(Metered.of(signal)).consumption(Grouping.loads(runs), unpaired);
    }

    private static boolean isWithinOneStretch(Signal signal, Event event) {
        if (signal.size() == 0) {
            return false;
        }
        Stretch stretch = signal.stretchOf(signal.indexAt(event.startMicros()));
        return event.startMicros() >= stretch.startMicros() && event.endMicros() <= signal.timeMicros(stretch.to() - 1);
    }
}
