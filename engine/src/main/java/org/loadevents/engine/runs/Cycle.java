package org.loadevents.engine.runs;

import org.loadevents.engine.runs.switches.Seconds;

/**
 * One use of a machine, with all its parts and pauses: a row of the cycle table.
 *
 * @param appliance the name of its row in the appliance table: a number, or {@link Appliance#ONE_OFF}
 * @param startMicros the start of its first run
 * @param endMicros the end of its last run
 * @param energyWh that of its runs
 * @param peakP the highest power that its parts held together, in W; an inrush does not count
 */
public record Cycle(String appliance, long startMicros, long endMicros, double energyWh, double peakP) {
    public Cycle {
        if (endMicros <= startMicros) {
            throw new IllegalArgumentException("A cycle must end after it starts.");
        }
    }

    public double durationSeconds() {
        return Seconds.between(startMicros, endMicros);
    }
}
