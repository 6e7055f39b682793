package org.loadevents.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.charts.Chart;
import org.loadevents.charts.ChartedMeter;
import org.loadevents.engine.Detection;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.Consumption;
import org.loadevents.engine.runs.Cycle;
import org.loadevents.engine.runs.Disaggregation;
import org.loadevents.engine.runs.IntervalEnergy;
import org.loadevents.engine.work.Work;
import org.loadevents.io.EventFile;
import org.loadevents.io.Recording;
import org.loadevents.io.RecordingFile;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.ApplianceTable;
import org.loadevents.tables.output.CycleTable;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;
import org.loadevents.tables.output.RunTable;
import org.loadevents.tables.output.SeriesTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code load-events runs}: a recording in; what ran, when, and for how much energy out. */
@Command(name = "runs", description = "Finds what ran, when, and for how many kWh, and writes the runs as CSV.")
final class RunsCommand implements Runnable {
    private final Console console;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "RUNS.csv",
            description = "Write the runs to this file, not to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--appliances",
            paramLabel = "TABLE.csv",
            description = "Write a row for each machine, with its kind and energy; - prints it in place of the runs.")
    private @Nullable Path appliances;

    @Option(
            names = "--cycles",
            paramLabel = "CYCLES.csv",
            description = "Write a row for each use of a machine; - likewise.")
    private @Nullable Path cycles;

    @Option(
            names = "--series",
            paramLabel = "SERIES.csv",
            description = "Write each machine's energy by the hour, adding up to the meter's; - likewise.")
    private @Nullable Path series;

    @Option(
            names = "--every",
            paramLabel = "SECONDS",
            description = "The length of the series' intervals. Default: 3600.")
    private @Nullable Double every;

    @Option(
            names = "--unpaired",
            paramLabel = "EVENTS.csv",
            description = "Write the events that belong to no run; - likewise.")
    private @Nullable Path unpaired;

    @Mixin
    private final ChartOptions charts = new ChartOptions();

    @Mixin
    private final DetectionOptions detection = new DetectionOptions();

    private record Found(
            List<Event> events,
            Consumption consumption,
            List<Cycle> cycles,
            List<IntervalEnergy> series,
            @Nullable ChartedMeter charted) {}

    RunsCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        checkEvery();
        Outputs outputs = charts.outputs(console, detection.file()).claim(appliances, cycles, series, unpaired);
        Path runs = outputs.claimMain(output);
        Recording recording;
        List<String> building;
        try (RecordingFile file = detection.open(console)) {
            recording = detection.clean(file, console);
            building = file.raw().building();
        }
        EventFile truth = charts.readTruth(detection, recording, console);
        List<Found> found = detection.detect(recording, console, this::found);
        Chart chart = charts.chart(recording, found.stream().map(Found::charted), truth);
        outputs.write(runs, table(recording, RunTable.COLUMNS, found, one -> one.consumption.runs()));
        outputs.write(appliances, table(recording, ApplianceTable.COLUMNS, found, one -> one.consumption.appliances()));
        outputs.write(cycles, table(recording, CycleTable.COLUMNS, found, Found::cycles));
        outputs.write(series, table(recording, SeriesTable.COLUMNS, found, Found::series));
        outputs.write(unpaired, table(recording, EventTable.COLUMNS, found, one -> one.consumption.unpaired()));
        console.say(Summary.ofEvents(found.stream().map(Found::events).toList()));
        List<Consumption> counted = IntStream.range(0, found.size())
                .filter(i -> building.isEmpty()
                        || building.contains(recording.meters().get(i).name()))
                .mapToObj(i -> found.get(i).consumption())
                .toList();
        if (!building.isEmpty()) {
            console.say(
                    "Counted: " + Message.names(building) + "; the other meters are part of that, generation or empty");
        }
        MachineSummary.of(counted).forEach(console::say);
        charts.draw(chart.withMachinesFirst(), outputs);
    }

    private void checkEvery() {
        if (every != null && series == null) {
            throw new InputException(
                    Message.of("--every sets the intervals of a series. Add --series with a file for it."));
        }
        SeriesTable.checkInterval(everySeconds());
    }

    private double everySeconds() {
        return every == null ? SeriesTable.DEFAULT_SECONDS : every;
    }

    private Found found(Meter meter, Detection result, Work work) {
        Disaggregation machines = Disaggregation.of(meter.signal(), result.events(), work);
        return new Found(
                result.events(),
                machines.consumption(),
                machines.cycles(),
                series == null ? List.of() : SeriesTable.rows(machines, meter.axis(), everySeconds()),
                charts.charted(meter, result, () -> machines));
    }

    private static <T> Outputs.Contents table(
            Recording recording, List<OutputColumn<T>> columns, List<Found> all, Function<Found, List<T>> rows) {
        return Outputs.table(recording, columns, all.stream().map(rows).toList());
    }
}
