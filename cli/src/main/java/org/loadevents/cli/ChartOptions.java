package org.loadevents.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.charts.Chart;
import org.loadevents.charts.ChartedMeter;
import org.loadevents.engine.Detection;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.Disaggregation;
import org.loadevents.io.EventFile;
import org.loadevents.io.Recording;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Time;
import picocli.CommandLine.Option;

/** The mixin of a command that can draw what it found, as a picture or as a page. */
final class ChartOptions {
    @Option(names = "--plot", paramLabel = "PICTURE.png", description = "Draw the signal with its events.")
    private @Nullable Path plot;

    @Option(
            names = "--report",
            paramLabel = "PAGE.html",
            description = "Write a page on which to explore the events and appliances.")
    private @Nullable Path report;

    @Option(names = "--truth", paramLabel = "FILE", description = "True events, to show in the picture and the page.")
    private @Nullable Path truth;

    @Option(names = "--from", paramLabel = "TIME", description = "Where the picture and the page's view begin.")
    private @Nullable Time from;

    @Option(names = "--to", paramLabel = "TIME", description = "Where they end.")
    private @Nullable Time to;

    /** Checks these options, and gives the outputs of a command that reads a file. */
    Outputs outputs(Console console, Path recording) {
        if (!draws() && (from != null || to != null || truth != null)) {
            throw new InputException(Message.of("--from, --to and --truth apply to a picture or a page, not to the"
                    + " events. Add --plot or --report."));
        }
        return new Outputs(console, recording, truth).claim(plot, report);
    }

    /** What there is to draw of a meter; null if nothing is drawn. Only a page asks for the machines. */
    @Nullable
    ChartedMeter charted(Meter meter, Detection detection, Supplier<Disaggregation> machines) {
        return draws() ? withMachines(ChartedMeter.of(meter, detection), machines) : null;
    }

    /** Likewise, of a detector that gives only its events. */
    @Nullable
    ChartedMeter charted(Meter meter, List<Event> events, Supplier<Disaggregation> machines) {
        return draws() ? withMachines(ChartedMeter.of(meter, events), machines) : null;
    }

    private ChartedMeter withMachines(ChartedMeter charted, Supplier<Disaggregation> machines) {
        return report == null ? charted : charted.withMachines(machines.get());
    }

    /** Reads the true events, if there are any. */
    @Nullable
    EventFile readTruth(DetectionOptions detection, Recording recording, Console console) {
        return truth == null ? null : detection.readEvents(truth, recording, console);
    }

    /** Of the meters that {@link #charted} gave, in the recording's order. Refuses a range that is not in them. */
    Chart chart(Recording recording, Stream<@Nullable ChartedMeter> charted, @Nullable EventFile trueEvents) {
        List<ChartedMeter> meters =
                new ArrayList<>(charted.filter(Objects::nonNull).toList());
        for (int i = 0; trueEvents != null && i < meters.size(); i++) {
            meters.set(i, meters.get(i).withTruth(trueEvents.intervals(i)));
        }
        // The file's name without its folders, which are nobody's business when the picture is passed on.
        return Chart.of(String.valueOf(Path.of(recording.name()).getFileName()), meters)
                .between(from, to);
    }

    void draw(Chart chart, Outputs outputs) {
        if (plot != null) {
            outputs.write(plot, out -> out.write(chart.png()));
        }
        if (report != null) {
            outputs.write(report, out -> out.write(chart.html().getBytes(StandardCharsets.UTF_8)));
        }
    }

    boolean draws() {
        return plot != null || report != null;
    }
}
