package org.loadevents.simulator;

/** How the air conditioner moves from one level to the next. */
public enum RampShape {
    LINEAR,
    /** Slow, fast, slow. */
    S_CURVE,
    /** Fast at first, over three time constants. */
    EXPONENTIAL,
    /** Equal stairs, about six seconds apart. */
    STAIRCASE;

    private static final int STAIR_SECONDS = 6;

    /** The share of the change made after some seconds of a ramp: above 0 from the first, and 1 only at the last. */
    double progress(int elapsed, int seconds) {
        double x = (double) elapsed / seconds;
        return switch (this) {
            case LINEAR -> x;
            case S_CURVE -> x * x * (3 - 2 * x);
            case EXPONENTIAL -> StrictMath.expm1(-3 * x) / StrictMath.expm1(-3);
            case STAIRCASE -> {
                int treads = Math.max(1, seconds / STAIR_SECONDS);
                int stairs = 1 + (elapsed - 1) * treads / (seconds - 1);
                yield stairs / (treads + 1.0);
            }
        };
    }
}
