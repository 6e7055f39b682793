package org.loadevents.engine.edge;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

/** Finds the runs of large differences in one direction, and joins those that are one switching. */
final class Runs {
    /** A step may fall between two samples, so a difference continues a run from this share of the threshold. */
    private static final double MOVING = 0.5;
    /** Meters that report more often than they measure repeat a reading for about this long. */
    private static final double REPEAT_SECONDS = 2;

    private static final double INRUSH_PEAK_SECONDS = 5;
    private static final double INRUSH_SECONDS = 10;
    private static final int SAMPLES_A_TASK = 1 << 16;

    private final Signal signal;
    private final Threshold threshold;

    Runs(Signal signal, Threshold threshold) {
        this.signal = signal;
        this.threshold = threshold;
    }

    List<Edge> joined(Work work) {
        int tasks = (signal.size() + SAMPLES_A_TASK - 1) / SAMPLES_A_TASK;
        List<Edge> edges = new ArrayList<>();
        for (Edge run : work.flatMap(tasks, (task, unused) -> startingFrom(task * SAMPLES_A_TASK))) {
            Edge edge = run;
            while (!edges.isEmpty() && belongTogether(edges.get(edges.size() - 1), edge)) {
                edge = Edge.of(signal, edges.remove(edges.size() - 1).start(), edge.end());
            }
            edges.add(edge);
        }
        return edges;
    }

    private List<Edge> startingFrom(int from) {
        List<Edge> runs = new ArrayList<>();
        int to = Math.min(signal.size() - 1, from + SAMPLES_A_TASK);
        for (int i = nextMove(from, to); i < to; i = nextMove(i + 1, to)) {
            Stretch stretch = signal.stretchOf(i);
            int direction = direction(stretch, i);
            if (direction != 0 && direction != direction(stretch, i - 1)) {
                int end = i + 1;
                while (direction(stretch, end) == direction) {
                    end++;
                }
                runs.add(Edge.of(signal, i, end));
            }
        }
        return runs;
    }

    private int nextMove(int from, int to) {
        int i = from;
        while (i < to) {
            double least = MOVING * threshold.at(i);
            for (int until = Math.min(to, threshold.sameUntil(i)); i < until; i++) {
                if (Math.abs(signal.p(i + 1) - signal.p(i)) > least) {
                    return i;
                }
            }
        }
        return to;
    }

    /** Whether the power rises (1), falls (-1) or holds (0) from a sample to the next. */
    private int direction(Stretch stretch, int i) {
        if (i < stretch.from() || i + 1 >= stretch.to()) {
            return 0;
        }
        double difference = signal.p(i + 1) - signal.p(i);
        return Math.abs(difference) > MOVING * threshold.at(i) ? (int) Math.signum(difference) : 0;
    }

    private boolean belongTogether(Edge first, Edge second) {
        double pauseSeconds = (second.start() - first.end()) * signal.intervalSeconds();
        boolean together = first.change() * second.change() > 0
                ? pauseSeconds <= REPEAT_SECONDS && !areTwoSmallLoads(first, second)
                : pauseSeconds <= INRUSH_PEAK_SECONDS && isInrush(first, second);
        return together && second.start() < signal.stretchOf(first.start()).to();
    }

    /** A rise and a smaller fall. */
    private boolean isInrush(Edge rise, Edge fall) {
        double least = threshold.at(rise.start());
        return fall.change() < -least
                && rise.change() + fall.change() > MOVING * least
                && fall.end() - rise.start() <= Math.max(3, signal.samples(INRUSH_SECONDS));
    }

    /**
     * A repeated reading cuts one step into two clean jumps. Two small parts of like size that take time of their own
     * are more often two loads, such as the screens of one desk.
     */
    private boolean areTwoSmallLoads(Edge first, Edge second) {
        double a = Math.abs(first.change());
        double b = Math.abs(second.change());
        int longer = Math.max(first.intervals(), second.intervals());
        return second.start() > first.end()
                && a + b < threshold.large()
                && Math.min(a, b) > Math.max(threshold.floor(), (a + b) / 5)
                && longer > 1
                && longer <= signal.samples(INRUSH_PEAK_SECONDS);
    }
}
