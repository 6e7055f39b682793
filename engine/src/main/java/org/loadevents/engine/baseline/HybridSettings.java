package org.loadevents.engine.baseline;

/**
 * The settings of the hybrid detector.
 *
 * @param minChangeWatts the smallest change, from an event's start to its end, that is reported
 * @param alarmWatts by how much the moving average must change, before and after the filter
 * @param windowSeconds the length of the moving average
 * @param timeLimitSeconds an alarm that comes at most this long after another belongs to the same event
 * @param slopeSeconds the time over which the derivative is taken
 * @param flatWattsPerSecond a derivative up to this is near zero
 * @param reachSeconds how far the derivative is followed on each side of an alarm
 * @param filterSeconds the length of the Savitzky-Golay filter
 * @param filteredWindowSeconds the length of the moving average of the filtered power
 * @param trimWatts power within this of its level is not yet part of an event
 */
record HybridSettings(
        double minChangeWatts,
        double alarmWatts,
        double windowSeconds,
        double timeLimitSeconds,
        double slopeSeconds,
        double flatWattsPerSecond,
        double reachSeconds,
        double filterSeconds,
        double filteredWindowSeconds,
        double trimWatts) {

    /** How these were chosen is in docs/baselines.md. */
    static final HybridSettings TUNED = new HybridSettings(35, 30, 3, 8, 8, 1, 300, 45, 30, 8);

    /** With another smallest change, and all else that is in watts in the same proportion to it. */
    HybridSettings scaledTo(double watts) {
        double scale = watts / minChangeWatts;
        return new HybridSettings(
                watts,
                alarmWatts * scale,
                windowSeconds,
                timeLimitSeconds,
                slopeSeconds,
                flatWattsPerSecond * scale,
                reachSeconds,
                filterSeconds,
                filteredWindowSeconds,
                trimWatts * scale);
    }
}
