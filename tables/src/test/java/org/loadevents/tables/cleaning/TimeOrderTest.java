package org.loadevents.tables.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.tables.cleaning.Log.EPOCH;
import static org.loadevents.tables.cleaning.Log.stretchSizes;
import static org.loadevents.tables.cleaning.Log.timeOf;
import static org.loadevents.tables.cleaning.Log.warnings;
import static org.loadevents.tables.cleaning.Log.watts;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.time.TimeScale;

class TimeOrderTest {
    @Test
    void rowsOutOfOrderAreSortedAndCounted() {
        Meter meter = Log.numeric().at(0, 10, 1, 11, 3, 13, 2, 12, 4, 10).clean();

        assertThat(watts(meter)).containsExactly(10, 11, 12, 13, 10);
        assertThat(meter.count(Count.OUT_OF_ORDER)).isEqualTo(1);
        assertThat(warnings(meter)).contains("Sorted");
    }

    @Test
    void newestFirstIsOrdinary() {
        Meter meter = Log.numeric().at(2, 100, 1, 300, 0, 200).clean();

        assertThat(watts(meter)).containsExactly(200, 300, 100);
        assertThat(meter.warnings()).isEmpty();
    }

    @Test
    void readingsThatShareATimeAreAveraged() {
        Meter meter = Log.numeric().at(0, 100, 1, 100, 1, 200, 2, 100).clean();

        assertThat(watts(meter)).containsExactly(100, 150, 100);
        assertThat(meter.count(Count.DUPLICATES)).isEqualTo(1);
        assertThat(warnings(meter)).contains("--meter");
    }

    @Test
    void timesWithoutSecondsAreSpreadOverTheirMinute() {
        Meter meter = Log.local()
                .every(0, "2024-03-21T09:00", 2, i -> 100)
                .every(0, "2024-03-21T09:01", 6, i -> 200 + i)
                .every(0, "2024-03-21T09:02", 6, i -> 100)
                .clean();

        assertThat(timeOf(meter, 0)).isEqualTo("2024-03-21T09:00:40");
        assertThat(meter.signal().intervalSeconds()).isEqualTo(10);
        assertThat(watts(meter)).startsWith(100, 100, 200, 201, 202, 203, 204, 205, 100);
        assertThat(warnings(meter)).contains("no seconds");
    }

    @Test
    void rowsOfAClockThatWasNotYetSetAreDroppedHoweverMany() {
        Meter meter = Log.numeric()
                .every(1, 0, 500, Log::ripple)
                .every(1, EPOCH, 300, Log::ripple)
                .clean();

        assertThat(timeOf(meter, 0)).isEqualTo("1711011600");
        assertThat(meter.count(Count.STRAY_TIMES)).isEqualTo(500);
    }

    @Test
    void strayTimeTakesNoSamplesEvenWhereValuesHold() {
        Meter meter = Log.numeric()
                .every(1, EPOCH, 50, Log::ripple)
                .at(2 * EPOCH, 100)
                .logging(Logging.ON_CHANGE)
                .clean();

        assertThat(meter.signal().size()).isEqualTo(50);
        assertThat(warnings(meter)).contains("3422023200");
    }

    @Test
    void recordingsYearsApartAreBothKept() {
        Meter meter = Log.numeric()
                .every(1, EPOCH, 200, Log::ripple)
                .every(1, EPOCH + 1e8, 200, Log::ripple)
                .clean();

        assertThat(stretchSizes(meter)).containsExactly(200, 200);
    }

    @ParameterizedTest
    @CsvSource({
        "time, 1711011600, 1, epoch s",
        "time, 1711011600000, 1e3, epoch ms",
        "time, 1711011600000000, 1e6, epoch us",
        "time, 1711011600000000000, 1e9, epoch ns",
        "time, 45372.375, 1.1574074074074073e-5, spreadsheet days",
        "time, 45372, 1, s",
        "t_ms, 0, 1000, ms"
    })
    void unitOfANumericTimeIsFound(String name, double start, double second, String description) {
        Meter meter = new Log(Column.Type.NUMBER, name, "power")
                .every(second, start, 100, Log::ripple)
                .clean();

        assertThat(meter.axis().description()).isEqualTo(description);
        assertThat(meter.signal().intervalSeconds()).isEqualTo(1);
        assertThat(new BigDecimal(timeOf(meter, 0))).isEqualByComparingTo(BigDecimal.valueOf(start));
    }

    @Test
    void timeInAnUnknownUnitNamesTheSetting() {
        assertThat(warnings(Log.numeric().every(1000, 0, 9, Log::ripple).clean()))
                .contains("--time-unit");
        assertThat(Log.numeric()
                        .every(1000, 0, 9, Log::ripple)
                        .scale(TimeScale.MILLISECONDS)
                        .clean()
                        .warnings())
                .isEmpty();
    }
}
