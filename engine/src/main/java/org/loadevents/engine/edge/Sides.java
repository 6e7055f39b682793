package org.loadevents.engine.edge;

import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/**
 * What the power does before and after an edge. Stage II skips step-like events, so a piece of a ramp that passed for a
 * step would keep every window from seeing that ramp whole.
 *
 * @param floor the smallest change worth reporting, which sets the scale of what counts as moving
 */
record Sides(Signal signal, Stretch stretch, Edge edge, double floor) {
    private static final double HOLD_SECONDS = 2;
    private static final double LARGE_HOLD_SECONDS = 1;
    private static final double LEVEL_SECONDS = 20;
    /** One neighbouring step moves the power over one leg; it takes a ramp to move it over this many in a row. */
    private static final int LEGS = 3;

    private static final double SHORT_LEG_SECONDS = 3;
    private static final double LONG_LEG_SECONDS = 12;
    private static final double QUICK_STAIR_SECONDS = 5;
    private static final double STAIR_SECONDS = 8;
    private static final double BLOCK_SECONDS = 15;

    /** It takes two readings to show a level, unless each stands for a long time. */
    static boolean isOneReadingALevel(Signal signal) {
        return signal.intervalSeconds() >= LEVEL_SECONDS;
    }

    /** How far apart the power stays just before and just after. Little or nothing, if the edge is half of a spike. */
    double heldChange(double largeWatts) {
        double seconds = Math.abs(edge.change()) > largeWatts ? LARGE_HOLD_SECONDS : HOLD_SECONDS;
        int hold = isOneReadingALevel(signal) ? 0 : Math.max(1, (int) (seconds / signal.intervalSeconds()));
        double sign = Math.signum(edge.change());
        double before = Double.NEGATIVE_INFINITY;
        double after = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= hold; i++) {
            before = Math.max(before, sign * signal.p(Math.max(stretch.from(), edge.start() - i)));
            after = Math.min(after, sign * signal.p(Math.min(stretch.to() - 1, edge.end() + i)));
        }
        return after - before;
    }

    boolean areLevel() {
        double size = Math.abs(edge.change());
        return !goesOnSmoothly(size, SHORT_LEG_SECONDS, 1)
                && !goesOnSmoothly(size, LONG_LEG_SECONDS, signal.samples(LONG_LEG_SECONDS))
                && !goesOnInStairs(size, QUICK_STAIR_SECONDS)
                && !goesOnInStairs(size, STAIR_SECONDS)
                && !liesOnSlope(size);
    }

    /**
     * The edge opens or closes a ramp. Noise hides a slow one from single samples, so levels can be the means of several.
     * A large load's own settling, under 0.2% a second, is no ramp.
     */
    private boolean goesOnSmoothly(double size, double legSeconds, int averaged) {
        int leg = signal.samples(legSeconds);
        double least = Math.max(floor / BLOCK_SECONDS, 0.002 * size) * leg * signal.intervalSeconds();
        return movingLegs(-leg, averaged, least) == LEGS || movingLegs(leg, averaged, least) == LEGS;
    }

    /** The edge is one of four or more like it in quick succession. */
    private boolean goesOnInStairs(double size, double legSeconds) {
        int leg = signal.samples(legSeconds);
        double least = Math.max(floor / 2, 0.3 * size);
        return movingLegs(-leg, 1, least) + movingLegs(leg, 1, least) >= LEGS;
    }

    /** The edge is a small bump, up or down, on a slope that only means can show. */
    private boolean liesOnSlope(double size) {
        int block = signal.samples(BLOCK_SECONDS);
        if (edge.start() - 2 * block + 1 < stretch.from() || edge.end() + 2 * block > stretch.to()) {
            return false;
        }
        double before =
                signal.meanP(edge.start() - block + 1, block) - signal.meanP(edge.start() - 2 * block + 1, block);
        double after = signal.meanP(edge.end() + block, block) - signal.meanP(edge.end(), block);
        return before * after > 0 && Math.min(Math.abs(before), Math.abs(after)) > Math.max(floor / 2, size / 4);
    }

    /** Over how many legs in a row, away from the edge, the power goes the edge's way. A negative leg goes back. */
    private int movingLegs(int leg, int averaged, double least) {
        double sign = Math.signum(leg * edge.change());
        int legs = 0;
        for (int near = leg > 0 ? edge.end() : edge.start() - averaged + 1; legs < LEGS; near += leg) {
            int far = near + leg;
            if (far < stretch.from()
                    || far + averaged > stretch.to()
                    || sign * (signal.meanP(far, averaged) - signal.meanP(near, averaged)) < least) {
                break;
            }
            legs++;
        }
        return legs;
    }
}
