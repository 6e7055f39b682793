package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;

/**
 * Joins chosen events that are pieces of one transition, where no window offered it whole. Each rule finds a shorter
 * description: one stair and a count in place of many stairs, one slope in place of two, a known step in place of its
 * parts. All lists are in time order, and their events do not overlap.
 */
final class PieceJoiner {
    /** A piece under this size may be the wandering of some other load. */
    private static final double SMALLEST_PIECE_WATTS = 30;

    private static final int FEWEST_STAIRS = 3;
    private static final double LONGEST_TREAD_SECONDS = 30;
    private static final double STAIR_MISMATCH = 0.2;
    private static final double STAIR_NOISE_WATTS = 10;
    private static final double RHYTHM_FACTOR = 1.3;

    /** An event under this share of a stair does not end a staircase. */
    private static final double ASIDE = 0.6;

    private static final double SHORTEST_RAMP_SECONDS = 10;
    private static final double LONGEST_BREAK_SECONDS = 20;

    /** A meter that gives a mean can show a mixture of the old and the new level for this long. */
    private static final double MIXTURE_SECONDS = 5.5;

    private static final double LONGEST_PART_SECONDS = 8;

    private final Signal signal;
    private final StepSizes known;

    PieceJoiner(Signal signal, StepSizes known) {
        this.signal = signal;
        this.known = known;
    }

    List<Event> joined(List<Event> chosen) {
        return withWholeSteps(withWholeRamps(withWholeStaircases(chosen)));
    }

    /** Three or more equal stairs at an even rhythm are one ramp. */
    private List<Event> withWholeStaircases(List<Event> events) {
        List<Event> joined = new ArrayList<>();
        int first = 0;
        while (first < events.size()) {
            int last = lastStair(events, first);
            joined.add(last == first ? events.get(first) : whole(events.get(first), events.get(last)));
            first = last + 1;
        }
        return joined;
    }

    /** The last event of the staircase that begins with an event; that event itself if none does. */
    private int lastStair(List<Event> events, int first) {
        int last = first;
        int stairs = 1;
        double shortest = 0;
        double longest = LONGEST_TREAD_SECONDS;
        for (int i = first + 1; i < events.size(); i++) {
            Event stair = events.get(last);
            Event next = events.get(i);
            double tread = seconds(next.startMicros() - stair.startMicros());
            if (tread > longest || !isUnbroken(stair, next)) {
                break;
            }
            if (tread > shortest && areEqualStairs(stair, next)) {
                if (stairs++ == 1) {
                    shortest = tread / RHYTHM_FACTOR - signal.intervalSeconds();
                    longest = Math.min(longest, tread * RHYTHM_FACTOR + signal.intervalSeconds());
                }
                last = i;
            } else if (next.size() > ASIDE * stair.size()) {
                break;
            }
        }
        return stairs >= FEWEST_STAIRS ? last : first;
    }

    private static boolean areEqualStairs(Event a, Event b) {
        return goTheSameWay(a, b)
                && b.size() > SMALLEST_PIECE_WATTS
                && Math.abs(a.size() - b.size()) < STAIR_MISMATCH * Math.max(a.size(), b.size()) + STAIR_NOISE_WATTS;
    }

    /** Two ramps that go the same way are one if the break between them is short and nothing switches in it. */
    private List<Event> withWholeRamps(List<Event> events) {
        List<Event> joined = new ArrayList<>();
        for (Event event : events) {
            int last = joined.size() - 1;
            if (last >= 0 && continuesRamp(joined.get(last), event)) {
                joined.set(last, whole(joined.get(last), event));
            } else {
                joined.add(event);
            }
        }
        return joined;
    }

    private boolean continuesRamp(Event a, Event b) {
        double longer = Math.max(a.durationSeconds(), b.durationSeconds());
        return goTheSameWay(a, b)
                && Math.min(a.durationSeconds(), b.durationSeconds()) >= SHORTEST_RAMP_SECONDS
                && Math.min(a.size(), b.size()) > SMALLEST_PIECE_WATTS
                && seconds(b.startMicros() - a.endMicros()) <= Math.min(longer, LONGEST_BREAK_SECONDS)
                && isUnbroken(a, b)
                && whole(a, b).size() > Math.max(a.size(), b.size());
    }

    /** Two steps in quick succession are one if their sum has a shorter description than the larger has alone. */
    private List<Event> withWholeSteps(List<Event> events) {
        List<Event> joined = new ArrayList<>();
        for (Event second : events) {
            int last = joined.size() - 1;
            if (last >= 0 && mayBeOneStep(joined.get(last), second)) {
                Event first = joined.get(last);
                Event whole = whole(first, second);
                Event larger = first.size() > second.size() ? first : second;
                if (known.bits(whole.deltaP()) < known.bits(larger.deltaP())) {
                    joined.set(last, whole.asStep().withMotif(known.motifOf(whole.deltaP())));
                    continue;
                }
            }
            joined.add(second);
        }
        return joined;
    }

    private boolean mayBeOneStep(Event a, Event b) {
        return goTheSameWay(a, b)
                && Math.max(a.durationSeconds(), b.durationSeconds()) <= LONGEST_PART_SECONDS
                && seconds(b.startMicros() - a.endMicros()) + signal.intervalSeconds() <= MIXTURE_SECONDS
                && isUnbroken(a, b);
    }

    private Event whole(Event first, Event last) {
        return Event.measured(
                signal,
                signal.indexAt(first.startMicros()),
                signal.indexAt(last.endMicros()),
                Event.Kind.LONG,
                first.windowSeconds());
    }

    private boolean isUnbroken(Event first, Event last) {
        return signal.indexAt(last.endMicros())
                < signal.stretchOf(signal.indexAt(first.startMicros())).to();
    }

    private static boolean goTheSameWay(Event a, Event b) {
        return a.deltaP() * b.deltaP() > 0;
    }

    private static double seconds(long micros) {
        return (double) micros / Signal.MICROS_PER_SECOND;
    }
}
