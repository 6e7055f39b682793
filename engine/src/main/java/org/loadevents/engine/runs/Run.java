package org.loadevents.engine.runs;

import org.loadevents.engine.event.Interval;
import org.loadevents.engine.runs.switches.Seconds;

/**
 * One load's time from switching on to switching off: a row of the run table.
 *
 * @param appliance the name of its row in the appliance table: a number, or {@link Appliance#ONE_OFF}
 * @param startMicros the start of the event that switched it on
 * @param endMicros the end of the event that switched it off
 */
public record Run(String appliance, long startMicros, long endMicros, double energyWh) {
    public Run {
        if (endMicros <= startMicros) {
            throw new IllegalArgumentException("A run must end after it starts.");
        }
    }

    public Interval interval() {
        return new Interval(startMicros, endMicros);
    }

    public double durationSeconds() {
        return interval().durationSeconds();
    }

    /** The mean power of this load alone, in W. */
    public double meanP() {
        return energyWh * Seconds.PER_HOUR / durationSeconds();
    }
}
