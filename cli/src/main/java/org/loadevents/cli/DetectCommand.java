package org.loadevents.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.charts.Chart;
import org.loadevents.charts.ChartedMeter;
import org.loadevents.engine.Detection;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.Disaggregation;
import org.loadevents.engine.work.Work;
import org.loadevents.io.EventFile;
import org.loadevents.io.Recording;
import org.loadevents.io.RecordingFile;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.output.EventTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code load-events detect}: a recording in; its events, a picture and a page out. */
@Command(name = "detect", description = "Finds the events in a recording, and writes them as CSV.")
final class DetectCommand implements Runnable {
    private final Console console;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "EVENTS.csv",
            description = "Write the events to this file, not to standard output.")
    private @Nullable Path output;

    @Mixin
    private final ChartOptions charts = new ChartOptions();

    @Mixin
    private final DetectorChoice detector = new DetectorChoice();

    @Mixin
    private final DetectionOptions detection = new DetectionOptions();

    private record Found(List<Event> events, @Nullable ChartedMeter charted) {}

    DetectCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        DetectorChoice.ChosenBaseline baseline = detector.baseline();
        Outputs outputs = charts.outputs(console, detection.file());
        Path table = outputs.claimMain(output);
        try (RecordingFile file = detection.open(console)) {
            if (baseline == null && !charts.draws()) {
                new StreamedDetection(detection.settings())
                        .run(file, detection.detecting(console), contents -> outputs.write(table, contents), console);
            } else {
                detectInMemory(detection.clean(file, console), baseline, outputs, table);
            }
        }
    }

    /** A chart and a baseline need the whole signal. */
    private void detectInMemory(
            Recording recording,
            DetectorChoice.@Nullable ChosenBaseline baseline,
            Outputs outputs,
            @Nullable Path table) {
        EventFile truth = charts.readTruth(detection, recording, console);
        List<Found> found = baseline == null
                ? detection.detect(recording, console, this::found)
                : detection.eachMeter(recording, console, (meter, work) -> found(meter, baseline, work));
        Chart chart = charts.chart(recording, found.stream().map(Found::charted), truth);
        List<List<Event>> events = found.stream().map(Found::events).toList();
        outputs.write(table, Outputs.table(recording, EventTable.COLUMNS, events));
        console.say(Summary.ofEvents(events));
        charts.draw(chart, outputs);
    }

    private Found found(Meter meter, Detection result, Work work) {
        List<Event> events = result.events();
        return new Found(events, charts.charted(meter, result, () -> Disaggregation.of(meter.signal(), events, work)));
    }

    private Found found(Meter meter, DetectorChoice.ChosenBaseline baseline, Work work) {
        List<Event> events = baseline.detect(meter.signal(), work.part(0.9));
        return new Found(
                events, charts.charted(meter, events, () -> Disaggregation.of(meter.signal(), events, work.part(0.1))));
    }
}
