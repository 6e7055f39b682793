package org.loadevents.engine.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.engine.Trace;

class SignalTest {
    private final Signal gapped = Signal.withGaps(
            Trace.micros(2),
            List.of(new Stretch(0, 3, Trace.micros(10)), new Stretch(3, 5, Trace.micros(100))),
            new double[9],
            null);

    @Test
    void timeJumpsOverAGap() {
        assertThat(IntStream.range(0, gapped.size()).mapToLong(i -> gapped.timeMicros(i) / Trace.micros(1)))
                .containsExactly(10L, 12L, 14L, 100L, 102L);
    }

    @ParameterizedTest
    @CsvSource({"-50, 0", "10.9, 0", "11.1, 1", "56, 2", "58, 3", "102, 4", "1e9, 4"})
    void anyTimeHasANearestSample(double seconds, int index) {
        assertThat(gapped.indexAt(Trace.micros(seconds))).isEqualTo(index);
    }

    @Test
    void missingValueIsRefused() {
        assertThatThrownBy(() -> Signal.of(1, Double.NaN)).hasMessageContaining("Sample 1 is NaN");
    }

    @Test
    void stretchesThatOverlapInTimeAreRefused() {
        List<Stretch> overlapping = List.of(new Stretch(0, 3, 0), new Stretch(3, 5, 2));
        assertThatThrownBy(() -> Signal.withGaps(1, overlapping, new double[5], null))
                .hasMessageContaining("does not follow");
    }
}
