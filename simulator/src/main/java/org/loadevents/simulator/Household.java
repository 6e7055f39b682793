package org.loadevents.simulator;

import java.util.List;

/**
 * A home with a base load, a fridge, a kettle, two lamps, a variable-speed air conditioner and fluctuating electronics,
 * as in {@code Household.seeded(7).withElectronics(8).days(4)}. A seed gives the same recording on every JVM.
 *
 * @param electronics how many computers and televisions there are; each is on for about a quarter of the time
 * @param rampShapes the shapes among which the air conditioner chooses; none for a home without one
 * @param noiseWatts the standard deviation of the meter's noise
 */
public record Household(long seed, int electronics, List<RampShape> rampShapes, double noiseWatts) {
    private static final int SECONDS_PER_DAY = 86_400;

    public Household {
        rampShapes = List.copyOf(rampShapes);
    }

    /** One fluctuating load, ramps of every shape, and 1 W of noise. */
    public static Household seeded(long seed) {
        return new Household(seed, 1, List.of(RampShape.values()), 1);
    }

    public Household withElectronics(int count) {
        return new Household(seed, count, rampShapes, noiseWatts);
    }

    public Household withRampShapes(RampShape... shapes) {
        return new Household(seed, electronics, List.of(shapes), noiseWatts);
    }

    public Household withoutAirConditioner() {
        return withRampShapes();
    }

    public Household withNoise(double watts) {
        return new Household(seed, electronics, rampShapes, watts);
    }

    public Recording days(int days) {
        return seconds(Math.multiplyExact(days, SECONDS_PER_DAY));
    }

    /** A recording of this many samples. A longer one begins with the same samples. */
    public Recording seconds(int seconds) {
        Mains mains = new Mains(seconds);
        SwitchedLoads.fridge(mains, seed);
        SwitchedLoads.kettle(mains, seed);
        SwitchedLoads.lamps(mains, seed);
        if (!rampShapes.isEmpty()) {
            new AirConditioner(seed, rampShapes).addTo(mains);
        }
        for (int number = 1; number <= electronics; number++) {
            new Electronics(seed, number).addTo(mains);
        }
        return mains.record(new Chance(seed, "meter"), noiseWatts);
    }
}
