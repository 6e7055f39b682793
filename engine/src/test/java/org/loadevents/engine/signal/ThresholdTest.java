package org.loadevents.engine.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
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

    @Test
    void inNoiseItIsFiveStandardDeviations() {
        double[] thresholds = along(Trace.at(500).hold(20_000).noise(30));
        assertThat(Arrays.stream(thresholds).average().orElseThrow()).isCloseTo(150, within(7.0));
    }

    @Test
    void itFallsBackWhereTheNoiseEnds() {
        double[] thresholds = along(Trace.at(500).hold(640).noise(30).hold(640));
        assertThat(thresholds[300]).isGreaterThan(90);
        assertThat(thresholds[720]).isCloseTo(20, within(0.001));
    }

    @Property(tries = 50, seed = "1")
    void itFollowsTheMedianSecondDifferenceOfItsBlock(@ForAll @IntRange(min = 1, max = 40) int sigma) {
        Trace trace = Trace.at(500).hold(255).noise(sigma).plus(i -> i % 7);
        double[] p = trace.watts();
        double median = IntStream.range(64, 128)
                .mapToDouble(i -> Math.abs(p[i + 2] - 2 * p[i] + p[i - 2]))
                .sorted()
                .toArray()[31];
        assertThat(along(trace)[100]).isCloseTo(Math.max(20, 5 * median / 0.6745 / Math.sqrt(6)), within(0.001));
    }
}
