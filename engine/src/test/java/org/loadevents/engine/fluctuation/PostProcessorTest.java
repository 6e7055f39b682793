package org.loadevents.engine.fluctuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

class PostProcessorTest {
    /** With no noise term, so that the tests see equations 7 and 8 alone. */
    private static final Settings PAPER = Settings.paper().with(Settings.NOISE_FACTOR, 0.0);

    private static PostProcessing judge(Settings settings, Signal signal, int... stepsAt) {
        List<Event> events = Arrays.stream(stepsAt)
                .mapToObj(at -> Event.measured(signal, at, at + 1, Event.Kind.STEP, 1))
                .toList();
        return new PostProcessor(settings)
                .judge(signal, Threshold.adaptedTo(signal, settings, Work.quiet()), events, Work.quiet());
    }

    private static Interval seconds(int start, int end) {
        return new Interval(Trace.micros(start), Trace.micros(end));
    }

    @Test
    void equationSevenNeedsBothEnergyAndRange() {
        Trace trace = Trace.at(100).ramp(20, 10); // energy 40, range 20
        for (int i = 0; i < 5; i++) {
            trace.pulse(5, 1); // together energy 250, range 5
        }
        trace.pulse(6, 5).hold(4).ramp(30, 10).hold(10); // energy 72, range 6; energy 90, range 30; flat
        assertThat(judge(PAPER, trace.signal()).fluctuation()).containsExactly(seconds(20, 40));
    }

    @Test
    void eventsAreNoFluctuation() {
        assertThat(judge(PAPER, Trace.at(100).hold(25).pulse(900, 13).hold(25).signal(), 25, 38)
                        .fluctuation())
                .isEmpty();
    }

    @Test
    void fluctuationEndsAtAGap() {
        double[] watts = Trace.at(0).hold(39).plus(i -> i % 2 * 10).watts();
        Signal signal = Signal.withGaps(
                Trace.micros(1), List.of(new Stretch(0, 15, 0), new Stretch(15, 40, Trace.micros(100))), watts, null);
        assertThat(judge(PAPER, signal).fluctuation()).containsExactly(seconds(0, 14), seconds(100, 124));
    }

    /** The frames' ranges are 10 and 20 in turn: mean 15, deviation 5, so the bound is 30 W. */
    @ParameterizedTest
    @CsvSource({"29, WITHIN_FLUCTUATION", "31,", "-29, WITHIN_FLUCTUATION", "-31,", "-19, BELOW_THRESHOLD"})
    void equationEightRemovesWhatIsWithinThreeDeviations(double change, Rejection expected) {
        Trace trace = Trace.at(100);
        for (int frame = 0; frame < 20; frame++) {
            trace.pulse(10 + frame % 2 * 10, 5).hold(1);
            trace.step(frame == 10 ? change : 0).hold(2);
        }
        assertThat(judge(PAPER, trace.signal(), 107).verdicts().get(0).rejection())
                .isEqualTo(expected);
    }

    @Test
    void fluctuationElsewhereLeavesAnEventInSteadyPowerAlone() {
        Signal signal = Trace.at(100)
                .hold(100)
                .plus(i -> i % 2 * 80)
                .hold(50)
                .step(30)
                .hold(50)
                .signal();
        assertThat(judge(PAPER, signal, 150).verdicts())
                .allMatch(Verdict::isKept)
                .hasSize(1);
    }

    @Test
    void oneSpikeHidesItsNeighbourOnlyInThePaper() {
        Signal signal = Trace.at(100)
                .hold(300)
                .pulse(1500, 1)
                .hold(99)
                .step(90)
                .hold(300)
                .plus(i -> i % 2 * 6)
                .signal();
        assertThat(judge(PAPER, signal, 401).verdicts().get(0).rejection()).isEqualTo(Rejection.WITHIN_FLUCTUATION);
        assertThat(judge(Settings.defaults(), signal, 401).verdicts().get(0).rejection())
                .isNull();
    }

    @Test
    void verdictsComeInTheOrderGiven() {
        Signal signal =
                Trace.at(100).hold(100).step(5).hold(99).step(500).hold(100).signal();
        assertThat(judge(PAPER, signal, 200, 100).verdicts())
                .extracting(Verdict::isKept)
                .containsExactly(true, false);
    }
}
