package org.loadevents.engine.edge;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

/** Stage I: finds runs of large sample-to-sample differences, and tells the step-like ones from the others. */
public final class EdgeDetector {
    /** A step may fall between two samples, so a difference counts well below the threshold. */
    private static final double MOVING = 0.4;

    private static final double INRUSH_SECONDS = 3;
    private static final double SIDE_SECONDS = 4;
    private static final int SAMPLES_A_TASK = 1 << 17;

    private final double longestStepSeconds;

    public EdgeDetector(Settings settings) {
        this.longestStepSeconds = settings.get(Settings.LONGEST_STEP);
    }

    /** The edges in time order: step-like ones, which are settled, and others, which are candidates. */
    public List<Event> detect(Signal signal, Threshold threshold, Work work) {
        List<Edge> runs = work.flatMap(
                (signal.size() + SAMPLES_A_TASK - 1) / SAMPLES_A_TASK,
                (task, unused) -> runsStartingIn(signal, threshold, task * SAMPLES_A_TASK));
        List<Edge> edges = joinedOverInrush(signal, threshold, runs);
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            if (Math.abs(edge.change(signal)) > threshold.at(edge.start())) {
                Event.Kind kind = isStepLike(signal, threshold, edges, i) ? Event.Kind.STEP : Event.Kind.LONG;
                events.add(Event.measured(signal, edge.start(), edge.end(), kind, signal.intervalSeconds()));
            }
        }
        return events;
    }

    private static List<Edge> runsStartingIn(Signal signal, Threshold threshold, int from) {
        List<Edge> runs = new ArrayList<>();
        int to = Math.min(signal.size() - 1, from + SAMPLES_A_TASK);
        double least = MOVING * threshold.floor();
        for (int i = from; i < to; i++) {
            if (Math.abs(signal.p(i + 1) - signal.p(i)) > least) {
                Stretch stretch = signal.stretchOf(i);
                int direction = direction(signal, threshold, stretch, i);
                if (direction != 0 && direction != direction(signal, threshold, stretch, i - 1)) {
                    int end = i + 1;
                    while (direction(signal, threshold, stretch, end) == direction) {
                        end++;
                    }
                    runs.add(new Edge(i, end));
                }
            }
        }
        return runs;
    }

    /** Whether the power rises (1), falls (-1) or holds (0) from a sample to the next. */
    private static int direction(Signal signal, Threshold threshold, Stretch stretch, int i) {
        if (i < stretch.from() || i + 1 >= stretch.to()) {
            return 0;
        }
        double difference = signal.p(i + 1) - signal.p(i);
        return Math.abs(difference) > MOVING * threshold.at(i) ? (int) Math.signum(difference) : 0;
    }

    /** A rise takes in the falls that follow at once, as long as it stays a rise. */
    private static List<Edge> joinedOverInrush(Signal signal, Threshold threshold, List<Edge> runs) {
        List<Edge> edges = new ArrayList<>();
        int pause = (int) (INRUSH_SECONDS / signal.intervalSeconds());
        for (Edge run : runs) {
            if (!edges.isEmpty()) {
                Edge last = edges.get(edges.size() - 1);
                Edge joined = new Edge(last.start(), run.end());
                if (run.start() - last.end() <= pause
                        && run.change(signal) < 0
                        && joined.change(signal) > threshold.at(last.start())
                        && run.start() < signal.stretchOf(last.start()).to()) {
                    edges.set(edges.size() - 1, joined);
                    continue;
                }
            }
            edges.add(run);
        }
        return edges;
    }

    private boolean isStepLike(Signal signal, Threshold threshold, List<Edge> edges, int index) {
        Edge edge = edges.get(index);
        Stretch stretch = signal.stretchOf(edge.start());
        int side = Math.max(2, signal.samples(SIDE_SECONDS));
        int before = Math.max(edge.start() - side, stretch.from());
        int after = Math.min(edge.end() + side, stretch.to() - 1);
        double change = edge.change(signal);
        double level = MOVING * threshold.at(edge.start()) + 0.05 * Math.abs(change);
        return edge.end() - edge.start() <= Math.max(2, signal.samples(longestStepSeconds))
                && Math.signum(change) * (signal.p(edge.start()) - signal.p(before)) < level
                && Math.signum(change) * (signal.p(after) - signal.p(edge.end())) < level;
    }
}
