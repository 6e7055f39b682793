package org.loadevents.benchmarks.accuracy;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.loadevents.benchmarks.data.Group;
import org.loadevents.benchmarks.data.Labelled;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.score.Score;
import org.loadevents.engine.score.Scorer;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

/**
 * How well a variant does on a group. Each figure is the mean over the recordings.
 *
 * @param longCredit the mean credit of the true events of kind {@code long}; NaN if there are none
 */
record Grade(double precision, double recall, double f1, double longCredit) {
    static final int TOLERANCE_SECONDS = 3;

    static Grade of(Variant variant, Group group, Work work) {
        boolean instants = group.hasInstants();
        List<Grade> each = work.map(
                group.recordings().size(),
                (i, unused) -> of(variant, group.recordings().get(i), instants));
        return new Grade(
                mean(each, Grade::precision),
                mean(each, Grade::recall),
                mean(each, Grade::f1),
                mean(each, Grade::longCredit));
    }

    static String measureOf(Group group) {
        return group.hasInstants() ? "point F1" : "F1-mod";
    }

    private static Grade of(Variant variant, Labelled recording, boolean instants) {
        List<Interval> detected = variant.detector().apply(recording.signal()).stream()
                .map(Event::interval)
                .toList();
        Score score = instants
                ? Scorer.pointF1(detected, recording.intervals(), TOLERANCE_SECONDS)
                : new Scorer(Settings.defaults()).f1Mod(recording.signal(), detected, recording.intervals());
        double longCredit = IntStream.range(0, recording.events().size())
                .filter(i -> recording.events().get(i).isLong())
                .mapToDouble(score.trueCredit()::get)
                .average()
                .orElse(Double.NaN);
        return new Grade(score.precision(), score.recall(), score.f1(), longCredit);
    }

    private static double mean(List<Grade> grades, ToDoubleFunction<Grade> figure) {
        return grades.stream()
                .mapToDouble(figure)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
    }
}
