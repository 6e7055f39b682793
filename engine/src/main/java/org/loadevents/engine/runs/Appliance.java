package org.loadevents.engine.runs;

/**
 * A row of the appliance table: a machine, or one of the rows that make the energy add up to the meter's. A
 * figure that does not apply to a row is NaN.
 *
 * @param name "1" for the machine with the most energy, then "2" and so on; or one of the names below
 * @param typicalP the median of its cycles' mean power, in W
 * @param runsPerDay cycles in 24 hours of recording, gaps not counted
 * @param typicalDurationSeconds the median of its cycles' durations
 * @param share its part of the meter's energy, 1 being all; NaN if that energy is not positive
 * @param kind "fridge", "kettle", "microwave", "dishwasher", "washing machine", "dryer", "water heater" or "cooker"; empty
 *     if it fits none of them
 * @param reason the traits that the kind rests on, in plain words; also given for a machine of no kind
 */
public record Appliance(
        String name,
        double typicalP,
        double runsPerDay,
        double typicalDurationSeconds,
        double energyKwh,
        double share,
        String kind,
        String reason) {

    /** The runs that resemble no other. */
    public static final String ONE_OFF = "one-off runs";

    /** What is always on. */
    public static final String BASE_LOAD = "base load";

    /** The meter's energy less that of all other rows. */
    public static final String UNEXPLAINED = "unexplained";

    /** A row with no kind and no reason. */
    public Appliance(
            String name,
            double typicalP,
            double runsPerDay,
            double typicalDurationSeconds,
            double energyKwh,
            double share) {
        this(name, typicalP, runsPerDay, typicalDurationSeconds, energyKwh, share, "", "");
    }
}
