package org.loadevents.engine.baseline;

/**
 * The settings of the DBSCAN detector.
 *
 * @param minChangeWatts the smallest change that is reported
 * @param filterSeconds the length of the mean filter
 * @param windowSeconds how much of the signal is clustered at a time
 * @param radiusWatts DBSCAN's epsilon: readings within this of one another are neighbours
 * @param coreSeconds DBSCAN's least number of neighbours, as the time that so many readings take
 * @param steadySeconds how long the power must stay in one cluster to be a steady state
 * @param trimWatts power within this of its level is not yet part of an event
 */
record DbscanSettings(
        double minChangeWatts,
        double filterSeconds,
        double windowSeconds,
        double radiusWatts,
        double coreSeconds,
        double steadySeconds,
        double trimWatts) {

    /** How these were chosen is in docs/baselines.md. */
    static final DbscanSettings TUNED = new DbscanSettings(35, 7, 600, 5, 8, 8, 12);

    /** With another smallest change, and all else that is in watts in the same proportion to it. */
    DbscanSettings scaledTo(double watts) {
        double scale = watts / minChangeWatts;
        return new DbscanSettings(
                watts,
                filterSeconds,
                windowSeconds,
                radiusWatts * scale,
                coreSeconds,
                steadySeconds,
                trimWatts * scale);
    }
}
