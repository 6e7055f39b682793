package org.loadevents.engine.edge;

import org.loadevents.engine.signal.Signal;

/**
 * The samples from the last one before a span of large differences to the first one after it.
 *
 * @param change in W, kept because most edges are judged by it alone, long after their samples left the cache
 */
record Edge(int start, int end, double change) {
    static Edge of(Signal signal, int start, int end) {
        return new Edge(start, end, signal.p(end) - signal.p(start));
    }

    int intervals() {
        return end - start;
    }
}
