package org.loadevents.engine.runs.rhythm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.signal.Stretch;

/**
 * When one compressor was on, by the forward-backward algorithm on a semi-Markov model. Every sequence of runs and
 * pauses is weighed by the evidence for its edges and the probability of its lengths, and the compressor is on where
 * most of the weight says so. A missed edge is thus bridged where the rhythm expects one and the power allows it. All
 * weights are logarithms.
 */
final class RhythmModel {
    /** A minute whose evidence is below this is not tried, which saves most of the work. */
    private static final double LEAST_EVIDENCE = -4;

    /** The weight of a pause of any length, as when the machine is unplugged. */
    private static final double OUT_OF_USE = -14;

    /** A run needs this share of its power above the floor, and each minute without has this weight. */
    private static final double LEAST_ROOM = 0.5;

    private static final double NO_ROOM = -3;

    /** The weight of a run whose ends the pairing has also put together. */
    private static final double PAIRED = 2;

    /** A run, by the minutes of its edges. */
    record Span(int on, int off) {}

    /** A minute that may hold an edge, with the weight of all sequences up to and including it, and of all after. */
    private static final class Edge {
        final int minute;
        final boolean isStart;
        final double evidence;
        double before;
        double after;

        Edge(int minute, boolean isStart, double evidence) {
            this.minute = minute;
            this.isStart = isStart;
            this.evidence = evidence;
        }
    }

    private final EdgeEvidence starts;
    private final EdgeEvidence stops;
    private final Durations runs;
    private final Durations pauses;
    private final Minutes minutes;
    private final int[] crampedBefore;

    /** For each minute, the one in which a paired run of the compressor's size that starts there stops. */
    private final int[] pairedStops;

    /** {@code pairs} are all the runs that the pairing found. */
    RhythmModel(
            EdgeEvidence starts,
            EdgeEvidence stops,
            Durations runs,
            Durations pauses,
            List<Draw> pairs,
            Background background) {
        this.starts = starts;
        this.stops = stops;
        this.runs = runs;
        this.pauses = pauses;
        this.minutes = background.minutes();
        this.crampedBefore = new int[minutes.size() + 1];
        for (int minute = 0; minute < minutes.size(); minute++) {
            boolean cramped = background.room(minute) < -LEAST_ROOM * stops.watts();
            crampedBefore[minute + 1] = crampedBefore[minute] + (cramped ? 1 : 0);
        }
        this.pairedStops = new int[minutes.size()];
        for (Draw run : pairs) {
            int on = minutes.at(run.rise().start());
            if (starts.change(on).equals(Optional.of(run.rise()))) {
                pairedStops[on] = minutes.at(run.fall().start());
            }
        }
    }

    Optional<Change> rise(Span span) {
        return starts.change(span.on);
    }

    Optional<Change> fall(Span span) {
        return stops.change(span.off);
    }

    /** The runs that lie whole in a stretch, in order. */
    List<Span> spans(Stretch stretch) {
        int first = minutes.at(stretch.from());
        int last = minutes.at(stretch.to() - 1);
        List<Edge> edges = new ArrayList<>();
        for (int minute = first; minute <= last; minute++) {
            edges.add(new Edge(minute, false, stops.score(minute)));
            edges.add(new Edge(minute, true, starts.score(minute)));
        }
        edges.removeIf(edge -> edge.evidence < LEAST_EVIDENCE);
        forward(edges, first);
        backward(edges, last);
        double total = OUT_OF_USE;
        double onAtFirst = Double.NEGATIVE_INFINITY;
        for (Edge edge : edges) {
            double opening = opening(edge, first) + edge.evidence + edge.after;
            total = sum(total, opening);
            onAtFirst = edge.isStart ? onAtFirst : sum(onAtFirst, opening);
        }
        return likelyOn(edges, total, Math.exp(onAtFirst - total));
    }

    private static List<Span> likelyOn(List<Edge> edges, double total, double onAtFirst) {
        List<Span> spans = new ArrayList<>();
        double on = onAtFirst;
        int since = -1;
        for (Edge edge : edges) {
            boolean wasOn = on > 0.5;
            on += (edge.isStart ? 1 : -1) * Math.exp(edge.before + edge.after - total);
            if (!wasOn && on > 0.5) {
                since = edge.minute;
            } else if (wasOn && on <= 0.5 && since >= 0) {
                spans.add(new Span(since, edge.minute));
            }
        }
        return spans;
    }

    private void forward(List<Edge> edges, int first) {
        double anyStop = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            double weight = edge.isStart ? sum(opening(edge, first), anyStop + OUT_OF_USE) : opening(edge, first);
            int longest = (edge.isStart ? pauses : runs).longest();
            for (int k = i - 1; k >= 0 && edge.minute - edges.get(k).minute <= longest; k--) {
                weight = sum(weight, edges.get(k).before + between(edges.get(k), edge));
            }
            edge.before = weight + edge.evidence;
            anyStop = edge.isStart ? anyStop : sum(anyStop, edge.before);
        }
    }

    private void backward(List<Edge> edges, int last) {
        double anyStart = Double.NEGATIVE_INFINITY;
        for (int i = edges.size() - 1; i >= 0; i--) {
            Edge edge = edges.get(i);
            double closing = open(edge.isStart, edge.minute, last);
            double weight = edge.isStart ? closing : sum(closing, anyStart + OUT_OF_USE);
            int longest = (edge.isStart ? runs : pauses).longest();
            for (int k = i + 1; k < edges.size() && edges.get(k).minute - edge.minute <= longest; k++) {
                weight = sum(weight, between(edge, edges.get(k)) + edges.get(k).evidence + edges.get(k).after);
            }
            edge.after = weight;
            anyStart = edge.isStart ? sum(anyStart, edge.evidence + edge.after) : anyStart;
        }
    }

    /** The weight of an edge being the next after another. */
    private double between(Edge earlier, Edge later) {
        int length = later.minute - earlier.minute;
        if (earlier.isStart == later.isStart || length == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return later.isStart
                ? pauses.logProbability(length)
                : runs.logProbability(length)
                        + room(earlier.minute, later.minute)
                        + (pairedStops[earlier.minute] == later.minute ? PAIRED : 0);
    }

    private double opening(Edge edge, int first) {
        return open(!edge.isStart, first, edge.minute);
    }

    /** The weight of a run or a pause of which an end of the stretch cuts off a part. */
    private double open(boolean isRun, int from, int to) {
        return isRun ? runs.logAtLeast(to - from) + room(from, to) : sum(pauses.logAtLeast(to - from), OUT_OF_USE);
    }

    private double room(int on, int off) {
        return NO_ROOM * Math.max(0, crampedBefore[off] - crampedBefore[on + 1]);
    }

    /** The logarithm of the sum of two weights. */
    private static double sum(double a, double b) {
        double larger = Math.max(a, b);
        double below = Math.min(a, b) - larger;
        return below > -20 ? larger + Math.log1p(Math.exp(below)) : larger;
    }
}
