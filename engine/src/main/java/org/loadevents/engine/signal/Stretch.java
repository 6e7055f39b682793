package org.loadevents.engine.signal;

/**
 * Evenly spaced samples with no gap among them.
 *
 * @param from index of the first sample
 * @param to index after the last sample
 * @param startMicros time of the first sample
 */
public record Stretch(int from, int to, long startMicros) {
    public Stretch {
        if (from < 0 || to <= from) {
            throw new IllegalArgumentException("A stretch needs at least one sample, not " + from + " to " + to + ".");
        }
    }

    public int size() {
        return to - from;
    }
}
