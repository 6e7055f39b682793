package org.loadevents.engine.runs;

/**
 * What one row of the appliance table used in one interval of time: a row of the series table.
 *
 * @param appliance the name of that row
 * @param energyWh negative only for {@link Appliance#UNEXPLAINED}, where the other rows exceed the meter
 */
public record IntervalEnergy(String appliance, long startMicros, double energyWh) {}
