package org.loadevents.tables.output;

import java.util.List;
import org.loadevents.engine.runs.Cycle;

/** The layout of cycles, from the node and from the command line. */
public final class CycleTable {
    /** The columns after {@link EventTable#METER}, in order. */
    public static final List<OutputColumn<Cycle>> COLUMNS = List.of(
            OutputColumn.text("appliance", Cycle::appliance),
            OutputColumn.time("start", Cycle::startMicros),
            OutputColumn.time("end", Cycle::endMicros),
            OutputColumn.number("duration_s", Cycle::durationSeconds),
            OutputColumn.number("energy_wh", Cycle::energyWh),
            OutputColumn.number("peak_p", Cycle::peakP));

    private CycleTable() {}
}
