package org.loadevents.engine.internal;

import org.loadevents.engine.signal.Signal;

/**
 * The days by which the method works. They begin at whole multiples of 24 hours of signal time, which for a clock is
 * midnight UTC, so that they are the same wherever a recording starts.
 */
public final class Days {
    public static final long MICROS = 86_400 * Signal.MICROS_PER_SECOND;

    private Days() {}

    /** The day that holds a time. */
    public static long of(long micros) {
        return Math.floorDiv(micros, MICROS);
    }

    public static long startOf(long day) {
        return day * MICROS;
    }

    /** The first sample at or after a time; the signal's size if there is none. */
    public static int firstSampleFrom(Signal signal, long micros) {
        if (signal.size() == 0) {
            return 0;
        }
        int nearest = signal.indexAt(micros);
        return signal.timeMicros(nearest) < micros ? nearest + 1 : nearest;
    }
}
