package org.loadevents.engine.runs.switches;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.signal.Signal;

/**
 * Finds the switches that came as several events: a start in two stages, a slow inrush, a ramp in pieces. Two
 * appliances can also switch within seconds, so two steps are joined only if their sum is a far commoner size on this
 * meter than either of them.
 */
final class SplitSwitches {
    private static final long STEP_PAUSE_MICROS = 10 * Signal.MICROS_PER_SECOND;
    private static final long RAMP_PAUSE_MICROS = 20 * Signal.MICROS_PER_SECOND;
    private static final double SAME_SIZE = 0.1;
    private static final double FAR_COMMONER = 2;

    private final List<Change> changes;

    private SplitSwitches(List<Change> changes) {
        this.changes = changes;
    }

    /** The switches, given a change for each event. */
    static List<Switch> switches(List<Change> changes) {
        return new SplitSwitches(changes).switches();
    }

    private List<Switch> switches() {
        List<Change> alone = IntStream.range(0, changes.size())
                .filter(i -> !follows(i, STEP_PAUSE_MICROS) && !follows(i + 1, STEP_PAUSE_MICROS))
                .mapToObj(changes::get)
                .toList();
        Sorted sizes = Sorted.of(alone, change -> Math.abs(change.watts()));
        List<Switch> switches = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            if (continuesARamp(i) || (follows(i, STEP_PAUSE_MICROS) && isCommonerAsOne(sizes, sum, change.watts()))) {
                switches.add(switches.remove(switches.size() - 1).then(change.source()));
                sum += change.watts();
            } else {
                switches.add(change.source());
                sum = change.watts();
            }
        }
        return switches;
    }

    /** Two ramps that go the same way, or three or more stairs. */
    private boolean continuesARamp(int i) {
        if (goesOn(i, RAMP_PAUSE_MICROS)
                && changes.get(i - 1).ramp()
                && changes.get(i).ramp()) {
            return true;
        }
        return goesOn(i, STEP_PAUSE_MICROS) && (goesOn(i - 1, STEP_PAUSE_MICROS) || goesOn(i + 1, STEP_PAUSE_MICROS));
    }

    private boolean goesOn(int i, long pauseMicros) {
        return follows(i, pauseMicros)
                && changes.get(i).watts() * changes.get(i - 1).watts() > 0;
    }

    private boolean follows(int i, long pauseMicros) {
        return i > 0
                && i < changes.size()
                && changes.get(i).time().startMicros()
                                - changes.get(i - 1).time().endMicros()
                        <= pauseMicros;
    }

    private static boolean isCommonerAsOne(Sorted sizes, double first, double second) {
        return first * (first + second) > 0
                && count(sizes, first + second) > FAR_COMMONER * Math.max(count(sizes, first), count(sizes, second));
    }

    private static int count(Sorted sizes, double watts) {
        return sizes.countBetween(Math.abs(watts) * (1 - SAME_SIZE), Math.abs(watts) * (1 + SAME_SIZE));
    }
}
