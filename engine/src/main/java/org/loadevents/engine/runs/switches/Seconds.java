package org.loadevents.engine.runs.switches;

import org.loadevents.engine.signal.Signal;

/** Units of time, in seconds. */
public final class Seconds {
    public static final double PER_MINUTE = 60;
    public static final double PER_HOUR = 3600;
    public static final double PER_DAY = 86_400;

    private Seconds() {}

    /** The time from one engine time to another. */
    public static double between(long fromMicros, long toMicros) {
        return (double) (toMicros - fromMicros) / Signal.MICROS_PER_SECOND;
    }
}
