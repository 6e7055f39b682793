package org.loadevents.spark;

import java.util.List;
import java.util.stream.Stream;
import org.loadevents.engine.runs.Appliance;
import org.loadevents.tables.output.ApplianceTable;
import org.loadevents.tables.output.OutputColumn;
import org.loadevents.tables.reading.MachinesByPeriod;

/** A row of an appliance table, with the period that it is of. */
record MachineRow(Appliance machine, MachinesByPeriod.Period period) {
    static final List<OutputColumn<MachineRow>> COLUMNS = Stream.concat(
                    Stream.of(
                            OutputColumn.<MachineRow>time("first", row -> row.period.firstMicros()),
                            OutputColumn.<MachineRow>time("last", row -> row.period.lastMicros())),
                    ApplianceTable.COLUMNS.stream().map(column -> column.from(MachineRow::machine)))
            .toList();
}
