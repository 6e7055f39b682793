package org.loadevents.engine.mdl;

import java.util.Comparator;
import java.util.List;
import org.loadevents.engine.event.Event;

/** The steps of one context as a code: the more often a size occurs, the more briefly a step of it is described. */
final class StepSizes {
    private static final double ALIKE_SHARE = 0.06;
    private static final double ALIKE_WATTS = 2;

    private final List<Event> steps;

    StepSizes(List<Event> candidates) {
        this.steps = candidates.stream()
                .filter(event -> event.kind() == Event.Kind.STEP)
                .sorted(Comparator.comparingDouble(Event::deltaP))
                .toList();
    }

    /** The description length of a step, in bits: minus the logarithm of its size's share. Infinite if it is unknown. */
    double bits(double deltaP) {
        int alike = like(deltaP).size();
        return alike == 0 ? Double.POSITIVE_INFINITY : Math.log((double) steps.size() / alike) / Math.log(2);
    }

    /** The motif of the steps of this size; {@link Event#NO_MOTIF} if they do not recur. */
    int motifOf(double deltaP) {
        List<Event> alike = like(deltaP);
        return alike.isEmpty() ? Event.NO_MOTIF : alike.get(alike.size() / 2).motif();
    }

    private List<Event> like(double deltaP) {
        double tolerance = ALIKE_SHARE * Math.abs(deltaP) + ALIKE_WATTS;
        return steps.subList(countBelow(deltaP - tolerance), countBelow(deltaP + tolerance));
    }

    private int countBelow(double deltaP) {
        int low = 0;
        int high = steps.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (steps.get(middle).deltaP() < deltaP) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
