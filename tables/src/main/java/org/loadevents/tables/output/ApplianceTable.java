package org.loadevents.tables.output;

import java.util.List;
import org.loadevents.engine.runs.Appliance;

/** The layout of appliances, from the node and from the command line. */
public final class ApplianceTable {
    /** The columns after {@link EventTable#METER}, in order. */
    public static final List<OutputColumn<Appliance>> COLUMNS = List.of(
            OutputColumn.text("appliance", Appliance::name),
            OutputColumn.number("typical_p", Appliance::typicalP),
            OutputColumn.number("runs_per_day", Appliance::runsPerDay),
            OutputColumn.number("typical_duration_s", Appliance::typicalDurationSeconds),
            OutputColumn.number("energy_kwh", Appliance::energyKwh),
            OutputColumn.number("share", Appliance::share),
            OutputColumn.text("kind", row -> row.kind().isEmpty() ? null : row.kind()),
            OutputColumn.text("reason", row -> row.reason().isEmpty() ? null : row.reason()));

    private ApplianceTable() {}
}
