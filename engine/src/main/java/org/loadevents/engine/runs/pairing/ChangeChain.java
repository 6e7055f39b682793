package org.loadevents.engine.runs.pairing;

import java.util.List;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.runs.switches.Seconds;

/** The changes that make up one run: a rise, any changes of level, and a fall. */
record ChangeChain(List<Change> changes) {
    /** Beyond a day, a rise and a fall of the same size say too little about each other. */
    static final double LONGEST_SECONDS = Seconds.PER_DAY;

    ChangeChain {
        changes = List.copyOf(changes);
    }

    Change rise() {
        return changes.get(0);
    }

    Change fall() {
        return changes.get(changes.size() - 1);
    }

    boolean isVariable() {
        return changes.stream().anyMatch(Change::ramp);
    }

    /** What its changes add up to, in W: the sag, and any error of measuring. */
    double imbalance() {
        return changes.stream().mapToDouble(Change::watts).sum();
    }

    double seconds() {
        return rise().secondsTo(fall());
    }
}
