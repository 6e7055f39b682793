package org.loadevents.benchmarks.baseline;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.loadevents.benchmarks.data.Group;
import org.loadevents.benchmarks.data.Labelled;
import org.loadevents.benchmarks.markdown.Table;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.score.Score;
import org.loadevents.engine.score.Scorer;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

/** The scores of the detectors side by side. */
final class ComparisonTables {
    private static final int TOLERANCE_SECONDS = 3;

    private ComparisonTables() {}

    private record Scored(Labelled recording, Score score) {
        /** The mean credit of the true events that are long, or of the others; NaN if there are none. */
        double credit(boolean ofLong) {
            return IntStream.range(0, recording.events().size())
                    .filter(i -> recording.events().get(i).isLong() == ofLong)
                    .mapToDouble(score.trueCredit()::get)
                    .average()
                    .orElse(Double.NaN);
        }
    }

    private record Found(SubMeteredHome home, List<Interval> events) {}

    static Table ofGroups(List<Group> groups, Work work) {
        Table table = new Table(
                "Labelled recordings",
                "Means over each group's recordings, by F1-mod, or by point F1 within " + TOLERANCE_SECONDS
                        + " s where the labels are instants. The last two columns are the mean credit of the true events.",
                List.of("Group", "Detector", "Precision", "Recall", "F1", "Short events", "Long events"));
        for (Group group : groups) {
            boolean instants = group.hasInstants();
            for (Detector detector : Detector.values()) {
                List<Scored> each = work.map(
                        group.recordings().size(),
                        (i, share) -> scored(detector, group.recordings().get(i), instants, share));
                table.add(
                        group.name() + (instants ? " (point F1)" : ""),
                        detector.label(),
                        mean(each.stream().map(Scored::score).mapToDouble(Score::precision)),
                        mean(each.stream().map(Scored::score).mapToDouble(Score::recall)),
                        mean(each.stream().map(Scored::score).mapToDouble(Score::f1)),
                        instants ? "-" : mean(each.stream().mapToDouble(scored -> scored.credit(false))),
                        instants ? "-" : mean(each.stream().mapToDouble(scored -> scored.credit(true))));
            }
        }
        return table;
    }

    /** Only a sum of sub-meters has a label for each of its events, so only there does precision mean anything. */
    static Table ofHomes(List<SubMeteredHome> sums, List<SubMeteredHome> mains, Work work) {
        Table table = new Table(
                "Real homes",
                "Labels match events one to one, within two samples and at least 3 s. Means over the recordings; plain"
                        + " steps are counted over all of them together.",
                List.of(
                        "Detector",
                        "Precision on sums",
                        "Recall on sums",
                        "F1 on sums",
                        "Recall on mains",
                        "Plain steps found"));
        for (Detector detector : Detector.values()) {
            List<Found> inSums = found(detector, sums, work);
            List<Found> inMains = found(detector, mains, work);
            List<Score> scores = inSums.stream()
                    .map(found -> found.home().onAllLabels(found.events()))
                    .toList();
            table.add(
                    detector.label(),
                    mean(scores.stream().mapToDouble(Score::precision)),
                    mean(scores.stream().mapToDouble(Score::recall)),
                    mean(scores.stream().mapToDouble(Score::f1)),
                    mean(inMains.stream()
                            .mapToDouble(found ->
                                    found.home().onVisibleLabels(found.events()).recall())),
                    mean(DoubleStream.concat(plainSteps(inSums), plainSteps(inMains))));
        }
        return table;
    }

    private static Scored scored(Detector detector, Labelled recording, boolean instants, Work work) {
        List<Interval> events = detector.detect(recording.signal(), work);
        List<Interval> truth = recording.intervals();
        return new Scored(
                recording,
                instants
                        ? Scorer.pointF1(events, truth, TOLERANCE_SECONDS)
                        : new Scorer(Settings.defaults()).f1Mod(recording.signal(), events, truth));
    }

    private static List<Found> found(Detector detector, List<SubMeteredHome> homes, Work work) {
        return work.map(
                homes.size(),
                (i, share) ->
                        new Found(homes.get(i), detector.detect(homes.get(i).signal(), share)));
    }

    private static DoubleStream plainSteps(List<Found> homes) {
        return homes.stream().flatMapToDouble(found -> found.home().onPlainSteps(found.events()));
    }

    private static String mean(DoubleStream figures) {
        return Table.score(figures.filter(Double::isFinite).average().orElse(Double.NaN));
    }
}
