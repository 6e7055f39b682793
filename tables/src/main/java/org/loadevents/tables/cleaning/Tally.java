package org.loadevents.tables.cleaning;

import org.loadevents.tables.time.TimeAxis;

/** How often something happened to the rows, and when it first did. */
final class Tally {
    private long count;
    private long firstMicros;

    void add(long micros) {
        if (count++ == 0) {
            firstMicros = micros;
        }
    }

    long count() {
        return count;
    }

    /** The first time, as the user's table would have it. */
    String first(TimeAxis axis) {
        return axis.timeAt(firstMicros).text();
    }
}
