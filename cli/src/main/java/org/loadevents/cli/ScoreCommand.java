package org.loadevents.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.score.Score;
import org.loadevents.engine.score.Scorer;
import org.loadevents.io.EventFile;
import org.loadevents.io.Recording;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code load-events score}: how well detected events agree with true ones, over all meters together. */
@Command(name = "score", description = "Compares detected events with true ones: precision, recall and F1-mod.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ScoreCommand implements Runnable {
    private static final double LONGEST_TOLERANCE = 86_400;

    private final Console console;

    private CommandSpec command;

    @Option(names = "--signal", required = true, paramLabel = "FILE", description = "The recording.")
    private Path signalFile;

    @Option(names = "--truth", required = true, paramLabel = "FILE", description = "The true events: start and end.")
    private Path truthFile;

    @Option(names = "--detected", required = true, paramLabel = "FILE", description = "The detected events.")
    private Path detectedFile;

    @Option(
            names = "--tolerance",
            paramLabel = "SECONDS",
            description =
                    "Give point F1, for labels that are instants: one counts if it is this near a detected event.")
    private @Nullable Double tolerance;

    @ArgGroup(validate = false, heading = SignalOptions.HEADING, order = 1)
    private SignalOptions signal = new SignalOptions();

    ScoreCommand(Console console) {
        this.console = console;
    }

    @Spec
    void attachTo(CommandSpec spec) {
        command = spec;
        MethodOptions.addScoringSettings(spec);
    }

    @Override
    public void run() {
        checkTolerance();
        Outputs outputs = new Outputs(console, signalFile, truthFile, detectedFile);
        Scorer scorer = new Scorer(MethodOptions.settings(MethodOptions.Preset.DEFAULT, command));
        Recording recording = signal.read(signalFile, Runtime.getRuntime().availableProcessors(), console);
        EventFile truth = signal.readEvents(truthFile, recording, console);
        EventFile detected = signal.readEvents(detectedFile, recording, console);
        List<Double> detectedCredit = new ArrayList<>();
        List<Double> trueCredit = new ArrayList<>();
        for (int i = 0; i < recording.meters().size(); i++) {
            Score score = tolerance == null
                    ? scorer.f1Mod(recording.meters().get(i).signal(), detected.intervals(i), truth.intervals(i))
                    : Scorer.pointF1(detected.intervals(i), truth.intervals(i), tolerance);
            detectedCredit.addAll(score.detectedCredit());
            trueCredit.addAll(score.trueCredit());
        }
        long instants = truth.byMeter().stream()
                .flatMap(List::stream)
                .filter(label -> label.interval().durationSeconds() == 0)
                .count();
        if (tolerance == null && instants > 0) {
            console.warn(List.of(Message.of(
                    "F1-mod gives no credit for a true event that is an instant, as %,d of %,d are. For point F1, add"
                            + " --tolerance 3.",
                    instants, trueCredit.size())));
        }
        console.say(Message.of("Events:  %,d detected, %,d true", detectedCredit.size(), trueCredit.size())
                .forCommandLine());
        print(new Score(detectedCredit, trueCredit), outputs);
    }

    private void checkTolerance() {
        if (tolerance != null && !(tolerance >= 0 && tolerance <= LONGEST_TOLERANCE)) {
            throw new InputException(Message.of(
                    "--tolerance must be from 0 to %.0f seconds, not %s.",
                    LONGEST_TOLERANCE, Decimals.text(tolerance, 6)));
        }
    }

    private void print(Score score, Outputs outputs) {
        String text = String.format(
                Locale.ROOT,
                "precision %.4f%nrecall    %.4f%n%-9s %.4f%n",
                score.precision(),
                score.recall(),
                tolerance == null ? "F1-mod" : "point F1",
                score.f1());
        outputs.write(Outputs.STANDARD, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
