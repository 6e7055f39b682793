package org.loadevents.simulator;

import static org.loadevents.simulator.TrueEvent.Kind.STEP;

/** The appliances that are either on or off. */
final class SwitchedLoads {
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;

    private SwitchedLoads() {}

    /** A compressor: an inrush of one to three seconds, then power that sags by 10 to 20% over the run. */
    static void fridge(Mains mains, long seed) {
        Chance chance = new Chance(seed, "fridge");
        double watts = chance.between(90, 160);
        double inrushFactor = chance.between(4, 8);
        int now = chance.whole(MINUTE, 20 * MINUTE);
        while (now < mains.seconds()) {
            Mains.Spell spell = mains.switchOn("fridge", now, 0.7);
            double first = watts * chance.between(0.98, 1.02);
            double[] inrush = new double[chance.whole(2, 4)];
            double peak = first * inrushFactor * chance.between(0.6, 1);
            for (int i = 0; i < inrush.length; i++) {
                double left = 1 - (double) i / (inrush.length - 1);
                inrush[i] = first + (peak - first) * left * left;
            }
            spell.change(STEP, inrush);
            int seconds = chance.whole(10 * MINUTE, 18 * MINUTE);
            double sag = chance.between(0.1, 0.2);
            for (int i = 1; i <= seconds; i++) {
                spell.draw(first * (1 - sag * RampShape.EXPONENTIAL.progress(i, seconds)));
            }
            spell.change(STEP, 0);
            now = spell.finish() + chance.whole(20 * MINUTE, 35 * MINUTE);
        }
    }

    static void kettle(Mains mains, long seed) {
        Chance chance = new Chance(seed, "kettle");
        double watts = chance.between(1800, 2400);
        int now = chance.whole(10 * MINUTE, 3 * HOUR);
        while (now < mains.seconds()) {
            now = resistive(mains.switchOn("kettle", now, 0), chance, watts, chance.whole(90, 4 * MINUTE));
            now += chance.whole(HOUR, 7 * HOUR);
        }
    }

    /** Two lamps, of about 45 and 220 W. */
    static void lamps(Mains mains, long seed) {
        lamp(mains, seed, "small lamp", 45);
        lamp(mains, seed, "large lamp", 220);
    }

    private static void lamp(Mains mains, long seed, String name, double typicalWatts) {
        Chance chance = new Chance(seed, name);
        double watts = typicalWatts * chance.between(0.85, 1.3);
        int now = chance.whole(5 * MINUTE, 4 * HOUR);
        while (now < mains.seconds()) {
            now = resistive(mains.switchOn(name, now, 0), chance, watts, chance.onLogScale(2 * MINUTE, 2 * HOUR));
            now += chance.whole(30 * MINUTE, 6 * HOUR);
        }
    }

    private static int resistive(Mains.Spell spell, Chance chance, double ratedWatts, int seconds) {
        double watts = ratedWatts * chance.between(0.98, 1.02);
        // A meter averages over its second, so a switch in mid-second shows as a sample between the levels.
        if (chance.whole(0, 1) == 0) {
            spell.change(STEP, watts);
        } else {
            spell.change(STEP, watts * chance.between(0.3, 0.7), watts);
        }
        for (int i = 0; i < seconds; i++) {
            spell.draw(watts);
        }
        spell.change(STEP, 0);
        return spell.finish();
    }
}
