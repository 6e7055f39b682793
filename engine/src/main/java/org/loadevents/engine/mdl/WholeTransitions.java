package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Timeline;
import org.loadevents.engine.signal.Signal;

/**
 * Our addition to the selection. Description length counts samples and knows only motifs, so a rare ramp loses to the
 * common little changes inside it. Here a candidate takes the place of the chosen events that it overlaps, unless one
 * of them, or two with a rest between them, account for nearly all of its change.
 */
final class WholeTransitions {
    private static final double NEARLY_ALL = 0.9;

    /** A rest of up to this size is what other loads did meanwhile. */
    private static final double WANDER_WATTS = 40;

    private static final long REST_MICROS = 4 * Signal.MICROS_PER_SECOND;

    private WholeTransitions() {}

    /** Mends the choice, and tells whether it had to. */
    static boolean restore(Timeline chosen, List<Event> candidates) {
        List<Event> largestFirst = new ArrayList<>(candidates);
        largestFirst.sort(Comparator.comparingDouble(event -> -event.size()));
        boolean changed = false;
        for (Event whole : largestFirst) {
            List<Event> pieces = chosen.overlapping(whole);
            if (areOnlyPieces(pieces, whole)) {
                pieces.forEach(chosen::remove);
                chosen.add(whole);
                changed = true;
            }
        }
        return changed;
    }

    private static boolean areOnlyPieces(List<Event> pieces, Event whole) {
        double sign = Math.signum(whole.deltaP());
        double explained = 0;
        double largestAtRest = 0;
        int atRest = 0;
        for (Event piece : pieces) {
            if (piece.size() >= whole.size()) {
                return false;
            }
            for (; pieces.get(atRest).endMicros() + REST_MICROS <= piece.startMicros(); atRest++) {
                largestAtRest =
                        Math.max(largestAtRest, sign * pieces.get(atRest).deltaP());
            }
            explained = Math.max(explained, largestAtRest + sign * piece.deltaP());
        }
        return explained < NEARLY_ALL * whole.size() && (pieces.isEmpty() || whole.size() - explained > WANDER_WATTS);
    }
}
