package org.loadevents.tables.cleaning;

import java.util.List;
import java.util.Map;
import org.loadevents.engine.signal.Signal;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/**
 * All about a cleaned meter but its samples.
 *
 * @param name empty if the table is of one meter
 * @param unit that the power was read in
 * @param firstMicros the time of the first sample, if there is one
 * @param lastMicros the time of the last
 * @param warnings all that was dropped, bridged or assumed
 */
public record MeterSummary(
        String name,
        TimeAxis axis,
        PowerUnit unit,
        Logging logging,
        long intervalMicros,
        long samples,
        long firstMicros,
        long lastMicros,
        Map<Count, Long> counts,
        List<Message> warnings) {
    public MeterSummary {
        counts = Map.copyOf(counts);
        warnings = List.copyOf(warnings);
    }

    public long count(Count what) {
        return counts.getOrDefault(what, 0L);
    }

    public double intervalSeconds() {
        return Micros.seconds(intervalMicros);
    }

    /** The meter without any of its samples. */
    public Meter withoutSamples() {
        return new Meter(name, Signal.of(), axis, unit, logging, counts, warnings);
    }
}
