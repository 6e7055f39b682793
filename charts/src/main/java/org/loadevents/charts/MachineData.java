package org.loadevents.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.engine.runs.Appliance;
import org.loadevents.engine.runs.Disaggregation;
import org.loadevents.engine.runs.IntervalEnergy;
import org.loadevents.tables.output.SeriesTable;
import org.loadevents.tables.time.TimeAxis;

/**
 * A meter's machines as the page reads them. The page's {@code data.js} describes the fields.
 *
 * @param series for each period, an entry for each row in the rows' order
 */
record MachineData(List<Appliance> rows, int periodSeconds, List<IntervalEnergy> series) {
    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;
    private static final int WEEK = 7 * DAY;
    private static final int MOST_HOURS = 36;
    private static final int MOST_DAYS = 190;

    static final MachineData NONE = new MachineData(List.of(), DAY, List.of());

    /** By the day, unless that would give too few bars or too many. */
    static MachineData of(Disaggregation found, TimeAxis axis) {
        double seconds = Spans.extent(found.signal()).durationSeconds();
        int period = seconds <= MOST_HOURS * HOUR ? HOUR : seconds <= MOST_DAYS * DAY ? DAY : WEEK;
        return new MachineData(found.consumption().appliances(), period, SeriesTable.rows(found, axis, period));
    }

    Json json() {
        int periods = rows.isEmpty() ? 0 : series.size() / rows.size();
        return new Json()
                .objects("rows", rows, MachineData::row)
                .whole("periodSeconds", periodSeconds)
                .objects("periods", IntStream.range(0, periods).boxed().toList(), this::period);
    }

    private Json period(int index) {
        List<IntervalEnergy> energies = series.subList(index * rows.size(), (index + 1) * rows.size());
        return new Json()
                .seconds("start", energies.get(0).startMicros())
                .wholes(
                        "milliwattHours",
                        energies.stream()
                                .mapToLong(one -> Math.round(1000 * one.energyWh()))
                                .toArray());
    }

    private static Json row(Appliance appliance) {
        return new Json()
                .text("name", appliance.name())
                .text("kind", appliance.kind())
                .text("reason", appliance.reason())
                .number("typicalP", appliance.typicalP())
                .number("energyKwh", appliance.energyKwh())
                .number("share", appliance.share());
    }
}
