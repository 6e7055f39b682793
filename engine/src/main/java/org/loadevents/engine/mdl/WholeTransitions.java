package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Timeline;

/**
 * Our addition to the selection. Description length counts samples and knows only motifs, so a rare ramp loses to the
 * common little changes inside it. Here a candidate takes the place of the chosen events that it overlaps, unless one
 * or two of them account for nearly all of its change.
 */
final class WholeTransitions {
    private static final double NEARLY_ALL = 0.9;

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
        double largest = 0;
        double second = 0;
        for (Event piece : pieces) {
            if (piece.size() >= whole.size()) {
                return false;
            }
            double along = piece.deltaP() * Math.signum(whole.deltaP());
            second = Math.max(second, Math.min(largest, along));
            largest = Math.max(largest, along);
        }
        return largest + second < NEARLY_ALL * whole.size();
    }
}
