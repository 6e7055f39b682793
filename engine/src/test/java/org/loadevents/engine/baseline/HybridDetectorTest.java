package org.loadevents.engine.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.loadevents.engine.Trace.spans;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Trace;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

class HybridDetectorTest {
    @Test
    void stepsWithinTheTimeLimitAreOneEvent() {
        assertThat(events(Trace.at(100).hold(100).step(500).hold(7).step(-200).hold(100)))
                .containsExactly("100-109");
        assertThat(events(Trace.at(100)
                        .hold(100)
                        .step(500)
                        .hold(8)
                        .step(-100)
                        .hold(100)
                        .step(-400)
                        .hold(100)))
                .startsWith("100-101");
    }

    @Test
    void derivativeJoinsTheStepsAtBothEndsOfSlowRise() {
        Trace rising = Trace.at(100).hold(100).step(200).ramp(120, 60).step(200).hold(100);
        Trace level = Trace.at(100).hold(100).step(200).hold(60).step(200).hold(100);

        assertThat(events(rising)).containsExactly("100-162");
        assertThat(events(level)).containsExactly("100-101", "161-162");
    }

    @Test
    void rampTooGentleForTheWindowIsMissed() {
        // At 5 W a second, the means of two neighbouring windows of 3 s differ by 15 W.
        assertThat(events(Trace.at(100).hold(100).ramp(500, 100).hold(100))).isEmpty();
    }

    @Test
    void filterRemovesBriefBurstButNotLastingLoadOfTheSameSize() {
        assertThat(events(Trace.at(100).hold(100).pulse(50, 12).hold(100))).isEmpty();
        assertThat(events(Trace.at(100).hold(100).pulse(50, 60).hold(100))).containsExactly("100-101", "160-161");
    }

    @Test
    void filterHasTheWeightsOfSavitzkyAndGolay() {
        Signal impulse = Signal.of(0, 0, 0, 0, 35, 0, 0, 0, 0);
        SavitzkyGolay fivePoints = new SavitzkyGolay(2);

        double[] response = IntStream.range(1, 8)
                .mapToDouble(i -> fivePoints.at(impulse, impulse.stretchOf(i), i))
                .toArray();

        assertThat(response).containsExactly(new double[] {0, -3, 12, 17, 12, -3, 0}, within(1e-9));
        assertThat(new SavitzkyGolay(0).at(impulse, impulse.stretchOf(4), 4)).isCloseTo(35, within(1e-9));
    }

    private static List<String> events(Trace trace) {
        return spans(Baseline.HYBRID.detect(trace.signal(), Work.quiet()));
    }
}
