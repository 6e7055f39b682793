package org.loadevents.engine.fluctuation;

import org.loadevents.engine.event.Event;

/**
 * Our addition: a small event is a large load settling if a much larger event touches it or, if it is a drift, came
 * shortly before it.
 *
 * @param floor the smallest change worth reporting, in W
 */
record SettlingRule(Neighbourhood events, double floor) {
    private static final double DWARFED = 4;
    private static final double TOUCHING_SECONDS = 3;
    private static final double SETTLING_SECONDS = 60;

    /** An event that needs longer than this to move by the smallest change is a drift. */
    private static final double DRIFT_SECONDS = 4;

    boolean appliesTo(int index) {
        Event event = events.event(index);
        boolean drifts = event.size() / event.durationSeconds() < floor / DRIFT_SECONDS;
        return !events.isLarge(index)
                && (isDwarfed(index, -1, drifts ? SETTLING_SECONDS : TOUCHING_SECONDS)
                        || isDwarfed(index, 1, TOUCHING_SECONDS));
    }

    /** What is more sudden than its neighbour, as a fridge beside a ramp, is no part of it. */
    private boolean isDwarfed(int index, int side, double withinSeconds) {
        Event event = events.event(index);
        for (int other = index + side; events.isWithin(index, other, withinSeconds); other += side) {
            Event neighbour = events.event(other);
            if (neighbour.size() > DWARFED * event.size() && pace(neighbour) > pace(event)) {
                return true;
            }
        }
        return false;
    }

    private static double pace(Event event) {
        return event.rangeP() / event.durationSeconds();
    }
}
