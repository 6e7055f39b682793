package org.loadevents.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZonedDateTime;
import java.util.List;
import org.jfree.chart.axis.NumberTick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.engine.event.Interval;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.time.TimeAxis;

class ClockTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ZONED_TIME | 2024-07-01T12:00+02:00[Europe/Berlin] | Time (Europe/Berlin)     | 2024-07-01 12:00:00
            ZONED_TIME | 2024-07-01T12:00+05:30                | Time (UTC+05:30)         | 2024-07-01 12:00:00
            LOCAL_TIME | 2024-07-01T12:00+02:00                | Local time               | 2024-07-01 12:00:00
            NUMBER     | 2024-07-01T12:00+02:00                | Time (UTC, from epoch s) | 2024-07-01 10:00:00
            """)
    void datesReadAsTheUsersClock(Column.Type type, ZonedDateTime start, String label, String text) {
        Meter meter = Meters.everyMinute(type, start, 60);
        Interval extent = Spans.extent(meter.signal());
        Clock clock = new Clock(meter.axis());

        assertThat(clock.label(extent)).isEqualTo(label);
        assertThat(clock.text(extent.startMicros())).isEqualTo(text);
    }

    @Test
    void plainNumbersStayNumbers() {
        Clock clock = new Clock(TimeAxis.seconds());

        assertThat(clock.label(Meters.seconds(0, 90))).isEqualTo("Time (s)");
        assertThat(clock.text(Meters.seconds(0, 90))).isEqualTo("0 to 90");
    }

    @Test
    void hourTicksSkipTheHourThatSummerTimeSkips() {
        assertThat(ticks("2024-03-31T00:00+01:00[Europe/Berlin]", 4 * 60))
                .containsExactly("Sun 31 Mar", "01:00", "03:00", "04:00", "05:00");
    }

    @Test
    void dayTicksStayAtMidnightThroughTheEndOfSummerTime() {
        assertThat(ticks("2024-10-25T12:00+02:00[Europe/Berlin]", 4 * 24 * 60))
                .containsExactly("Sat 26 Oct", "Sun 27 Oct", "Mon 28 Oct", "Tue 29 Oct");
    }

    private static List<String> ticks(String start, int minutes) {
        Meter meter = Meters.everyMinute(Column.Type.ZONED_TIME, ZonedDateTime.parse(start), minutes + 1);
        ClockAxis axis = new ClockAxis(new Clock(meter.axis()), Spans.extent(meter.signal()));
        return axis.ticks(500).stream().map(NumberTick::getText).toList();
    }
}
