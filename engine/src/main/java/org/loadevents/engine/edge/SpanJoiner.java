package org.loadevents.engine.edge;

import static org.loadevents.engine.edge.DifferenceSpans.MOVING;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;

/**
 * Makes one edge of the spans that are one switching. An edge leads from a level to the next level, so spans are joined
 * where what lies between them is no level: a single reading, a repeated reading, or the peak of an inrush.
 */
final class SpanJoiner {
    /** Meters that report more often than they measure repeat a reading for about this long. */
    private static final double REPEAT_SECONDS = 2;

    private static final double INRUSH_PEAK_SECONDS = 5;
    private static final double INRUSH_SECONDS = 10;

    /** The smaller flank of a spike is at least this share of the larger; a smaller one is noise beside a step. */
    private static final double SPIKE_FLANK = 0.4;

    private static final double PULSE_SECONDS = 10;

    /** The rise and the fall of a pulse differ by less than this share. */
    private static final double PULSE_MISMATCH = 0.05;

    /** Movement at an edge's ends is noise if it stays under the threshold and under this share of the main jump. */
    private static final double FRINGE = 0.25;

    private final Signal signal;
    private final Threshold threshold;

    SpanJoiner(Signal signal, Threshold threshold) {
        this.signal = signal;
        this.threshold = threshold;
    }

    /** Both lists are in time order. */
    List<Edge> joined(List<Edge> found) {
        List<Edge> spans = withPulsesApart(found);
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            edges.add(spans.get(i));
            joinLast(edges, i + 1 < spans.size() && isPulse(spans.get(i), spans.get(i + 1)));
        }
        edges.replaceAll(this::withoutFringes);
        return edges;
    }

    /**
     * Joins the last edge to those before it for as long as they belong together. The flank of a pulse is a switching
     * of its own, so it is joined to nothing but its mirror image.
     */
    private void joinLast(List<Edge> edges, boolean opensPulse) {
        for (int last = edges.size() - 1; last > 0; last--) {
            Edge first = edges.get(last - 1);
            Edge second = edges.get(last);
            if (second.start() >= signal.stretchOf(first.start()).to()) {
                return;
            }
            Edge whole = Edge.of(signal, first.start(), second.end());
            boolean spike = isSpike(first, second);
            boolean ofPulse = opensPulse || (last > 1 && isPulse(edges.get(last - 2), first));
            boolean together = ofPulse
                    ? spike && Math.abs(whole.change()) < Math.max(threshold.large(), smaller(first, second) / 3)
                    : spike || isOneStep(first, second) || isInrush(first, second);
            if (!together) {
                return;
            }
            edges.subList(last - 1, last + 1).clear();
            if (spike && Math.abs(whole.change()) <= MOVING * threshold.at(whole.start())) {
                return;
            }
            edges.add(whole);
        }
    }

    /** Where a large load switches one sample away from a pulse's flank, the two share a span. This cuts it. */
    private List<Edge> withPulsesApart(List<Edge> found) {
        List<Edge> spans = new ArrayList<>(found.size());
        for (int i = 0; i < found.size(); i++) {
            Edge span = found.get(i);
            int cut = span.start() + 1;
            if (span.intervals() == 2 && Math.abs(span.change()) > 2 * threshold.large()) {
                Edge first = Edge.of(signal, span.start(), cut);
                Edge second = Edge.of(signal, cut, span.end());
                if (smaller(first, second) > threshold.large()
                        && ((i > 0 && isPulse(found.get(i - 1), first))
                                || (i + 1 < found.size() && isPulse(second, found.get(i + 1))))) {
                    spans.add(first);
                    span = second;
                }
            }
            spans.add(span);
        }
        return spans;
    }

    /** Up and at once down again, or the other way round. */
    private boolean isSpike(Edge first, Edge second) {
        double larger = Math.max(Math.abs(first.change()), Math.abs(second.change()));
        return first.end() == second.start()
                && first.change() * second.change() < 0
                && !Sides.isOneReadingALevel(signal)
                && smaller(first, second) > Math.max(SPIKE_FLANK * larger, threshold.at(first.start()))
                && second.end() - first.start() <= Math.max(4, signal.samples(INRUSH_SECONDS));
    }

    /** A large change that holds briefly and is then undone exactly, as a hob's thermostat makes. */
    private boolean isPulse(Edge first, Edge second) {
        double size = Math.abs(first.change());
        return size > threshold.large()
                && Math.abs(first.change() + second.change()) < PULSE_MISMATCH * size
                && second.start() > first.end()
                && pauseSeconds(first, second) <= PULSE_SECONDS;
    }

    private boolean isOneStep(Edge first, Edge second) {
        return first.change() * second.change() > 0
                && pauseSeconds(first, second) <= REPEAT_SECONDS
                && !areTwoSmallLoads(first, second);
    }

    /** A rise and a smaller fall. */
    private boolean isInrush(Edge rise, Edge fall) {
        double least = threshold.at(rise.start());
        return fall.change() < -least
                && rise.change() + fall.change() > MOVING * least
                && pauseSeconds(rise, fall) <= INRUSH_PEAK_SECONDS
                && fall.end() - rise.start() <= Math.max(3, signal.samples(INRUSH_SECONDS));
    }

    /**
     * A repeated reading cuts one step into two clean jumps. Two small parts of like size that take time of their own
     * are more often two loads, such as the screens of one desk.
     */
    private boolean areTwoSmallLoads(Edge first, Edge second) {
        double sum = Math.abs(first.change()) + Math.abs(second.change());
        int longer = Math.max(first.intervals(), second.intervals());
        return second.start() > first.end()
                && sum < threshold.large()
                && smaller(first, second) > Math.max(threshold.floor(), sum / 5)
                && longer > 1
                && longer <= signal.samples(INRUSH_PEAK_SECONDS);
    }

    private Edge withoutFringes(Edge edge) {
        if (edge.intervals() == 1) {
            return edge;
        }
        int start = edge.start();
        int end = edge.end();
        double noise = Math.min(threshold.at(start), FRINGE * new Segment(start, end).largestJump(signal));
        while (start + 1 < end && Math.abs(signal.p(start + 1) - signal.p(edge.start())) < noise) {
            start++;
        }
        while (end - 1 > start && Math.abs(signal.p(end - 1) - signal.p(edge.end())) < noise) {
            end--;
        }
        return Edge.of(signal, start, end);
    }

    private double pauseSeconds(Edge first, Edge second) {
        return (second.start() - first.end()) * signal.intervalSeconds();
    }

    private static double smaller(Edge first, Edge second) {
        return Math.min(Math.abs(first.change()), Math.abs(second.change()));
    }
}
