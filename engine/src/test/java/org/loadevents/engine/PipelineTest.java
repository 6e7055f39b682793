package org.loadevents.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

class PipelineTest {
    private static List<Event> detect(Signal signal) {
        return new Pipeline(Settings.defaults()).detect(signal, Work.quiet()).events();
    }

    @Test
    void stepsAndRampsOfOneHouseComeOutWhole() {
        Trace house = Trace.at(180)
                .hold(100)
                .step(60)
                .hold(149)
                .step(700)
                .step(-580)
                .hold(148)
                .pulse(2000, 120)
                .hold(159)
                .ramp(600, 40)
                .hold(380)
                .step(-600)
                .hold(100);
        assertThat(Trace.spans(detect(house.signal())))
                .containsExactly("100-101", "250-252", "400-401", "520-521", "680-720", "1100-1101");
    }

    @Test
    void jumpThatOpensASlowRampInNoiseIsPartOfIt() {
        Trace compressor = Trace.at(100).hold(200).step(120).ramp(300, 160).hold(200);
        assertThat(detect(compressor.noise(4).signal()))
                .singleElement()
                .satisfies(event -> assertThat(event.deltaP()).isBetween(400.0, 440.0));
    }

    @Test
    void fourQuickStairsUpAreOneEvent() {
        Trace stairs = Trace.at(100).hold(200);
        for (int i = 0; i < 4; i++) {
            stairs.step(200).hold(4);
        }
        assertThat(Trace.spans(detect(stairs.hold(200).signal()))).containsExactly("200-216");
    }

    @Test
    void rampThatEasesOffKeepsItsTail() {
        Trace compressor = Trace.at(100)
                .hold(200)
                .curve(450, 150, x -> Math.expm1(-4 * x) / Math.expm1(-4))
                .hold(200);
        assertThat(detect(compressor.signal()))
                .singleElement()
                .satisfies(event -> assertThat(event.deltaP()).isGreaterThan(0.92 * 450));
    }

    @Test
    void hobThatPulsesEveryFewSecondsIsNotTakenForNoise() {
        Trace hob = Trace.at(800).hold(200);
        for (int i = 0; i < 40; i++) {
            hob.pulse(2400, 4).hold(8);
        }
        assertThat(detect(hob.hold(200).noise(3).signal()))
                .hasSize(80)
                .allSatisfy(event -> assertThat(event.size()).isBetween(2350.0, 2450.0));
    }

    @Test
    void inrushNeverCountsAsChange() {
        for (int watts = 30; watts <= 300; watts += 10) {
            Trace fridge = Trace.at(400).hold(200).step(1500).step(watts - 1500).hold(200);
            assertThat(detect(fridge.plus(second -> second % 3 == 0 ? 30 : 0).signal()))
                    .as("%d W", watts)
                    .noneMatch(event -> event.size() > 400);
        }
    }

    @Test
    void rampInterruptedByShortPauseIsOneEvent() {
        assertThat(Trace.spans(detect(Trace.at(100)
                        .hold(200)
                        .ramp(300, 30)
                        .hold(3)
                        .ramp(300, 30)
                        .hold(200)
                        .signal())))
                .containsExactly("200-263");
    }

    @Test
    void fiveMinuteRampIsOneEvent() {
        assertThat(detect(Trace.at(100)
                        .hold(400)
                        .ramp(900, 300)
                        .hold(400)
                        .noise(1)
                        .signal()))
                .singleElement()
                .satisfies(event -> assertThat(event.durationSeconds()).isCloseTo(300, within(6.0)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {800, -800})
    void rampThatFadesOutIsNotLostToItsSteadyTail(double change) {
        Trace fading = Trace.at(1000)
                .hold(200)
                .curve(change, 200, x -> 1 - Math.exp(-8 * x))
                .hold(200);
        assertThat(detect(fading.noise(1).signal()))
                .singleElement()
                .satisfies(event -> assertThat(event.deltaP()).isCloseTo(change, within(50.0)));
    }

    @Test
    void signalsTooShortForAnEventHaveNone() {
        assertThat(detect(Signal.of())).isEmpty();
        assertThat(detect(Signal.of(500))).isEmpty();
        assertThat(Trace.spans(detect(Signal.of(0, 500)))).containsExactly("0-1");
    }

    @Test
    void resultDoesNotDependOnTheThreads() {
        Recording house = Household.seeded(3).withElectronics(4).days(6);
        Signal signal = Signal.regular(0, Trace.micros(1), house.watts(), house.vars());
        Detection alone = new Pipeline(Settings.defaults()).detect(signal, Work.quiet());
        Detection shared = new Pipeline(Settings.defaults()).detect(signal, Work.onThreads(3));
        assertThat(shared.chosen()).isNotEmpty().isEqualTo(alone.chosen());
        assertThat(shared.contested()).isEqualTo(alone.contested());
        assertThat(shared.fluctuation()).isEqualTo(alone.fluctuation());
    }

    @Test
    void progressRisesToOneAndTheWorkCanBeCancelledOnTheWay() {
        Signal signal = Signal.of(Household.seeded(3).days(4).watts());
        List<Double> reported = new ArrayList<>();
        new Pipeline(Settings.defaults()).detect(signal, Work.observed(1, reported::add, () -> false));
        assertThat(reported).isSorted().contains(0.25, 0.5, 0.75);
        assertThat(reported.get(reported.size() - 1)).isCloseTo(1, within(1e-9));

        List<Double> again = new ArrayList<>();
        Work cancelled = Work.observed(1, again::add, () -> again.contains(0.5));
        assertThatThrownBy(() -> new Pipeline(Settings.defaults()).detect(signal, cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
