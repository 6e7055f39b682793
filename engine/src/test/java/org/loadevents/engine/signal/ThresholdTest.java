package org.loadevents.engine.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Trace;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

class ThresholdTest {
    private static double[] along(Trace trace) {
        Signal signal = trace.signal();
        Threshold threshold = Threshold.adaptedTo(signal, Settings.defaults(), Work.quiet());
        return IntStream.range(0, signal.size()).mapToDouble(threshold::at).toArray();
    }

    @Test
    void neitherAKettleNorARampRaisesIt() {
        double[] thresholds = along(Trace.at(100)
                .hold(100)
                .pulse(2000, 20)
                .hold(10)
                .ramp(3000, 100)
                .hold(100)
                .noise(1));
        assertThat(Arrays.stream(thresholds).max().orElseThrow()).isCloseTo(20, within(0.001));
    }

    /** The larger of two estimates errs a little on the high side. */
    @Test
    void inNoiseItIsFiveStandardDeviations() {
        double[] thresholds = along(Trace.at(500).hold(20_000).noise(30));
        assertThat(Arrays.stream(thresholds).average().orElseThrow()).isBetween(143.0, 165.0);
    }

    @Test
    void itFallsBackWhereTheNoiseEnds() {
        double[] thresholds = along(Trace.at(500).hold(640).noise(30).hold(640));
        assertThat(thresholds[300]).isGreaterThan(90);
        assertThat(thresholds[720]).isCloseTo(20, within(0.001));
    }

    @Test
    void loadThatSwitchesEveryOtherSampleIsNoNoise() {
        double[] thresholds = along(Trace.at(500).hold(640).noise(1).plus(i -> i / 2 % 2 * 2000));
        assertThat(Arrays.stream(thresholds).max().orElseThrow()).isCloseTo(20, within(0.001));
    }

    @Test
    void noiseBeforeAGapDoesNotRaiseItAfterTheGap() {
        double[] watts = Trace.at(500).hold(619).noise(100).hold(100).watts();
        Signal signal = Signal.withGaps(
                Trace.micros(1),
                List.of(new Stretch(0, 620, 0), new Stretch(620, 720, Trace.micros(700_000))),
                watts,
                null);
        Threshold threshold = Threshold.adaptedTo(signal, Settings.defaults(), Work.quiet());
        assertThat(threshold.at(619)).isGreaterThan(200);
        assertThat(threshold.at(620)).isCloseTo(20, within(0.001));
    }

    @Property(tries = 50, seed = "1")
    void itFollowsTheLowerQuartileOfTheDifferencesInItsBlock(@ForAll @IntRange(min = 10, max = 40) int sigma) {
        Trace trace = Trace.at(500).hold(255).noise(sigma).plus(i -> 3 * i);
        double[] p = trace.watts();
        double[] differences = IntStream.range(65, 128)
                .mapToDouble(i -> p[i] - p[i - 1])
                .sorted()
                .toArray();
        double quartile = Arrays.stream(differences)
                .map(difference -> Math.abs(difference - differences[31]))
                .sorted()
                .toArray()[15];
        assertThat(along(trace)[100]).isCloseTo(Math.max(20, 5 * quartile / 0.3186 / Math.sqrt(2)), within(0.001));
    }
}
