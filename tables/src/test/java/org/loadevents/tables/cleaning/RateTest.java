package org.loadevents.tables.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.loadevents.tables.cleaning.Log.EPOCH;
import static org.loadevents.tables.cleaning.Log.stretchSizes;
import static org.loadevents.tables.cleaning.Log.warnings;
import static org.loadevents.tables.cleaning.Log.watts;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loadevents.tables.message.InputException;

class RateTest {
    @Test
    void fastReadingsAreAveragedToASecondUnlessAnIntervalIsStated() {
        assertThat(watts(Log.numeric().every(0.25, 0, 8, i -> 100 * i).clean())).containsExactly(150, 550);
        assertThat(Log.numeric()
                        .every(0.25, 0, 8, Log::ripple)
                        .interval(0.25)
                        .clean()
                        .signal()
                        .size())
                .isEqualTo(8);
    }

    @Test
    void jitterMovesNoReadingToAnotherSample() {
        Random random = new Random(1);
        Log log = Log.numeric();
        IntStream.range(0, 300).forEach(i -> log.at(EPOCH + i + random.nextDouble(-0.4, 0.4), Log.ripple(i)));

        assertThat(watts(log.clean()))
                .containsExactly(
                        IntStream.range(0, 300).mapToDouble(Log::ripple).toArray());
    }

    @Test
    void aFewMissingSamplesAreBridgedAndMoreAreAGap() {
        Meter meter = Log.numeric()
                .every(1, 0, 50, Log::ripple)
                .every(1, 59, 50, Log::ripple)
                .every(1, 119, 50, Log::ripple)
                .clean();

        assertThat(stretchSizes(meter)).containsExactly(109, 50);
        assertThat(meter.signal().p(58)).isEqualTo(Log.ripple(49));
        assertThat(meter.count(Count.BRIDGED_SAMPLES)).isEqualTo(9);
        assertThat(meter.count(Count.GAPS)).isEqualTo(1);
    }

    @Test
    void longestGapCanBeStated() {
        Meter meter = Log.numeric()
                .every(1, 0, 50, Log::ripple)
                .every(1, 200, 50, Log::ripple)
                .longestGap(300)
                .clean();

        assertThat(stretchSizes(meter)).containsExactly(250);
    }

    @Test
    void valueLoggedOnChangeHolds() {
        Meter meter = changes().clean();

        assertThat(meter.logging()).isEqualTo(Logging.ON_CHANGE);
        assertThat(stretchSizes(meter)).containsExactly(901);
        assertThat(watts(meter)[399]).isEqualTo(300);
        assertThat(watts(meter)[400]).isEqualTo(100);
        assertThat(warnings(meter)).contains("--logging");
    }

    @Test
    void valueDoesNotHoldWhileTheLoggerSaysThatItHasNone() {
        Meter meter = changes().at(920, Double.NaN, 1500, 700, 1510, 100).clean();

        assertThat(stretchSizes(meter)).containsExactly(901, 11);
    }

    @Test
    void valueDoesNotHoldThroughASilenceOfDaysAmongOnesOfMinutes() {
        assertThat(stretchSizes(changes().at(200_000, 700, 200_010, 100).clean()))
                .containsExactly(901, 11);
    }

    @Test
    void quarterHoursWarnOfWhatCanStillBeSeen() {
        Meter meter = Log.numeric().every(900, EPOCH, 96, Log::ripple).clean();

        assertThat(meter.signal().size()).isEqualTo(96);
        assertThat(warnings(meter)).contains("15 min", "only large loads");
    }

    @Test
    void singleRowIsASignalWithAWarning() {
        assertThat(warnings(Log.numeric().at(5, 100).clean())).contains("only one sample");
    }

    @Test
    void tooManySamplesAreRefusedBeforeTheyAreMade() {
        Log log = Log.numeric().every(86_400, EPOCH, 1200, Log::ripple).interval(1);

        assertThatThrownBy(log::clean).isInstanceOf(InputException.class).hasMessageContaining("100 million samples");
    }

    private static Log changes() {
        return Log.numeric().at(0, 100, 7, 300, 400, 100, 431, 2000, 900, 100);
    }
}
