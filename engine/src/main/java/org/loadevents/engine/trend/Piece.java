package org.loadevents.engine.trend;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;

/** A straight piece of an event's power. */
record Piece(double watts, double seconds) {
    /** Longer pieces are cut near their middle, which keeps the worst case from being quadratic. */
    private static final int LONGEST_FREE_CUT = 512;

    /**
     * The piecewise linear representation (PLR), top down: a piece is cut at the sample furthest from its chord until
     * none is further than the tolerance.
     */
    static List<Piece> of(Signal signal, Segment segment, double toleranceWatts) {
        List<Piece> pieces = new ArrayList<>();
        cut(signal, segment.first(), segment.last(), toleranceWatts, pieces);
        return pieces;
    }

    private static void cut(Signal signal, int first, int last, double tolerance, List<Piece> pieces) {
        double watts = signal.p(last) - signal.p(first);
        double slope = watts / (last - first);
        int furthest = first;
        double distance = tolerance;
        double chord = signal.p(first);
        for (int i = first + 1; i < last; i++) {
            chord += slope;
            double off = Math.abs(signal.p(i) - chord);
            if (off > distance) {
                distance = off;
                furthest = i;
            }
        }
        if (furthest == first) {
            pieces.add(new Piece(watts, (last - first) * signal.intervalSeconds()));
            return;
        }
        int margin = last - first > LONGEST_FREE_CUT ? (last - first) / 4 : 0;
        int at = Math.max(first + margin, Math.min(last - margin, furthest));
        cut(signal, first, at, tolerance, pieces);
        cut(signal, at, last, tolerance, pieces);
    }

    Piece then(Piece next) {
        return new Piece(watts + next.watts, seconds + next.seconds);
    }
}
