package org.loadevents.charts;

import java.util.BitSet;
import java.util.List;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/**
 * Fewer samples that look like all of them: the lowest and highest of each bucket, so that no spike is lost, and the
 * ends of each stretch, so that gaps stay where they are.
 *
 * @param samples the indices that are kept
 * @param bucket how many samples make a bucket; 1 if all are kept
 */
record Outline(BitSet samples, int bucket) {
    /** The most samples that are kept whole before and after an event. */
    private static final int WIDEST_MARGIN = 64;

    /** The samples from one index to before another, in about so many buckets. */
    static Outline between(Signal signal, int from, int to, int buckets) {
        int bucket = Math.max(1, (to - from + buckets - 1) / buckets);
        BitSet kept = new BitSet();
        for (Stretch stretch : signal.stretches()) {
            int first = Math.max(from, stretch.from());
            int end = Math.min(to, stretch.to());
            if (first < end) {
                kept.set(first);
                kept.set(end - 1);
            }
            for (int i = first; i < end; i += bucket) {
                keepExtremes(signal, i, Math.min(end, i + bucket), kept);
            }
        }
        return new Outline(kept, bucket);
    }

    /** About so many samples of a whole signal, of which up to two thirds go to the events and their surroundings. */
    static Outline detailedAround(Signal signal, List<Interval> events, int budget) {
        if (signal.size() <= budget) {
            BitSet all = new BitSet();
            all.set(0, signal.size());
            return new Outline(all, 1);
        }
        BitSet detail = detail(signal, events, budget * 2 / 3);
        int buckets = Math.max(budget / 3, budget - detail.cardinality()) / 2;
        Outline outline = between(signal, 0, signal.size(), Math.max(1, buckets));
        outline.samples.or(detail);
        return outline;
    }

    /** The events with the widest margin that fits; failing that, only their ends. */
    private static BitSet detail(Signal signal, List<Interval> events, int budget) {
        BitSet kept = new BitSet();
        for (int margin = WIDEST_MARGIN; margin > 0; margin /= 2) {
            for (Interval event : events) {
                kept.set(
                        Math.max(0, signal.indexAt(event.startMicros()) - margin),
                        Math.min(signal.size(), signal.indexAt(event.endMicros()) + margin + 1));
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

    private static void keepExtremes(Signal signal, int from, int to, BitSet kept) {
        int lowest = from;
        int highest = from;
        for (int i = from + 1; i < to; i++) {
            lowest = signal.p(i) < signal.p(lowest) ? i : lowest;
            highest = signal.p(i) > signal.p(highest) ? i : highest;
        }
        kept.set(lowest);
        kept.set(highest);
    }
}
