package org.loadevents.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.loadevents.engine.Detection;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;
import org.loadevents.io.EventFile;
import org.loadevents.io.Recording;
import org.loadevents.io.RecordingFile;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The mixin of a command that finds the events of a recording. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class DetectionOptions {
    private static final int MOST_THREADS = 1024;

    /** What a command keeps of a meter's detection. */
    interface Digest<T> {
        T of(Meter meter, Detection detection, Work work);
    }

    private CommandSpec command;

    @Parameters(
            paramLabel = "FILE",
            description = "The recording: a text table, JSON or a workbook, or a folder of them; - for standard input.")
    private Path file;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "default, or paper for the published method without our additions.")
    private MethodOptions.Preset preset = MethodOptions.Preset.DEFAULT;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use; the result is the same. Default: the cores.")
    private Integer threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @ArgGroup(validate = false, heading = SignalOptions.HEADING, order = 1)
    private SignalOptions signal = new SignalOptions();

    @Spec(Spec.Target.MIXEE)
    void attachTo(CommandSpec spec) {
        command = spec;
        MethodOptions.addDetectionSettings(spec);
    }

    Path file() {
        return file;
    }

    /** Checks the options, and reads the recording's rows. */
    RecordingFile open(Console console) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException(Message.of("--threads must be from 1 to %d, not %d.", MOST_THREADS, threads));
        }
        // A wrong setting is reported before a long file is read.
        settings();
        return signal.open(file, threads, console);
    }

    /** Brings the meters into memory, and says what was read. */
    Recording clean(RecordingFile opened, Console console) {
        return SignalOptions.clean(opened, threads, console);
    }

    /** The chosen threads, with a progress bar. */
    Work detecting(Console console) {
        return Work.observed(threads, console.progress("Detecting"), () -> false);
    }

    EventFile readEvents(Path events, Recording recording, Console console) {
        return signal.readEvents(events, recording, console);
    }

    /** Finds the events of every meter. Of each detection, only what {@code result} makes of it stays in memory. */
    <T> List<T> detect(Recording recording, Console console, Digest<T> result) {
        Pipeline pipeline = new Pipeline(settings());
        return eachMeter(
                recording,
                console,
                (meter, work) -> result.of(meter, pipeline.detect(meter.signal(), work.part(0.9)), work.part(0.1)));
    }

    /** Runs a detector on every meter, on the chosen threads, and shows the progress. */
    <T> List<T> eachMeter(Recording recording, Console console, BiFunction<Meter, Work, T> detector) {
        List<Meter> meters = recording.meters();
        List<T> results = detecting(console).map(meters.size(), (i, share) -> detector.apply(meters.get(i), share));
        console.endProgress();
        return results;
    }

    Settings settings() {
        return MethodOptions.settings(preset, command);
    }
}
