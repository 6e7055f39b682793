package org.loadevents.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.charts.Chart;
import org.loadevents.charts.ChartedMeter;
import org.loadevents.cli.input.EventFile;
import org.loadevents.cli.input.Recording;
import org.loadevents.engine.Detection;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.RunFinder;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.EventTable;
import org.loadevents.tables.InputException;
import org.loadevents.tables.Message;
import org.loadevents.tables.Meter;
import org.loadevents.tables.Time;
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

    @Option(names = "--plot", paramLabel = "PICTURE.png", description = "Draw the signal with its events.")
    private @Nullable Path plot;

    @Option(names = "--report", paramLabel = "PAGE.html", description = "Write a page on which to explore the events.")
    private @Nullable Path report;

    @Option(names = "--truth", paramLabel = "FILE", description = "True events, to show in the picture and the page.")
    private @Nullable Path truth;

    @Option(names = "--from", paramLabel = "TIME", description = "Where the picture and the page's view begin.")
    private @Nullable Time from;

    @Option(names = "--to", paramLabel = "TIME", description = "Where they end.")
    private @Nullable Time to;

    @Mixin
    private final DetectionOptions detection = new DetectionOptions();

    private record Found(List<Event> events, @Nullable ChartedMeter charted) {}

    DetectCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (!draws() && (from != null || to != null || truth != null)) {
            throw new InputException(
                    Message.of(
                            "--from, --to and --truth apply to a picture or a page, not to the events. Add --plot or --report."));
        }
        Outputs outputs = new Outputs(console, detection.file(), truth).checked(output, plot, report);
        Recording recording = detection.read(console);
        EventFile trueEvents = truth == null ? null : detection.readEvents(truth, recording, console);
        List<Found> found = detection.detect(recording, console, this::found);
        List<List<Event>> events = found.stream().map(Found::events).toList();
        outputs.write(output, new CsvTable<>(recording, EventTable.COLUMNS, events)::writeTo);
        long all = events.stream().mapToLong(List::size).sum();
        long steps = events.stream()
                .flatMap(List::stream)
                .filter(event -> event.kind() == Event.Kind.STEP)
                .count();
        console.say(Message.of("Events:  %,d (%,d step, %,d long)", all, steps, all - steps)
                .forCommandLine());
        if (draws()) {
            draw(chart(recording, found, trueEvents), outputs);
        }
    }

    private boolean draws() {
        return plot != null || report != null;
    }

    private Found found(Meter meter, Detection result) {
        ChartedMeter charted = draws() ? ChartedMeter.of(meter, result) : null;
        if (charted != null && report != null) {
            charted = charted.withAppliances(RunFinder.find(meter.signal(), result.events(), Work.quiet())
                    .appliances());
        }
        return new Found(result.events(), charted);
    }

    private Chart chart(Recording recording, List<Found> found, @Nullable EventFile trueEvents) {
        List<ChartedMeter> meters = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            ChartedMeter meter = found.get(i).charted();
            if (meter != null) {
                meters.add(trueEvents == null ? meter : meter.withTruth(trueEvents.intervals(i)));
            }
        }
        // The file's name without its folders, which are nobody's business when the picture is passed on.
        return Chart.of(String.valueOf(Path.of(recording.name()).getFileName()), meters)
                .between(from, to);
    }

    private void draw(Chart chart, Outputs outputs) {
        if (plot != null) {
            outputs.write(plot, out -> out.write(chart.png()));
        }
        if (report != null) {
            outputs.write(report, out -> out.write(chart.html().getBytes(StandardCharsets.UTF_8)));
        }
    }
}
