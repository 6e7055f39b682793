package org.loadevents.engine.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

class EdgeDetectorTest {
    private static List<Event> edges(Signal signal) {
        Settings settings = Settings.defaults();
        return new EdgeDetector(settings)
                .detect(signal, Threshold.adaptedTo(signal, settings, Work.quiet()), Work.quiet());
    }

    private static List<String> steps(Trace trace) {
        return Trace.spans(edges(trace.hold(100).signal()).stream()
                .filter(edge -> edge.kind() == Event.Kind.STEP)
                .toList());
    }

    private static Trace quiet() {
        return Trace.at(100).hold(100);
    }

    @Test
    void cleanStepSpansTwoSamples() {
        assertThat(edges(quiet().step(60).hold(50).signal()))
                .containsExactly(
                        new Event(Trace.micros(100), Trace.micros(101), 60, Double.NaN, 60, Event.Kind.STEP, 1, 0));
    }

    @Test
    void changeOfExactlyTheSmallestCountsAndLessDoesNot() {
        assertThat(steps(quiet().step(20).hold(99).step(19.9))).containsExactly("100-101");
    }

    @Test
    void inrushIsPartOfItsStep() {
        assertThat(edges(quiet().step(800).hold(2).step(-680).hold(50).signal()))
                .extracting(Event::durationSeconds, Event::deltaP, Event::rangeP, Event::kind)
                .containsExactly(tuple(4.0, 120.0, 800.0, Event.Kind.STEP));
    }

    @Test
    void inrushIsJoinedAtSixSecondsASampleToo() {
        double[] watts = quiet().step(800).step(-680).hold(50).watts();
        assertThat(Trace.spans(edges(Signal.regular(0, Trace.micros(6), watts, null))))
                .containsExactly("600-612");
    }

    @Test
    void twoStepsWithAShortPlateauStayTwo() {
        assertThat(steps(quiet().step(300).hold(3).step(500))).containsExactly("100-101", "104-105");
        assertThat(steps(quiet().pulse(300, 3))).containsExactly("100-101", "103-104");
    }

    @Test
    void stepCutByARepeatedReadingIsOne() {
        assertThat(steps(quiet().step(-30).hold(1).step(-35))).containsExactly("100-103");
    }

    @Test
    void twoScreensWakingOneAfterTheOtherAreTwo() {
        assertThat(steps(quiet().ramp(50, 2).hold(1).ramp(50, 2))).containsExactly("100-102", "103-105");
    }

    @Test
    void spikeThatLeavesNoChangeIsNoEdge() {
        assertThat(edges(quiet().pulse(900, 1).hold(50).pulse(-80, 2).hold(50).signal()))
                .isEmpty();
    }

    @Test
    void noPieceOfARampIsStepLike() {
        assertThat(steps(quiet().ramp(1000, 40))).isEmpty();
        assertThat(steps(quiet().step(300).ramp(200, 50))).isEmpty();
        assertThat(steps(quiet().ramp(300, 60).pulse(50, 5).ramp(300, 60))).isEmpty();
    }

    @Test
    void stairsOfARampAreNotStepLike() {
        Trace stairs = quiet();
        for (int i = 0; i < 6; i++) {
            stairs.step(100).hold(6);
        }
        assertThat(steps(stairs)).isEmpty();
        assertThat(edges(stairs.signal())).hasSize(6);
    }

    @Test
    void largeStepStaysStepLikeThoughItsLoadSettles() {
        assertThat(steps(quiet().step(2000).ramp(40, 20))).containsExactly("100-101");
    }

    @Test
    void changeAcrossAGapIsNoEdge() {
        double[] watts = quiet().step(500).hold(99).watts();
        List<Stretch> stretches = List.of(new Stretch(0, 101, 0), new Stretch(101, 201, Trace.micros(500)));
        assertThat(edges(Signal.withGaps(Trace.micros(1), stretches, watts, null)))
                .isEmpty();
    }
}
