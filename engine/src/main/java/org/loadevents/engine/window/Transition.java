package org.loadevents.engine.window;

import java.util.Optional;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;

/**
 * A run of samples at which a window saw the power shift one way. The window blurs the transition by its own width.
 *
 * @param direction 1 for a rise, -1 for a fall
 */
record Transition(Signal signal, int first, int last, int width, int direction) {

    /** The event from where the power leaves the level before the run to where it reaches the level after it. */
    Optional<Event> trimmed(double threshold, double windowSeconds) {
        int from = first - width;
        int to = last + width - 1;
        double before = mean(from);
        double after = mean(last);
        double change = after - before;
        double near = 0.15 * threshold + 0.01 * change;
        double away = Math.min(change / 2, threshold + 0.05 * change);
        int start = from;
        while (start < to && height(start) < before + away) {
            start++;
        }
        while (start > from && height(start) > before + near) {
            start--;
        }
        int end = to;
        while (end > start && height(end) > after - away) {
            end--;
        }
        while (end < to && height(end) < after - near) {
            end++;
        }
        return end > start && height(end) - height(start) > threshold
                ? Optional.of(Event.measured(signal, start, end, Event.Kind.LONG, windowSeconds))
                : Optional.empty();
    }

    /** The power, turned so that the transition rises. */
    private double height(int index) {
        return direction * signal.p(index);
    }

    private double mean(int from) {
        double sum = 0;
        for (int i = from; i < from + width; i++) {
            sum += height(i);
        }
        return sum / width;
    }
}
