package org.loadevents.engine.window;

import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Segment;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;

/** One window's way through one segment. Each unbroken run of samples at which equation 1 holds is a candidate. */
final class WindowScan {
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
        for (int at = Math.max(from, segment.first() + window.width()); at < end; at++) {
            if (direction == 0) {
                at = sums.nextShift(at, end, window.width(), threshold.floor());
            }
            if (at < end) {
                turn(at, window.direction(sums, at, threshold.at(at)));
            }
        }
        if (end == limit) {
            turn(limit, 0);
        }
    }

    private void turn(int at, int newDirection) {
        if (newDirection != direction) {
            if (direction != 0) {
                report(new Segment(runStart - window.width(), at + window.width() - 2));
            }
            direction = newDirection;
            runStart = at;
        }
    }

    private void report(Segment blurred) {
        Segment moving = Transition.within(signal, blurred, direction, threshold.at(runStart));
        if (Math.abs(signal.p(moving.last()) - signal.p(moving.first())) > threshold.at(moving.first())) {
            found.add(Event.measured(signal, moving.first(), moving.last(), Event.Kind.LONG, window.seconds()));
        }
    }
}
