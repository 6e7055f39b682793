package org.loadevents.simulator;

/**
 * A transition that the simulator made. Times are sample indices, and so seconds.
 *
 * @param start the last steady sample before it
 * @param end the first steady sample after it
 */
public record TrueEvent(int start, int end, Kind kind) {
    /** How the power changed. */
    public enum Kind {
        /** A switch, with its inrush if it has one. */
        STEP,
        /** A ramp of the air conditioner. */
        LONG
    }
}
