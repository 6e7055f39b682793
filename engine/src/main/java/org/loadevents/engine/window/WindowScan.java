package org.loadevents.engine.window;

import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;

/** One window's way through one segment. Each unbroken run of samples at which equation 1 holds is a candidate. */
final class WindowScan {
    /** The power counts as moving if it covers a threshold in two windows, and in no more than this. */
    private static final double SLOWEST_SECONDS = 40;
    /** An event's end is the tip of a spike if the power takes back this share of the change within the time below. */
    private static final double RETREAT = 1.0 / 3;

    private static final double SPIKE_SECONDS = 2;
    /** So many samples at a time are passed over if they are calm. */
    private static final int STRIDE = 32;

    private final Signal signal;
    private final Threshold threshold;
    private final Segment segment;
    private final Window window;
    private final List<Event> found;
    private int direction;
    private int runStart;

    WindowScan(Signal signal, Threshold threshold, Segment segment, Window window, List<Event> found) {
        this.signal = signal;
        this.threshold = threshold;
        this.segment = segment;
        this.window = window;
        this.found = found;
    }

    /** Goes on over the next samples, which the sums must cover with a window's width to spare on each side. */
    void advance(WindowSums sums, int from, int to) {
        int limit = segment.last() - window.width() + 2;
        int end = Math.min(to, limit);
        int at = Math.max(from, segment.first() + window.width());
        while (at < end) {
            double least = threshold.at(at);
            int until = Math.min(end, Math.min(at + STRIDE, threshold.sameUntil(at)));
            if (direction == 0 && window.seesNothing(sums, at, until, least)) {
                at = until;
            }
            for (; at < until; at++) {
                int seen = window.direction(sums, at, least);
                if (seen != direction) {
                    turn(at, seen);
                }
            }
        }
        if (end == limit) {
            turn(limit, 0);
        }
    }

    private void turn(int at, int newDirection) {
        if (direction != 0) {
            report(new Segment(runStart - window.width(), at + window.width() - 2));
        }
        direction = newDirection;
        runStart = at;
    }

    /**
     * The rule for an event's start and end, since a window blurs a transition by its own width. The event is the part
     * with the largest change after each sample has paid a toll, so ends that move more slowly than the toll fall away.
     * That is a maximum subarray, found in one pass.
     */
    private void report(Segment blurred) {
        double least = threshold.at(runStart);
        double toll = least * signal.intervalSeconds() / Math.min(2 * window.seconds(), SLOWEST_SECONDS);
        int from = blurred.first();
        int start = from;
        int end = from;
        double best = 0;
        double sign = direction;
        double toBeat = sign * signal.p(from);
        for (int i = from + 1; i <= blurred.last(); i++) {
            double level = sign * signal.p(i);
            toBeat += toll;
            double gain = level - toBeat;
            if (gain > best) {
                best = gain;
                start = from;
                end = i;
            } else if (gain <= 0) {
                from = i;
                toBeat = level;
            }
        }
        double retreat = RETREAT * Math.abs(signal.p(end) - signal.p(start));
        start = beyondSpike(start, -1, retreat);
        end = beyondSpike(end, 1, retreat);
        if (sign * (signal.p(end) - signal.p(start)) > threshold.at(start)) {
            found.add(Event.measured(signal, start, end, Event.Kind.LONG, window.seconds()));
        }
    }

    /** Moves an end off the tip of a spike, so that an inrush does not count as change. */
    private int beyondSpike(int end, int side, double retreat) {
        int beyond = end;
        double furthest = retreat;
        int room = side > 0 ? segment.last() - end : end - segment.first();
        int reach = Math.min(room, (int) (SPIKE_SECONDS / signal.intervalSeconds()));
        for (int i = 1; i <= reach; i++) {
            double back = side * direction * (signal.p(end) - signal.p(end + side * i));
            if (back > furthest) {
                furthest = back;
                beyond = end + side * i;
            }
        }
        return beyond;
    }
}
