package org.loadevents.engine.trend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

class TrendFilterTest {
    private final TrendFilter filter = new TrendFilter(Settings.paper());

    private Rejection verdictOn(Trace trace, Event.Kind kind) {
        Signal signal = trace.signal();
        Event whole = Event.measured(signal, 0, signal.size() - 1, kind, 10);
        return filter.judge(signal, List.of(whole), Work.quiet()).get(0).rejection();
    }

    private Rejection verdictOn(Trace trace) {
        return verdictOn(trace, Event.Kind.LONG);
    }

    @ParameterizedTest
    @CsvSource({
        "49, 100, true",
        "50, 100, false",
        "9, 1, true",
        "10, 1, false",
        "-39, 40, true",
        "40, 41, false",
        "39, 39, false"
    })
    void equationTwoCallsFlatOrSmallPiecesSteady(double watts, double seconds, boolean steady) {
        assertThat(filter.isSteady(new Piece(watts, seconds))).isEqualTo(steady);
    }

    @Test
    void piecesEndAtTheCorners() {
        Signal signal = Trace.at(0).ramp(100, 10).hold(20).ramp(-40, 5).signal();
        assertThat(Piece.of(signal, new Segment(0, 35), 5))
                .containsExactly(new Piece(100, 10), new Piece(0, 20), new Piece(-40, 5));
    }

    @Test
    void figure5aRiseThatStartsByFallingIsRemoved() {
        assertThat(verdictOn(Trace.at(500).ramp(-100, 5).ramp(300, 10))).isEqualTo(Rejection.STARTS_BY_FALLING);
    }

    @Test
    void figure5bFallGreaterThanTheRiseIsRemoved() {
        assertThat(verdictOn(Trace.at(500).ramp(100, 5).ramp(-300, 10))).isEqualTo(Rejection.FALLS_MORE_THAN_IT_ROSE);
        assertThat(verdictOn(Trace.at(500).ramp(100, 5).ramp(-200, 10).ramp(300, 10)))
                .isEqualTo(Rejection.FALLS_MORE_THAN_IT_ROSE);
    }

    @Test
    void figure5cRiseThatHoldsTooLongIsRemoved() {
        assertThat(verdictOn(Trace.at(500).ramp(200, 5).hold(11).ramp(200, 5))).isEqualTo(Rejection.STEADY_TOO_LONG);
    }

    @Test
    void figure5dFallSteadyFallIsRemoved() {
        assertThat(verdictOn(Trace.at(500).ramp(-200, 3).hold(6).ramp(-200, 3))).isEqualTo(Rejection.FALL_STEADY_FALL);
    }

    @Test
    void figure5eFallRiseIsRemoved() {
        assertThat(verdictOn(Trace.at(500).ramp(-300, 5).ramp(100, 5))).isEqualTo(Rejection.FALL_RISE);
    }

    @Test
    void figure5fFallThatHoldsTooLongIsRemoved() {
        assertThat(verdictOn(Trace.at(500).ramp(-300, 5).hold(11))).isEqualTo(Rejection.STEADY_TOO_LONG);
    }

    @Test
    void inrushIsKept() {
        assertThat(verdictOn(Trace.at(100).ramp(800, 2).ramp(-650, 4))).isNull();
    }

    @Test
    void rampInterruptedByShortPauseIsKept() {
        assertThat(verdictOn(Trace.at(100).ramp(200, 5).hold(10).ramp(200, 5))).isNull();
    }

    @Test
    void fallCutByARepeatedReadingIsKept() {
        assertThat(verdictOn(Trace.at(1500).step(-600).hold(2).step(-700))).isNull();
    }

    @Test
    void stepLikeEventPassesWhateverItsShape() {
        assertThat(verdictOn(Trace.at(500).step(-300).step(100), Event.Kind.STEP))
                .isNull();
    }
}
