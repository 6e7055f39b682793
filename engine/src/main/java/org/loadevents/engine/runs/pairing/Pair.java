package org.loadevents.engine.runs.pairing;

import org.loadevents.engine.runs.switches.Change;

/** A rise and a later fall that may be one load's. */
record Pair(Change rise, Change fall) {
    /** The logarithm of the fall's size over the rise's: negative for a load that sags as it warms. */
    double sag() {
        return Math.log(-fall.watts() / rise.watts());
    }

    /** How far noise alone may move the sag, or the difference of the phase angles. */
    double blur() {
        return Math.hypot(rise.noise(), fall.noise()) / rise.watts();
    }

    double seconds() {
        return rise.secondsTo(fall);
    }
}
