package org.loadevents.simulator;

import static org.loadevents.simulator.TrueEvent.Kind.STEP;

/** A computer or a television. While it is on it wanders and has bursts of a few seconds, which are not events. */
final class Electronics {
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    /** How much of its wandering is left after a second. */
    private static final double MEMORY = 0.8;

    private final String name;
    private final Chance chance;
    private final double watts;
    private final double jitterWatts;

    Electronics(long seed, int number) {
        this.name = "electronics " + number;
        this.chance = new Chance(seed, name);
        this.watts = chance.between(60, 200);
        this.jitterWatts = watts * chance.between(0.015, 0.035);
    }

    void addTo(Mains mains) {
        int now = chance.whole(15 * MINUTE, 5 * HOUR);
        while (now < mains.seconds()) {
            now = run(mains.switchOn(name, now, -0.15)) + chance.whole(2 * HOUR, 10 * HOUR);
        }
    }

    private int run(Mains.Spell spell) {
        spell.change(STEP, watts);
        double wander = 0;
        double burstWatts = 0;
        int burstSeconds = 0;
        for (int i = chance.whole(30 * MINUTE, 4 * HOUR); i > 0; i--) {
            wander = MEMORY * wander + jitterWatts * chance.noise();
            if (burstSeconds > 0) {
                burstSeconds--;
            } else if (chance.whole(1, 90) == 1) {
                burstSeconds = chance.onLogScale(1, 12);
                burstWatts = watts * chance.between(0.1, 0.4);
            }
            spell.draw(watts + wander + (burstSeconds > 0 ? burstWatts : 0));
        }
        spell.change(STEP, 0);
        return spell.finish();
    }
}
