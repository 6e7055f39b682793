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
    /** One neighbouring step moves the power over one leg; it takes a ramp to move it over this many in a row. */
    private static final int LEGS = 3;

    private static final double SHORT_LEG_SECONDS = 3;
    private static final double STAIR_SECONDS = 8;
    private static final double BLOCK_SECONDS = 15;

    /** How far apart the power stays just before and just after. Little or nothing, if the edge is half of a spike. */
    double heldChange() {
        int hold = (int) (HOLD_SECONDS / signal.intervalSeconds());
        double sign = Math.signum(edge.change(signal));
        double before = Double.NEGATIVE_INFINITY;
        double after = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= hold; i++) {
            before = Math.max(before, sign * signal.p(Math.max(stretch.from(), edge.start() - i)));
            after = Math.min(after, sign * signal.p(Math.min(stretch.to() - 1, edge.end() + i)));
        }
        return after - before;
    }

    boolean areLevel() {
        double size = Math.abs(edge.change(signal));
        return !goesOnSmoothly(size) && !goesOnInStairs(size) && !liesOnSlope(size);
    }

    /** The edge opens or closes a ramp. A large load's own settling, under 0.2% a second, is none. */
    private boolean goesOnSmoothly(double size) {
        int leg = signal.samples(SHORT_LEG_SECONDS);
        double least = Math.max(floor / BLOCK_SECONDS, 0.002 * size) * leg * signal.intervalSeconds();
        return movingLegs(edge.start(), -leg, least) == LEGS || movingLegs(edge.end(), leg, least) == LEGS;
    }

    /** The edge is one of four or more like it in quick succession. */
    private boolean goesOnInStairs(double size) {
        int leg = signal.samples(STAIR_SECONDS);
        double least = Math.max(floor / 2, 0.3 * size);
        return movingLegs(edge.start(), -leg, least) + movingLegs(edge.end(), leg, least) >= LEGS;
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
    private int movingLegs(int from, int leg, double least) {
        double sign = Math.signum(leg * edge.change(signal));
        int legs = 0;
        for (int near = from; legs < LEGS; near += leg) {
            int far = near + leg;
            if (far < stretch.from() || far >= stretch.to() || sign * (signal.p(far) - signal.p(near)) < least) {
                break;
            }
            legs++;
        }
        return legs;
    }
}
