package org.loadevents.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.loadevents.charts.Chart;
import org.loadevents.charts.ChartedMeter;
import org.loadevents.engine.Detection;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.Consumption;
import org.loadevents.engine.runs.RunFinder;
import org.loadevents.engine.work.Work;
import org.loadevents.io.EventFile;
import org.loadevents.io.Recording;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.output.ApplianceTable;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;
import org.loadevents.tables.output.RunTable;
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
            description = "Write a row for each recurring load; - prints it in place of the runs.")
    private @Nullable Path appliances;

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
            @Nullable ChartedMeter charted) {}

    RunsCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Outputs outputs = charts.outputs(console, detection.file()).claim(appliances, unpaired);
        Path runs = outputs.claimMain(output);
        Recording recording = detection.read(console);
        EventFile truth = charts.readTruth(detection, recording, console);
        List<Found> found = detection.detect(recording, console, this::found);
        Chart chart = charts.chart(recording, found.stream().map(Found::charted), truth);
        List<Consumption> all = found.stream().map(Found::consumption).toList();
        outputs.write(runs, table(recording, RunTable.COLUMNS, all, Consumption::runs));
        outputs.write(appliances, table(recording, ApplianceTable.COLUMNS, all, Consumption::appliances));
        outputs.write(unpaired, table(recording, EventTable.COLUMNS, all, Consumption::unpaired));
        console.say(Summary.ofEvents(found.stream().map(Found::events).toList()));
        Summary.ofRuns(all).forEach(console::say);
        charts.draw(chart, outputs);
    }

    private Found found(Meter meter, Detection result, Work work) {
        Consumption consumption = RunFinder.find(meter.signal(), result.events(), work);
        return new Found(result.events(), consumption, charts.charted(meter, result, () -> consumption));
    }

    private static <T> Outputs.Contents table(
            Recording recording,
            List<OutputColumn<T>> columns,
            List<Consumption> all,
            Function<Consumption, List<T>> rows) {
        return new CsvTable<>(recording, columns, all.stream().map(rows).toList())::writeTo;
    }
}
