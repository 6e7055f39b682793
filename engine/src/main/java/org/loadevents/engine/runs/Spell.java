package org.loadevents.engine.runs;

import java.util.List;

/** The changes that make up one run: a rise, any changes of level, and a fall. */
record Spell(List<Change> changes) {
    /** Beyond a day, a rise and a fall of the same size say too little about each other. */
    static final double LONGEST_SECONDS = 86_400;

    Spell {
        changes = List.copyOf(changes);
    }

    Change rise() {
        return changes.get(0);
    }

    Change fall() {
        return changes.get(changes.size() - 1);
    }

    double seconds() {
        return rise().secondsTo(fall());
    }
}
