package org.loadevents.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/** What the meters of real homes show: slow readings, thermostats, and loads that switch during one another. */
class RealMeterTest {
    private static Detection detect(Trace trace, int everySeconds) {
        double[] watts = trace.watts();
        double[] read = IntStream.range(0, watts.length / everySeconds)
                .mapToDouble(i -> watts[i * everySeconds])
                .toArray();
        return new Pipeline(Settings.defaults())
                .detect(Signal.regular(0, Trace.micros(everySeconds), read, null), Work.quiet());
    }

    private static void assertChanges(List<Event> events, double tolerance, double... expected) {
        assertThat(events.stream().mapToDouble(Event::deltaP).toArray()).containsExactly(expected, within(tolerance));
    }

    private static double[] onAndOff(int times, double watts) {
        return IntStream.range(0, 2 * times)
                .mapToDouble(i -> i % 2 == 0 ? watts : -watts)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6, 8, 10})
    void sameHomeGivesTheSameEventsAtAnyUsualRate(int seconds) {
        Trace home = Trace.at(150).hold(600).step(85).hold(300).pulse(2100, 130).hold(200);
        home.pulse(40, 90).hold(200).ramp(700, 90).hold(400).step(-85).hold(100).step(-700);
        assertChanges(
                detect(home.hold(600).noise(1.5), seconds).events(), 25, 85, 2100, -2100, 40, -40, 700, -85, -700);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6, 8})
    void everySwitchOfAThermostatIsAnEventAndNoFluctuation(int seconds) {
        Trace oven = Trace.at(200).hold(600);
        for (int i = 0; i < 20; i++) {
            oven.pulse(2050, 17 + i % 3 * 7).hold(25 + i % 4 * 6);
        }
        Detection detection = detect(oven.hold(600).noise(3), seconds);
        assertChanges(detection.events(), 30, onAndOff(20, 2050));
        assertThat(detection.fluctuation()).isEmpty();
    }

    @Test
    void kettleIsFoundWhileAHobPulses() {
        Trace kitchen = Trace.at(200).hold(402).pulse(2000, 150).hold(400);
        kitchen.plus(i -> i > 100 && i < 850 && i / 3 % 2 == 0 ? 1200 : 0).noise(2);
        assertChanges(
                detect(kitchen, 1).events().stream()
                        .filter(event -> event.size() > 1400)
                        .toList(),
                30,
                2000,
                -2000);
    }

    @Test
    void fridgeReadEveryFiveMinutesIsFound() {
        Trace fridge = Trace.at(60).hold(1799);
        for (int i = 0; i < 20; i++) {
            fridge.pulse(33, 900).hold(1199);
        }
        assertChanges(detect(fridge, 300).events(), 0.1, onAndOff(20, 33));
    }

    @Test
    void everyFallOfAShortPulseHasItsRise() {
        Trace coffee = Trace.at(120).hold(200);
        for (int i = 0; i < 15; i++) {
            coffee.pulse(1300, 2).hold(9 + i % 5);
        }
        assertChanges(detect(coffee.hold(200).noise(1), 1).events(), 10, onAndOff(15, 1300));
    }

    @Test
    void smallSlowChangeThatLastsIsFound() {
        assertChanges(
                detect(Trace.at(150).hold(400).ramp(35, 10).hold(400).noise(1), 1)
                        .events(),
                6,
                35);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2000, -900, 300})
    void switchDuringARampIsAnEventOfItsOwn(double watts) {
        Trace trace = Trace.at(1500).hold(300).ramp(800, 160).hold(300).plus(i -> i > 380 ? watts : 0);
        assertChanges(detect(trace.noise(1), 1).events(), 30, 400, watts, 400);
    }

    @Test
    void evenStairsAreOneRamp() {
        Trace compressor = Trace.at(200).hold(300);
        for (int i = 0; i < 5; i++) {
            compressor.step(150).hold(19);
        }
        assertChanges(detect(compressor.hold(300).noise(1), 1).events(), 10, 750);
    }

    @Test
    void onlyPowerThatKeepsMovingCountsAsFluctuating() {
        Trace trace = Trace.at(200).hold(3000).noise(3).plus(i -> i >= 1000 && i < 1600 ? i * 7 % 11 * 6 : 0);
        assertThat(detect(trace, 1).fluctuation()).singleElement().satisfies(segment -> {
            assertThat(segment.startMicros()).isCloseTo(Trace.micros(1000), within(Trace.micros(20)));
            assertThat(segment.endMicros()).isCloseTo(Trace.micros(1600), within(Trace.micros(20)));
        });
    }

    @Test
    void steepPartOfARampIsNoSwitchOnASlowMeter() {
        double[] watts = new double[200];
        for (int i = 0; i < watts.length; i++) {
            watts[i] = 100 + 50 * Math.max(0, Math.min(22, i - 80)) + (i > 86 ? 220 : 0);
        }
        Signal signal = Signal.regular(0, 6 * Signal.MICROS_PER_SECOND, watts, null);

        assertThat(new Pipeline(Settings.defaults())
                        .detect(signal, Work.quiet())
                        .events())
                .extracting(Event::deltaP)
                .containsExactly(1320.0);
    }
}
