package org.loadevents.engine.edge;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

/** Finds the spans in which the power moves quickly and in one direction from each sample to the next. */
final class DifferenceSpans {
    /** A step may fall between two samples, so a difference continues a span from this share of the threshold. */
    static final double MOVING = 0.5;

    private static final int SAMPLES_A_TASK = 1 << 16;

    private final Signal signal;
    private final Threshold threshold;

    DifferenceSpans(Signal signal, Threshold threshold) {
        this.signal = signal;
        this.threshold = threshold;
    }

    /** In time order. */
    List<Edge> all(Work work) {
        int tasks = (signal.size() + SAMPLES_A_TASK - 1) / SAMPLES_A_TASK;
        return work.flatMap(tasks, (task, unused) -> startingFrom(task * SAMPLES_A_TASK));
    }

    private List<Edge> startingFrom(int from) {
        List<Edge> spans = new ArrayList<>();
        int to = Math.min(signal.size() - 1, from + SAMPLES_A_TASK);
        for (int i = nextMove(from, to); i < to; i = nextMove(i + 1, to)) {
            Stretch stretch = signal.stretchOf(i);
            int direction = direction(stretch, i);
            if (direction != 0 && direction != direction(stretch, i - 1)) {
                int end = i + 1;
                while (direction(stretch, end) == direction) {
                    end++;
                }
                spans.add(Edge.of(signal, i, end));
            }
        }
        return spans;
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
}
