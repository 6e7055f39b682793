package org.loadevents.engine.edge;

import java.util.List;
import java.util.Optional;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

/** Stage I: finds sudden changes, and tells the step-like ones, short with level sides, from the others. */
public final class EdgeDetector {
    private final double longestStepSeconds;

    public EdgeDetector(Settings settings) {
        this.longestStepSeconds = settings.get(Settings.LONGEST_STEP);
    }

    /** The edges in time order: step-like ones, which are settled, and others, which are candidates. */
    public List<Event> detect(Signal signal, Threshold threshold, Work work) {
        List<Edge> edges =
                new SpanJoiner(signal, threshold).joined(new DifferenceSpans(signal, threshold).all(work.part(0.6)));
        edges.removeIf(edge -> Math.abs(edge.change()) <= threshold.at(edge.start()));
        return work.part(0.4).mapEach(edges, edge -> eventOf(signal, threshold, edge)).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** An edge with no sudden difference in it is left to the windows, which see more of it. */
    private Optional<Event> eventOf(Signal signal, Threshold threshold, Edge edge) {
        double least = threshold.at(edge.start());
        if (new Segment(edge.start(), edge.end()).largestJump(signal) <= least) {
            return Optional.empty();
        }
        Sides sides = new Sides(signal, signal.stretchOf(edge.start()), edge, threshold.floor());
        if (sides.heldChange(threshold.large()) < least / 2) {
            return Optional.empty();
        }
        // However slow the meter, a step may have one reading between its levels, and one more if it overshoots.
        int fewest = Math.signum(edge.change()) * (signal.p(edge.end() - 1) - signal.p(edge.end())) > least ? 3 : 2;
        boolean stepLike = edge.intervals() <= Math.max(fewest, signal.samples(longestStepSeconds)) && sides.areLevel();
        Event.Kind kind = stepLike ? Event.Kind.STEP : Event.Kind.LONG;
        return Optional.of(Event.measured(signal, edge.start(), edge.end(), kind, signal.intervalSeconds()));
    }
}
