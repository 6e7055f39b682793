package org.loadevents.charts;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.signal.Signal;

/**
 * Fewer samples that look like all of them: the lowest and highest of each bucket, so that no spike is lost, and the
 * ends of each stretch, so that gaps stay where they are.
 */
final class Outline {
    /** The most samples that are kept whole before and after an event. */
    private static final int WIDEST_MARGIN = 64;

    private final int from;
    private final int bucket;
    /** Counted from the first index, so that a short outline late in a long signal is small. */
    private final BitSet kept = new BitSet();

    /** The samples from one index to before another, in about so many buckets. */
    Outline(Signal signal, int from, int to, int buckets) {
        this.from = from;
        this.bucket = Math.max(1, (to - from + buckets - 1) / buckets);
        int first = from;
        while (first < to) {
            int end = Math.min(to, signal.stretchOf(first).to());
            kept.set(first - from);
            kept.set(end - 1 - from);
            for (int i = first; i < end; i += bucket) {
                keepExtremes(signal, i, Math.min(end, i + bucket));
            }
            first = end;
        }
    }

    /** About so many samples of a whole signal, of which up to four fifths go to the events and their surroundings. */
    static Outline detailedAround(Signal signal, List<Interval> events, int budget) {
        if (signal.size() <= budget) {
            return new Outline(signal, 0, signal.size(), budget);
        }
        BitSet detail = detail(signal, events, budget / 5 * 4);
        int buckets = Math.max(budget / 5, budget - detail.cardinality()) / 2;
        Outline outline = new Outline(signal, 0, signal.size(), Math.max(1, buckets));
        outline.kept.or(detail);
        return outline;
    }

    /** The indices that are kept, in order. */
    IntStream samples() {
        return kept.stream().map(offset -> from + offset);
    }

    /** How many samples make a bucket; 1 if all are kept. */
    int bucket() {
        return bucket;
    }

    /** The events with the widest margin that fits, and long ones outlined as finely; failing that, only their ends. */
    private static BitSet detail(Signal signal, List<Interval> events, int budget) {
        BitSet kept = new BitSet();
        for (int margin = WIDEST_MARGIN; margin > 0; margin /= 2) {
            for (Interval event : events) {
                int start = signal.indexAt(event.startMicros());
                int end = signal.indexAt(event.endMicros()) + 1;
                kept.set(Math.max(0, start - margin), start);
                new Outline(signal, start, end, 3 * margin).samples().forEach(kept::set);
                kept.set(end, Math.min(signal.size(), end + margin));
            }
            if (kept.cardinality() <= budget) {
                return kept;
            }
            kept.clear();
        }
        for (Interval event : events) {
            kept.set(signal.indexAt(event.startMicros()));
            kept.set(signal.indexAt(event.endMicros()));
        }
        return kept;
    }

    private void keepExtremes(Signal signal, int first, int end) {
        int lowest = first;
        int highest = first;
        for (int i = first + 1; i < end; i++) {
            lowest = signal.p(i) < signal.p(lowest) ? i : lowest;
            highest = signal.p(i) > signal.p(highest) ? i : highest;
        }
        kept.set(lowest - from);
        kept.set(highest - from);
    }
}
