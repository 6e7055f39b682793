package org.loadevents.benchmarks.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

class SlowMeterTest {
    private static final long SECOND = Signal.MICROS_PER_SECOND;
    private static final Signal WITH_A_GAP = Signal.withGaps(
            SECOND,
            List.of(new Stretch(0, 7, 0), new Stretch(7, 10, 100 * SECOND)),
            new double[] {1, 2, 6, 10, 20, 60, 999, 5, 5, 8},
            null);

    @Test
    void singleReadingsKeepTheirTimes() {
        assertThat(samples(new SlowMeter(3, false))).containsExactly("0: 1.0", "3: 10.0", "100: 5.0");
    }

    @Test
    void meansStandAtTheMiddleOfTheirPeriod() {
        assertThat(samples(new SlowMeter(3, true))).containsExactly("1: 3.0", "4: 30.0", "101: 6.0");
    }

    private static List<String> samples(SlowMeter meter) {
        Signal slow = meter.record(WITH_A_GAP);
        return IntStream.range(0, slow.size())
                .mapToObj(i -> slow.timeMicros(i) / SECOND + ": " + slow.p(i))
                .toList();
    }
}
