package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;

/**
 * Finds the switches that came as several events: a start in two stages, a slow inrush, a meter that held a value on
 * the way. Two appliances can also switch within seconds, so events are joined only if their sum is a far commoner size
 * on this meter than either of them.
 */
final class Joining {
    private static final long LONGEST_PAUSE_MICROS = 10 * Signal.MICROS_PER_SECOND;
    private static final double SAME_SIZE = 0.1;
    private static final double FAR_COMMONER = 2;

    private final List<Change> changes;

    private Joining(List<Change> changes) {
        this.changes = changes;
    }

    /** The events of each switch, given a change for each event. */
    static List<List<Event>> switches(List<Change> changes) {
        return new Joining(changes).switches();
    }

    private List<List<Event>> switches() {
        List<Change> alone = IntStream.range(0, changes.size())
                .filter(i -> !followsClosely(i) && !followsClosely(i + 1))
                .mapToObj(changes::get)
                .toList();
        Sorted sizes = Sorted.of(alone, change -> Math.abs(change.watts()));
        List<List<Event>> switches = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < changes.size(); i++) {
            double watts = changes.get(i).watts();
            boolean continues = followsClosely(i)
                    && sum * (sum + watts) > 0
                    && count(sizes, sum + watts) > FAR_COMMONER * Math.max(count(sizes, sum), count(sizes, watts));
            if (!continues) {
                switches.add(new ArrayList<>());
                sum = 0;
            }
            switches.get(switches.size() - 1).addAll(changes.get(i).events());
            sum += watts;
        }
        return switches;
    }

    private boolean followsClosely(int i) {
        return i > 0
                && i < changes.size()
                && changes.get(i).startMicros() - changes.get(i - 1).endMicros() <= LONGEST_PAUSE_MICROS;
    }

    private static int count(Sorted sizes, double watts) {
        return sizes.countBetween(Math.abs(watts) * (1 - SAME_SIZE), Math.abs(watts) * (1 + SAME_SIZE));
    }
}
