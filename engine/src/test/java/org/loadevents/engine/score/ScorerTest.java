package org.loadevents.engine.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;

class ScorerTest {
    /** Moves by 10 W in each of the seconds from 10 to 30, and by 200 W from 40 to 41. */
    private final Signal signal =
            Trace.at(0).hold(10).ramp(200, 20).hold(10).step(-200).hold(10).signal();

    private static List<Interval> seconds(int... ends) {
        return IntStream.range(0, ends.length / 2)
                .mapToObj(i -> new Interval(Trace.micros(ends[2 * i]), Trace.micros(ends[2 * i + 1])))
                .toList();
    }

    private Score score(List<Interval> detected, List<Interval> truth) {
        return new Scorer(Settings.paper()).f1Mod(signal, detected, truth);
    }

    @ParameterizedTest
    @CsvSource({"10, 20, 0.5", "10, 26, 0.8", "10, 27, 1", "0, 39, 1", "10, 41, 0.5", "20, 41, 0.33333", "30, 41, 0"})
    void creditIsSharedMovementOverTheLargerAndFullAboveFourFifths(int start, int end, double credit) {
        assertThat(score(seconds(start, end), seconds(10, 30)).truePositives()).isCloseTo(credit, within(1e-4));
    }

    @Test
    void splitDetectionIsPenalised() {
        Score score = score(seconds(10, 22, 22, 29, 29, 30), seconds(10, 30));
        assertThat(score.detectedCredit())
                .satisfiesExactly(
                        a -> assertThat(a).isCloseTo(0.5, within(1e-9)),
                        b -> assertThat(b).isCloseTo(0.25, within(1e-9)),
                        c -> assertThat(c).isZero());
        assertThat(score.precision()).isCloseTo(0.25, within(1e-9));
        assertThat(score.recall()).isCloseTo(0.75, within(1e-9));
        assertThat(score.f1()).isCloseTo(0.375, within(1e-9));
    }

    @Test
    void mergedDetectionIsPenalised() {
        assertThat(score(seconds(10, 41), seconds(40, 41, 10, 30)).truePositives())
                .isCloseTo(0.8, within(1e-9));
    }

    @Test
    void overlapWithoutMovementCostsNoPenalty() {
        assertThat(score(seconds(10, 38, 39, 41), seconds(10, 30, 35, 41)).f1()).isEqualTo(1);
    }

    @Test
    void twoAppliancesAtOnceCannotPushPrecisionPastOne() {
        Score score = score(seconds(40, 41), seconds(40, 41, 40, 41));
        assertThat(score.precision()).isEqualTo(1);
        assertThat(score.recall()).isEqualTo(0.5);
    }

    @Test
    void nothingDetectedScoresZero() {
        Score score = score(List.of(), seconds(10, 30));
        assertThat(List.of(score.precision(), score.recall(), score.f1())).containsOnly(0.0);
    }

    @Test
    void instantMatchesWithinTheToleranceAndOnlyOnce() {
        Score score = Scorer.pointF1(seconds(10, 11, 50, 51), seconds(7, 7, 14, 14, 55, 55), 3);
        assertThat(score.trueCredit()).containsExactly(1.0, 0.0, 0.0);
        assertThat(score.f1()).isCloseTo(0.4, within(1e-9));
    }

    @Test
    void pointMatchingLeavesALongEventForTheLabelThatNeedsIt() {
        assertThat(Scorer.pointF1(seconds(0, 100, 10, 11), seconds(10, 10, 90, 90), 3)
                        .f1())
                .isEqualTo(1);
    }
}
