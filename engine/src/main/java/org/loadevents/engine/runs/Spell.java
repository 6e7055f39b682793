package org.loadevents.engine.runs;

import java.util.List;

/** The changes that make up one run: a rise, any changes of level, and a fall. */
record Spell(List<Change> changes) {
    /** Beyond a day, a rise and a fall of the same size say too little about each other. */
    static final double LONGEST_SECONDS = Metered.SECONDS_PER_DAY;

    Spell {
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
