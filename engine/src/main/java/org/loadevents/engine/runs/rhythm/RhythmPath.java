package org.loadevents.engine.runs.rhythm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.signal.Stretch;

/**
 * The likeliest sequence of runs and pauses of one compressor, by the Viterbi algorithm on a semi-Markov model. A path
 * earns the evidence for each of its edges and the probability of each length, so a missed edge is bridged where the
 * rhythm expects one and the power allows it.
 */
final class RhythmPath {
    /** A minute whose evidence is below this is not tried, which saves most of the work. */
    private static final double LEAST_EVIDENCE = -4;

    /** The cost of a pause of any length, as when the machine is unplugged. */
    private static final double OUT_OF_USE = 12;

    /** The cost of beginning or ending a stretch at any point of the rhythm. */
    private static final double OPEN_END = 3;

    /** A run needs this share of its power above the floor; each minute without costs so much. */
    private static final double LEAST_ROOM = 0.5;

    private static final double NO_ROOM = 3;

    /** The credit for a run whose ends the pairing has also put together. */
    private static final double PAIRED = 2;

    /** A run, by the minutes of its edges. */
    record Span(int on, int off) {}

    /** The best path that ends in an edge. */
    private record Node(int minute, double score, @Nullable Node before) {}

    private final EdgeEvidence starts;
    private final EdgeEvidence stops;
    private final Durations runs;
    private final Durations pauses;
    private final Minutes minutes;
    private final int[] crampedBefore;
    private final Set<Span> paired = new HashSet<>();

    /** Learns from example runs, which are paired and by start. {@code pairs} are all that the pairing found. */
    RhythmPath(
            List<Draw> examples,
            List<Double> pauseSeconds,
            List<Change> changes,
            List<Draw> pairs,
            Background background,
            double unusual) {
        this.minutes = background.minutes();
        this.starts = new EdgeEvidence(examples.stream().map(Draw::rise).toList(), changes, background);
        this.stops = new EdgeEvidence(examples.stream().map(Draw::fall).toList(), changes, background);
        this.runs = new Durations(
                examples.stream().map(run -> run.seconds() / minutes.seconds()).toList(), unusual);
        this.pauses = new Durations(
                pauseSeconds.stream().map(pause -> pause / minutes.seconds()).toList(), unusual);
        this.crampedBefore = new int[minutes.size() + 1];
        for (int minute = 0; minute < minutes.size(); minute++) {
            boolean cramped = background.room(minute) < -LEAST_ROOM * stops.watts();
            crampedBefore[minute + 1] = crampedBefore[minute] + (cramped ? 1 : 0);
        }
        pairs.forEach(run -> paired.add(
                new Span(minutes.at(run.rise().start()), minutes.at(run.fall().start()))));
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
        List<Node> ons = new ArrayList<>();
        List<Node> offs = new ArrayList<>();
        Node bestOff = new Node(first, 0, null);
        for (int minute = first; minute <= last; minute++) {
            Node on = starts.score(minute) > LEAST_EVIDENCE ? bestStart(minute, first, offs, bestOff) : null;
            Node off = stops.score(minute) > LEAST_EVIDENCE ? bestStop(minute, first, ons) : null;
            if (on != null) {
                ons.add(on);
            }
            if (off != null) {
                offs.add(off);
                bestOff = off.score > bestOff.score ? off : bestOff;
            }
        }
        List<Span> spans = new ArrayList<>();
        Node off = bestOff;
        while (off != null && off.before != null) {
            spans.add(new Span(off.before.minute, off.minute));
            off = off.before.before;
        }
        Collections.reverse(spans);
        return spans;
    }

    private Node bestStart(int minute, int first, List<Node> offs, Node bestOff) {
        Node before = bestOff;
        double best = bestOff.score - OUT_OF_USE;
        if (minute - first <= pauses.longest() && -OPEN_END > best) {
            before = null;
            best = -OPEN_END;
        }
        for (int i = offs.size() - 1; i >= 0 && minute - offs.get(i).minute <= pauses.longest(); i--) {
            Node off = offs.get(i);
            double score = off.score + pauses.logProbability(minute - off.minute);
            if (score > best) {
                best = score;
                before = off;
            }
        }
        return new Node(minute, best + starts.score(minute), before);
    }

    private Node bestStop(int minute, int first, List<Node> ons) {
        Node before = null;
        double best = minute - first <= runs.longest() ? -OPEN_END : Double.NEGATIVE_INFINITY;
        for (int i = ons.size() - 1; i >= 0 && minute - ons.get(i).minute <= runs.longest(); i--) {
            Node on = ons.get(i);
            double score = on.score
                    + runs.logProbability(minute - on.minute)
                    - NO_ROOM * (crampedBefore[minute] - crampedBefore[on.minute + 1]);
            if (score + PAIRED > best && paired.contains(new Span(on.minute, minute))) {
                score += PAIRED;
            }
            if (score > best) {
                best = score;
                before = on;
            }
        }
        return new Node(minute, best + stops.score(minute), before);
    }
}
