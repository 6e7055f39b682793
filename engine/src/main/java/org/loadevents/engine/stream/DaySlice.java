package org.loadevents.engine.stream;

import org.loadevents.engine.internal.Days;
import org.loadevents.engine.signal.Signal;

/** The samples of one day, with a margin on each side so that the stages see across midnight. */
record DaySlice(long day, Signal signal) {
    boolean holds(long micros) {
        return Days.of(micros) == day;
    }

    /** Without the margins. */
    int ownSamples() {
        return Days.firstSampleFrom(signal, Days.startOf(day + 1)) - Days.firstSampleFrom(signal, Days.startOf(day));
    }
}
