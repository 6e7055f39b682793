package org.loadevents.simulator;

/**
 * One spell of one appliance. Times are sample indices, and so seconds.
 *
 * @param start the last sample before it drew power
 * @param end the first sample at which it was off again
 */
public record TrueRun(String appliance, int start, int end, double energyWh) {}
