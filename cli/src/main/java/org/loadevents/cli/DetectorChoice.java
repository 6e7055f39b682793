package org.loadevents.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.baseline.Baseline;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Setting;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The mixin of a command that can use one of the paper's baselines in place of our method. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class DetectorChoice {
    private static final String MIN_CHANGE = "--" + Settings.MIN_CHANGE.name();

    /** The values of {@code --method}. */
    enum Method {
        MDL,
        HYBRID,
        DBSCAN
    }

    /** A baseline, and the one setting that it takes. */
    record ChosenBaseline(Baseline baseline, double minChangeWatts) {
        List<Event> detect(Signal signal, Work work) {
            return baseline.detect(signal, minChangeWatts, work);
        }
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "mdl, the default; or hybrid or dbscan, the two detectors that the paper compares it with."
                    + " Of the method's settings, these two take only --min-change.")
    private Method method = Method.MDL;

    /** Null for our method. Refuses the options that a baseline would ignore. */
    @Nullable
    ChosenBaseline baseline() {
        return switch (method) {
            case MDL -> null;
            case HYBRID -> chosen(Baseline.HYBRID);
            case DBSCAN -> chosen(Baseline.DBSCAN);
        };
    }

    private ChosenBaseline chosen(Baseline baseline) {
        List<String> ignored = Stream.concat(
                        Stream.of("preset"), Settings.all().stream().map(Setting::name))
                .map(name -> "--" + name)
                .filter(option -> !option.equals(MIN_CHANGE) && isGiven(option))
                .toList();
        if (!ignored.isEmpty()) {
            throw new InputException(Message.of(
                    "--method %s has no setting but %s. Leave out %s, or use --method mdl.",
                    method.name().toLowerCase(Locale.ROOT), MIN_CHANGE, String.join(" and ", ignored)));
        }
        return new ChosenBaseline(
                baseline,
                isGiven(MIN_CHANGE)
                        ? MethodOptions.settings(MethodOptions.Preset.DEFAULT, command)
                                .get(Settings.MIN_CHANGE)
                        : baseline.defaultMinChangeWatts());
    }

    private boolean isGiven(String option) {
        return command.commandLine().getParseResult().hasMatchedOption(option);
    }
}
