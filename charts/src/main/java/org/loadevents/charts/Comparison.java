package org.loadevents.charts;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.score.Score;
import org.loadevents.engine.score.Scorer;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;

/**
 * Detected events against true ones. An event that earns no credit at all is a false alarm or a miss.
 *
 * @param measure the name of the score
 */
record Comparison(List<Interval> detected, List<Interval> truth, Score score, String measure) {
    static final int TOLERANCE_SECONDS = 3;

    static Comparison of(Signal signal, List<Event> events, List<Interval> trueEvents) {
        List<Interval> detected = events.stream().map(Event::interval).toList();
        List<Interval> truth = List.copyOf(trueEvents);
        if (!truth.isEmpty() && truth.stream().allMatch(label -> label.startMicros() == label.endMicros())) {
            Score score = Scorer.pointF1(detected, truth, TOLERANCE_SECONDS);
            return new Comparison(detected, truth, score, "point F1 (" + TOLERANCE_SECONDS + " s)");
        }
        Score score = new Scorer(Settings.defaults()).f1Mod(signal, detected, truth);
        return new Comparison(detected, truth, score, "F1-mod");
    }

    List<Interval> missed() {
        return withoutCredit(truth, score.trueCredit());
    }

    List<Interval> falseAlarms() {
        return withoutCredit(detected, score.detectedCredit());
    }

    String summary() {
        return String.format(Locale.ROOT, "%s %.3f", measure, score.f1());
    }

    private static List<Interval> withoutCredit(List<Interval> events, List<Double> credits) {
        return IntStream.range(0, events.size())
                .filter(i -> credits.get(i) == 0)
                .mapToObj(events::get)
                .toList();
    }
}
