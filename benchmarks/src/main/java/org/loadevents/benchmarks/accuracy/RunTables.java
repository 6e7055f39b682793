package org.loadevents.benchmarks.accuracy;

import static org.loadevents.benchmarks.markdown.Table.score;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.loadevents.benchmarks.data.Group;
import org.loadevents.benchmarks.data.Labelled;
import org.loadevents.benchmarks.markdown.Table;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.RunFinder;
import org.loadevents.engine.runs.RunScore;
import org.loadevents.engine.score.Score;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

/** The tables on how well runs and their energy are found, from the events that the default settings detect. */
final class RunTables {
    private static final double LARGE_SHARE = 0.1;

    private final Table matches = new Table(
            "Runs",
            "From detected events. Runs match one to one if both ends are within 10 s. Means over the recordings.",
            List.of("Group", "Precision", "Recall", "Run F1"));
    private final Table energies = new Table(
            "Energy",
            "Each true appliance with over 10% of its recording's listed energy, and the runs matched to it."
                    + " The error counts a missed run as lost energy; the last column is over the matched runs alone.",
            List.of("Group", "Recording", "Appliance", "Share", "True kWh", "Matched kWh", "Error", "Where matched"));

    private RunTables() {}

    /** Of the recordings whose runs are known. */
    static List<Table> of(List<Group> groups, Work work) {
        RunTables tables = new RunTables();
        for (Group group : groups) {
            List<Labelled> known = group.recordings().stream()
                    .filter(recording -> !recording.runs().isEmpty())
                    .toList();
            if (!known.isEmpty()) {
                tables.add(group.name(), known, work.map(known.size(), (i, share) -> scoreOf(known.get(i), share)));
            }
        }
        return List.of(tables.matches, tables.energies);
    }

    private static RunScore scoreOf(Labelled recording, Work work) {
        List<Event> events = new Pipeline(Settings.defaults())
                .detect(recording.signal(), work)
                .events();
        return RunScore.of(RunFinder.find(recording.signal(), events, work).runs(), recording.runs());
    }

    private void add(String group, List<Labelled> recordings, List<RunScore> scores) {
        matches.add(group, mean(scores, Score::precision), mean(scores, Score::recall), mean(scores, Score::f1));
        for (int i = 0; i < scores.size(); i++) {
            List<RunScore.Energy> all = scores.get(i).energies();
            double listedWh = all.stream().mapToDouble(RunScore.Energy::trueWh).sum();
            for (RunScore.Energy energy : all) {
                if (energy.trueWh() > LARGE_SHARE * listedWh) {
                    energies.add(
                            group,
                            recordings.get(i).name(),
                            energy.appliance(),
                            String.format(Locale.ROOT, "%.0f%%", 100 * energy.trueWh() / listedWh),
                            String.format(Locale.ROOT, "%.2f", energy.trueWh() / 1000),
                            String.format(Locale.ROOT, "%.2f", energy.matchedWh() / 1000),
                            percent(energy.error()),
                            percent(energy.errorWhereMatched()));
                }
            }
        }
    }

    private static String percent(double error) {
        return Double.isNaN(error) ? "-" : String.format(Locale.ROOT, "%+.1f%%", 100 * error);
    }

    private static String mean(List<RunScore> scores, ToDoubleFunction<Score> figure) {
        return score(scores.stream().map(RunScore::matches).mapToDouble(figure).sum() / scores.size());
    }
}
