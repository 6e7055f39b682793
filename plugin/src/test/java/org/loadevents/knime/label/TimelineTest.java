package org.loadevents.knime.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.engine.signal.Signal.MICROS_PER_SECOND;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.knime.label.Timeline.Numbering;
import org.loadevents.knime.label.Timeline.Segment;

class TimelineTest {
    private static final Signal STEP_AND_RAMP = Signal.of(0, 0, 90, 90, 90, 60, 30, 0, 0);

    @Test
    void eventHasTheSamplesAfterItsStartUpToItsEnd() {
        Timeline timeline = timeline(STEP_AND_RAMP, 1, 2, 4, 7);

        assertThat(labels(timeline, 9)).isEqualTo("S1 S1 R1 S2 S2 F2 F2 F2 S3");
        assertThat(timeline.numberings()).containsExactly(new Numbering(1, 1, 2), new Numbering(2, 2, 3));
    }

    @Test
    void eventsThatTouchHaveNoStateBetweenThem() {
        Timeline timeline = timeline(STEP_AND_RAMP, 4, 5, 5, 8);

        assertThat(labels(timeline, 9)).isEqualTo("S1 S1 S1 S1 S1 F1 F2 F2 F2");
        assertThat(timeline.numberings()).containsExactly(new Numbering(1, 1, null), new Numbering(2, null, null));
    }

    @Test
    void earlierOfOverlappingEventsKeepsItsSamples() {
        assertThat(labels(timeline(STEP_AND_RAMP, 3, 6, 4, 5, 5, 7), 9)).isEqualTo("S1 S1 S1 S1 F1 F1 F1 F3 S2");
    }

    @Test
    void instantHasItsOwnSample() {
        assertThat(labels(timeline(STEP_AND_RAMP, 2, 2), 4)).isEqualTo("S1 S1 R1 S2");
    }

    @Test
    void gapEndsAStateAndHasNoLabel() {
        List<Stretch> stretches = List.of(new Stretch(0, 2, 0), new Stretch(2, 5, 5 * MICROS_PER_SECOND));
        Signal signal = Signal.withGaps(MICROS_PER_SECOND, stretches, new double[] {0, 0, 0, 50, 50}, null);

        assertThat(labels(timeline(signal, 2, 3), 9)).isEqualTo("S1 S1 - - - S2 R1 S3 -");
    }

    @Test
    void rowBetweenSamplesTakesTheNearer() {
        Timeline timeline = timeline(STEP_AND_RAMP, 1, 2);

        assertThat(LongStream.of(1_400_000, 1_600_000, 2_400_000, 2_600_000).mapToObj(timeline::at))
                .map(TimelineTest::label)
                .containsExactly("S1", "R1", "R1", "S2");
    }

    private static Timeline timeline(Signal signal, int... startsAndEnds) {
        return new Timeline(
                signal,
                IntStream.range(0, startsAndEnds.length / 2)
                        .mapToObj(i -> Event.measured(
                                signal, startsAndEnds[2 * i], startsAndEnds[2 * i + 1], Event.Kind.LONG, 1))
                        .toList());
    }

    private static String labels(Timeline timeline, int seconds) {
        return LongStream.range(0, seconds)
                .mapToObj(second -> label(timeline.at(second * MICROS_PER_SECOND)))
                .collect(Collectors.joining(" "));
    }

    private static String label(Segment segment) {
        return segment == null ? "-" : segment.phase().name().substring(0, 1) + segment.number();
    }
}
