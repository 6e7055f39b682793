package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Overlaps;

/** The candidates that one day decides, with all that is the same in each of its contexts. */
final class Day {
    private final int number;
    private final List<Event> events = new ArrayList<>();
    private final List<Signature> signatures = new ArrayList<>();
    private final int[] screeningOrder;

    /** Each event with the motif that it last had. */
    private final Event[] labelled;

    /** The candidates are in time order. Screening prefers those that cost less. */
    Day(int number, List<Event> candidates, ToDoubleFunction<Event> cost) {
        this.number = number;
        List<Integer> order = new ArrayList<>();
        for (List<Event> area : Overlaps.areasOf(candidates)) {
            int first = events.size();
            for (Event event : area) {
                order.add(events.size());
                events.add(event);
                signatures.add(Signature.of(event));
            }
            order.subList(first, events.size())
                    .sort(Comparator.comparingDouble(i -> cost.applyAsDouble(events.get(i))));
        }
        screeningOrder = order.stream().mapToInt(Integer::intValue).toArray();
        labelled = events.toArray(Event[]::new);
    }

    int number() {
        return number;
    }

    /** In time order. */
    List<Event> events() {
        return events;
    }

    /** An event mostly has the same motif in all its contexts, so they share one copy. */
    Event withMotif(int index, int motif) {
        Event event = labelled[index];
        if (event.motif() != motif) {
            event = event.withMotif(motif);
            labelled[index] = event;
        }
        return event;
    }

    List<Signature> signatures() {
        return signatures;
    }

    /** The indices of the events, area by area, and in each area the preferred first. */
    int[] screeningOrder() {
        return screeningOrder;
    }
}
