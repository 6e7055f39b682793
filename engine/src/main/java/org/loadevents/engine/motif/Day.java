package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Overlaps;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/**
 * The candidates of 24 hours, with all that is the same in each of the day's contexts. Days count from 1 at the first
 * candidate, so that no clock or time zone can change a result. An overlapping area belongs whole to the day on which it
 * starts.
 */
final class Day {
    private static final long MICROS = 86_400 * Signal.MICROS_PER_SECOND;

    private final int number;
    private final List<Event> events = new ArrayList<>();
    private final List<Signature> signatures = new ArrayList<>();
    private final int[] screeningOrder;

    /** Each event with the motif that it last had. Contexts may race here, which at worst costs a copy. */
    private final Event[] labelled;

    private Day(int number, List<List<Event>> areas, ToDoubleFunction<Event> cost) {
        this.number = number;
        List<Integer> order = new ArrayList<>();
        for (List<Event> area : areas) {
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

    /** The days that have candidates. Screening prefers the candidates that cost less. */
    static List<Day> of(List<Event> candidates, ToDoubleFunction<Event> cost, Work work) {
        List<Event> inOrder = new ArrayList<>(candidates);
        inOrder.sort(Event.IN_TIME_ORDER);
        List<Integer> numbers = new ArrayList<>();
        List<List<List<Event>>> areasByDay = new ArrayList<>();
        for (List<Event> area : Overlaps.areasOf(inOrder)) {
            int number = 1 + (int) ((area.get(0).startMicros() - inOrder.get(0).startMicros()) / MICROS);
            if (numbers.isEmpty() || numbers.get(numbers.size() - 1) != number) {
                numbers.add(number);
                areasByDay.add(new ArrayList<>());
            }
            areasByDay.get(areasByDay.size() - 1).add(area);
        }
        return work.map(numbers.size(), (i, unused) -> new Day(numbers.get(i), areasByDay.get(i), cost));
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
