package org.loadevents.tables.output;

import java.util.List;
import org.loadevents.engine.runs.Run;

/** The layout of runs, from the node and from the command line. */
public final class RunTable {
    /** The columns after {@link EventTable#METER}, in order. */
    public static final List<OutputColumn<Run>> COLUMNS = List.of(
            OutputColumn.text("appliance", Run::appliance),
            OutputColumn.time("start", Run::startMicros),
            OutputColumn.time("end", Run::endMicros),
            OutputColumn.number("duration_s", Run::durationSeconds),
            OutputColumn.number("mean_p", Run::meanP),
            OutputColumn.number("energy_wh", Run::energyWh));

    private RunTable() {}
}
