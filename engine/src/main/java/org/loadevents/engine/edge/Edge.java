package org.loadevents.engine.edge;

import org.loadevents.engine.signal.Signal;

/** The samples from the last one before a run of large differences to the first one after it. */
record Edge(int start, int end) {
    double change(Signal signal) {
        return signal.p(end) - signal.p(start);
    }

    int intervals() {
        return end - start;
    }
}
