package org.loadevents.tables.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.tables.cleaning.Log.EPOCH;
import static org.loadevents.tables.cleaning.Log.stretchSizes;
import static org.loadevents.tables.cleaning.Log.timeOf;
import static org.loadevents.tables.cleaning.Log.watts;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.engine.event.Interval;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.time.Time;

class SummerTimeTest {
    @Test
    void skippedHourIsNoGap() {
        Meter meter = spring().clean();

        assertThat(stretchSizes(meter)).containsExactly(120);
        assertThat(timeOf(meter, 59)).isEqualTo("2024-03-31T01:59:59");
        assertThat(timeOf(meter, 60)).isEqualTo("2024-03-31T03:00:00");
        assertThat(meter.count(Count.CLOCK_CHANGES)).isEqualTo(1);
    }

    @Test
    void silentHourIsAGapOnAnotherDayOrInAnotherZone() {
        Log ordinaryDay =
                Log.local().every(1, "2024-06-12T01:59", 60, Log::ripple).every(1, "2024-06-12T03:00", 60, Log::ripple);

        assertThat(stretchSizes(ordinaryDay.clean())).containsExactly(60, 60);
        assertThat(stretchSizes(spring().zone("UTC").clean())).containsExactly(60, 60);
    }

    @Test
    void repeatedHourKeepsBothPassesInOrder() {
        Meter meter = autumn().clean();

        assertThat(watts(meter))
                .containsExactly(IntStream.range(0, 840)
                        .mapToDouble(SummerTimeTest::night)
                        .toArray());
        assertThat(timeOf(meter, 60)).isEqualTo(timeOf(meter, 420)).isEqualTo("2024-10-27T02:00:00");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void repeatedHourThatWasSortedIsTakenApart(boolean turnsPairs) {
        Log log = Log.local().every(10, "2024-10-27T01:50", 60, SummerTimeTest::night);
        for (int i = 0; i < 360; i++) {
            int[] pair = turnsPairs && i % 7 == 3 ? new int[] {420 + i, 60 + i} : new int[] {60 + i, 420 + i};
            String time =
                    LocalDateTime.of(2024, 10, 27, 2, 0).plusSeconds(10L * i).toString();
            log.every(0, time, 2, pass -> night(pair[pass]));
        }
        log.every(10, "2024-10-27T03:00", 60, i -> night(780 + i));

        assertThat(watts(log.clean())).containsExactly(watts(autumn().clean()));
    }

    @Test
    void downloadsThatOverlapByAnHourAreNoClockChange() {
        Meter meter = Log.local()
                .every(10, "2024-10-27T02:00", 360, Log::ripple)
                .every(10, "2024-10-27T02:00", 720, Log::ripple)
                .clean();

        assertThat(stretchSizes(meter)).containsExactly(720);
        assertThat(meter.count(Count.CLOCK_CHANGES)).isZero();
    }

    @Test
    void eventInTheRepeatedHourIsFoundInThePassWhereThePowerChanges() {
        Meter meter = autumn().clean();

        Interval event = meter.intervalOf(local("2024-10-27T02:29:50"), local("2024-10-27T02:30:00"), 2000);

        assertThat(meter.signal().indexAt(event.endMicros())).isEqualTo(600);
    }

    @Test
    void timesWithAZoneKeepTheirOffsets() {
        Log log = new Log(Column.Type.ZONED_TIME, "time", "power");
        ZonedDateTime start = LocalDateTime.parse("2024-10-27T02:59:58").atZone(ZoneId.of("Europe/Berlin"));
        IntStream.range(0, 4).forEach(i -> log.rows().add(start.plusSeconds(i), 100, Double.NaN));

        Meter meter = log.clean();

        assertThat(timeOf(meter, 1)).isEqualTo("2024-10-27T02:59:59+02:00");
        assertThat(timeOf(meter, 2)).isEqualTo("2024-10-27T02:00:00+01:00");
    }

    @Test
    void localTimeBesideEpochNumbersIsInTheStatedZone() {
        Meter meter = Log.numeric()
                .every(1, EPOCH, 9, Log::ripple)
                .zone("Europe/Berlin")
                .clean();

        assertThat(meter.axis().microsOf(local("2024-03-21T10:00")))
                .isEqualTo(meter.signal().timeMicros(0));
        assertThat(timeOf(meter, 0)).isEqualTo("1711011600");
    }

    private static Log spring() {
        return Log.local().every(1, "2024-03-31T01:59", 60, Log::ripple).every(1, "2024-03-31T03:00", 60, Log::ripple);
    }

    private static Log autumn() {
        return Log.local()
                .every(10, "2024-10-27T01:50", 420, SummerTimeTest::night)
                .every(10, "2024-10-27T02:00", 420, i -> night(420 + i));
    }

    private static double night(int row) {
        return Log.ripple(row) + (row >= 300 ? 400 : 0) + (row >= 600 && row < 700 ? 2000 : 0);
    }

    private static Time local(String text) {
        return new Time.Local(LocalDateTime.parse(text));
    }
}
