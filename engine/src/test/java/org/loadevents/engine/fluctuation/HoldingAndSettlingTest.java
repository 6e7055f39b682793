package org.loadevents.engine.fluctuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

class HoldingAndSettlingTest {
    private static List<Rejection> verdicts(Settings settings, Trace trace) {
        return new Pipeline(settings)
                .detect(trace.hold(200).signal(), Work.quiet()).chosen().stream()
                        .map(Verdict::rejection)
                        .toList();
    }

    private static Trace quiet() {
        return Trace.at(100).hold(200);
    }

    private static Trace bursts(double watts) {
        Trace trace = quiet();
        for (int i = 0; i < 10; i++) {
            trace.pulse(watts, 12).hold(30);
        }
        return trace;
    }

    @Test
    void burstsOfAComputerAreRemovedButNotByThePaper() {
        List<Rejection> verdicts = verdicts(Settings.defaults(), bursts(70));
        // The last burst has only quiet after it, so it may pass for a pump.
        assertThat(verdicts.subList(0, 18)).containsOnly(Rejection.DOES_NOT_LAST);
        assertThat(verdicts(Settings.paper(), bursts(70))).hasSize(20).containsOnlyNulls();
    }

    @Test
    void pumpThatRestsBetweenShortRunsIsKept() {
        Trace trace = quiet();
        for (int i = 0; i < 12; i++) {
            trace.pulse(70, 12).hold(140);
        }
        assertThat(verdicts(Settings.defaults(), trace)).hasSize(24).containsOnlyNulls();
    }

    @Test
    void burstsOfAHobAreKept() {
        assertThat(verdicts(Settings.defaults(), bursts(1200))).hasSize(20).containsOnlyNulls();
    }

    @Test
    void lampThatStaysOnAmidBurstsIsKept() {
        assertThat(verdicts(Settings.defaults(), bursts(70).step(40)))
                .hasSize(21)
                .last()
                .isNull();
    }

    @Test
    void fridgeLightAboveASmallRippleIsSpared() {
        assertThat(verdicts(Settings.defaults(), quiet().pulse(32, 12).hold(300).noise(2.5)))
                .hasSize(2)
                .containsOnlyNulls();
        assertThat(verdicts(
                        Settings.defaults().with(Settings.CLEAN_STEPS, false),
                        quiet().pulse(32, 12).hold(300).noise(2.5)))
                .containsExactly(Rejection.DOES_NOT_LAST, Rejection.DOES_NOT_LAST);
    }

    @Test
    void kettleGoingOffDoesNotHideALampGoingOn() {
        Settings strict = Settings.defaults().with(Settings.CLEAN_STEPS, false);
        assertThat(verdicts(
                        strict, quiet().step(2000).hold(100).step(60).hold(5).step(-2000)))
                .hasSize(3)
                .containsOnlyNulls();
    }

    @Test
    void sagOfAHeaterIsNoEventOfItsOwn() {
        Trace heater = quiet().step(2000).hold(5).ramp(-90, 30);
        assertThat(verdicts(Settings.defaults(), heater)).containsExactly(null, Rejection.SETTLING);
    }

    @Test
    void fridgeThatStopsAsARampStartsIsKept() {
        assertThat(verdicts(Settings.defaults(), quiet().step(-90).hold(3).ramp(900, 60)))
                .hasSize(2)
                .containsOnlyNulls();
    }
}
