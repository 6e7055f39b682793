package org.loadevents.engine.runs;

/** A run with its energy, before it is known which load it belongs to. */
record Measured(Spell spell, double energyWh) {
    double meanWatts() {
        return energyWh * Metered.SECONDS_PER_HOUR / spell.seconds();
    }

    /** A switched load is known by the size of its fall, which no inrush distorts; any other by its highest level. */
    double logPower() {
        double level = 0;
        double highest = 0;
        for (Change change : spell.changes()) {
            level += change.watts();
            highest = Math.max(highest, level);
        }
        return Math.log(spell.changes().size() == 2 ? -spell.fall().watts() : highest);
    }

    double angle() {
        return (spell.rise().angle() + spell.fall().angle()) / 2;
    }

    Run named(String appliance) {
        return new Run(
                appliance,
                spell.rise().time().startMicros(),
                spell.fall().time().endMicros(),
                energyWh);
    }
}
