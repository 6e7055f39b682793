package org.loadevents.engine.event;

import org.loadevents.engine.signal.Signal;

/** A span of a signal's time, both ends included. An instant starts and ends at the same time. */
public record Interval(long startMicros, long endMicros) {
    public Interval {
        if (endMicros < startMicros) {
            throw new IllegalArgumentException("An interval cannot end before it starts.");
        }
    }

    public double durationSeconds() {
        return (double) (endMicros - startMicros) / Signal.MICROS_PER_SECOND;
    }
}
