package org.loadevents.engine.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

class WindowDetectorTest {
    private static List<Event> seen(Signal signal, List<Event> edges) {
        Settings settings = Settings.defaults();
        Threshold threshold = Threshold.adaptedTo(signal, settings, Work.quiet());
        return new WindowDetector(settings).detect(signal, threshold, edges, Work.quiet());
    }

    @Test
    void everyWindowTrimsARampToWhereItMoves() {
        List<Event> seen = seen(Trace.at(100).hold(200).ramp(600, 40).hold(200).signal(), List.of());
        assertThat(seen).extracting(Event::windowSeconds).containsExactly(5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 60.0);
        assertThat(Trace.spans(seen)).containsOnly("200-240");
    }

    @Test
    void onlyTheLongestWindowSeesThePapersFiveMinuteRamp() {
        List<Event> seen = seen(Trace.at(100).hold(200).ramp(160, 300).hold(200).signal(), List.of());
        assertThat(seen).extracting(Event::windowSeconds).containsExactly(60.0);
        assertThat(Trace.spans(seen)).containsExactly("200-500");
    }

    @Test
    void shortWindowsSeeTwoRampsWhereLongOnesSeeOne() {
        List<Event> seen = seen(
                Trace.at(0)
                        .hold(200)
                        .ramp(300, 20)
                        .hold(12)
                        .ramp(300, 20)
                        .hold(200)
                        .signal(),
                List.of());
        assertThat(Trace.spans(seen.stream().filter(e -> e.windowSeconds() == 5).toList()))
                .containsExactly("200-220", "232-252");
        assertThat(Trace.spans(
                        seen.stream().filter(e -> e.windowSeconds() == 30).toList()))
                .containsExactly("200-252");
    }

    @Property(tries = 60, seed = "1")
    void rampIsSeenOnceWhereverTheRunningSumsStartAfresh(@ForAll @IntRange(min = 130, max = 4300) int start) {
        List<Event> seen =
                seen(Trace.at(100).hold(start).ramp(-600, 90).hold(130).signal(), List.of());
        assertThat(Trace.spans(seen)).hasSize(7).containsOnly(start + "-" + (start + 90));
    }

    @Test
    void stepLikeEventsAreSkippedAndPassedOn() {
        Signal signal = Trace.at(100).hold(200).step(500).hold(200).signal();
        Event step = Event.measured(signal, 200, 201, Event.Kind.STEP, 1);
        assertThat(seen(signal, List.of(step))).containsExactly(step);
    }

    @Test
    void noWindowLooksAcrossAGap() {
        double[] watts = Trace.at(100).hold(199).step(500).hold(199).watts();
        List<Stretch> stretches = List.of(new Stretch(0, 200, 0), new Stretch(200, 400, Trace.micros(900)));
        assertThat(seen(Signal.withGaps(Trace.micros(1), stretches, watts, null), List.of()))
                .isEmpty();
    }
}
