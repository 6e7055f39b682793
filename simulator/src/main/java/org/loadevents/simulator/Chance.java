package org.loadevents.simulator;

import java.util.Random;

/** Random choices that are the same on every JVM, because Java specifies {@link Random} and {@link StrictMath}. */
final class Chance {
    /** The standard deviation of the sum of four uniform bytes. */
    private static final double FOUR_BYTES_DEVIATION = StrictMath.sqrt(4 * (256.0 * 256 - 1) / 12);

    private final Random random;

    /** Each name has a stream of its own, so that adding an appliance changes no other. */
    Chance(long seed, String name) {
        // Random starts alike from neighbouring seeds, so spread them first.
        long spread = (seed * 0x9E3779B97F4A7C15L + name.hashCode()) * 0xBF58476D1CE4E5B9L;
        random = new Random(spread ^ (spread >>> 31));
    }

    double between(double lowest, double highest) {
        return lowest + (highest - lowest) * random.nextDouble();
    }

    /** A whole number, both ends included. */
    int whole(int lowest, int highest) {
        return lowest + random.nextInt(highest - lowest + 1);
    }

    /** A whole number for which each doubling is as likely as the next. */
    int onLogScale(int lowest, int highest) {
        return (int) Math.round(lowest * StrictMath.pow((double) highest / lowest, random.nextDouble()));
    }

    /** Bell-shaped with mean 0 and deviation 1; several times cheaper than a true Gaussian. */
    double noise() {
        int bits = random.nextInt();
        int sum = (bits & 255) + (bits >>> 8 & 255) + (bits >>> 16 & 255) + (bits >>> 24);
        return (sum - 2 * 255) / FOUR_BYTES_DEVIATION;
    }
}
