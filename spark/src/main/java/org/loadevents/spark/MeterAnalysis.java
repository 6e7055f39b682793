package org.loadevents.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.Appliance;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.cleaning.RawMeter;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.reading.MachinesByPeriod;
import org.loadevents.tables.reading.MeterEvents;
import org.loadevents.tables.reading.RawRecording;
import org.loadevents.tables.reading.ReadOptions;

/** Turns one meter's rows into its rows of the result: all three kinds, or else one that says why there are none. */
record MeterAnalysis(FleetColumns columns, ReadOptions options, Settings settings, CellFormat format, Work work) {
    void analyse(String name, BundleMerge readings, RowSpool results) {
        try (RawRecording recording = new RawRecording(options)) {
            recording.add(name, MeterTable.of(readings, columns, options), work);
            boolean hasParts = recording.meters().size() > 1;
            Map<String, Long> events = new HashMap<>();
            List<MeterSummary> parts = recording.each(
                    (meter, share) -> detect(hasParts ? name + "/" + meter.name() : name, meter, results, events),
                    summary -> summary,
                    work);
            for (MeterSummary part : parts) {
                results.add(ResultTable.SUMMARY.jointRow(
                        hasParts ? name + "/" + part.name() : name,
                        SummaryRows.ofAnalysed(
                                part, events.getOrDefault(part.name(), 0L), recording.warnings(), format)));
            }
        } catch (InputException e) {
            results.clear();
            results.add(ResultTable.SUMMARY.jointRow(
                    name, SummaryRows.ofFailed(e.problem().forCommandLine(), readings.finishMeter(), format)));
        }
    }

    private MeterSummary detect(String name, RawMeter meter, RowSpool results, Map<String, Long> events) {
        MachinesByPeriod machines = new MachinesByPeriod(MachinesByPeriod.SAMPLES, work, period -> {
            for (Appliance machine : period.machines()) {
                results.add(ResultTable.MACHINES.jointRow(
                        name, format.rowOf(MachineRow.COLUMNS, new MachineRow(machine, period), meter.axis())));
            }
        });
        MeterSummary summary = MeterEvents.stream(meter, settings, work, machines::add, (chunk, day) -> {
            for (Event event : day.events()) {
                results.add(ResultTable.EVENTS.jointRow(name, format.rowOf(EventTable.COLUMNS, event, chunk.axis())));
                events.merge(meter.name(), 1L, Long::sum);
            }
            machines.add(day);
        });
        machines.finish();
        return summary;
    }
}
