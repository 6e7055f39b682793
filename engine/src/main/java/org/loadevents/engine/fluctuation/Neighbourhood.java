package org.loadevents.engine.fluctuation;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Ranks;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/** Events in time order, and what the power and the other events do around each of them. */
final class Neighbourhood {
    /** Where large events follow one another with no sample between them, the search for levels ends after so many. */
    private static final int MOST_PASSED = 100;

    private final Signal signal;
    private final List<Event> events;
    private final List<Segment> samples;
    private final double largeWatts;

    Neighbourhood(Signal signal, List<Event> events, double largeWatts) {
        this.signal = signal;
        this.events = events;
        this.samples = events.stream().map(event -> Segment.of(signal, event)).toList();
        this.largeWatts = largeWatts;
    }

    Event event(int index) {
        return events.get(index);
    }

    Segment samples(int index) {
        return samples.get(index);
    }

    List<Segment> samplesOf(IntPredicate wanted) {
        return IntStream.range(0, events.size())
                .filter(wanted)
                .mapToObj(samples::get)
                .toList();
    }

    boolean isLarge(int index) {
        return events.get(index).size() > largeWatts;
    }

    /** Whether there is an event at {@code other}, and no more than so many seconds lie between the two. */
    boolean isWithin(int index, int other, double seconds) {
        if (other < 0 || other >= events.size()) {
            return false;
        }
        long between = events.get(Math.max(index, other)).startMicros()
                - events.get(Math.min(index, other)).endMicros();
        return between <= seconds * Signal.MICROS_PER_SECOND;
    }

    /**
     * How much of an event's change holds for a time: how far three quarters of that time after it lie beyond three
     * quarters of that time before it, in W.
     */
    double heldChange(int index, double seconds) {
        return nearQuartile(index, 1, seconds) - nearQuartile(index, -1, seconds);
    }

    /**
     * The quartile of the power on one side that is nearer to the other side. The power is turned so that the event
     * rises, and is as it would be without the large events.
     */
    private double nearQuartile(int index, int side, double seconds) {
        double[] levels = new double[signal.samples(seconds) + 1];
        double sign = Math.signum(events.get(index).deltaP());
        int at = endOf(index, side);
        Stretch stretch = signal.stretchOf(at);
        int next = index + side;
        double ofLarge = 0;
        int count = 0;
        for (; count < levels.length && at >= stretch.from() && at < stretch.to(); at += side) {
            levels[count++] = sign * (signal.p(at) - ofLarge);
            for (; next >= 0 && next < events.size() && side * (at - endOf(next, -side)) >= 0; next += side) {
                if (Math.abs(next - index) > MOST_PASSED) {
                    return quartile(levels, count, side);
                }
                if (isLarge(next) && side * (endOf(next, side) - at) > 0) {
                    ofLarge += signal.p(endOf(next, side)) - signal.p(at);
                    at = endOf(next, side);
                }
            }
        }
        return quartile(levels, count, side);
    }

    private static double quartile(double[] levels, int count, int side) {
        return Ranks.select(levels, count, side > 0 ? count / 4 : count - 1 - count / 4);
    }

    /** An event's first (-1) or last (1) sample. */
    private int endOf(int index, int side) {
        return side < 0 ? samples.get(index).first() : samples.get(index).last();
    }
}
