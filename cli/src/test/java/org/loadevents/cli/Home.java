package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cleaning.Meter;

/** A modelled home with eight events in 25 minutes, to be written in any form. */
final class Home {
    static final LocalDateTime START = LocalDateTime.of(2024, 3, 21, 9, 0);
    static final int SECONDS = 1500;

    /** When each event begins and ends, in seconds, and its change in W. */
    private static final int[][] EVENTS = {
        {99, 100, 60},
        {249, 250, 120},
        {399, 400, 2000},
        {519, 520, -2000},
        {680, 720, 600},
        {899, 900, -120},
        {1099, 1100, -600},
        {1299, 1300, -60}
    };

    private static final double[] NOISE = new Random(1).doubles(SECONDS, -1, 1).toArray();

    /** One second of the recording, and the ways to write it. */
    record Reading(int second) {
        /** Without noise. */
        double level() {
            double level = 180;
            for (int[] event : EVENTS) {
                level += event[2] * Math.max(0, Math.min(1, (double) (second - event[0]) / (event[1] - event[0])));
            }
            return level;
        }

        double watts() {
            return Math.round(10 * (level() + NOISE[second])) / 10.0;
        }

        boolean changed() {
            return second == 0 || level() != new Reading(second - 1).level();
        }

        long epoch() {
            return START.toEpochSecond(ZoneOffset.UTC) + second;
        }

        String iso() {
            return time("yyyy-MM-dd'T'HH:mm:ss");
        }

        String time(String pattern) {
            return START.plusSeconds(second).format(DateTimeFormatter.ofPattern(pattern, Locale.US));
        }

        String watts(Locale locale, String format) {
            return String.format(locale, format, watts());
        }

        String kilowatts(String format) {
            return String.format(Locale.ROOT, format, watts() / 1000);
        }

        String plain() {
            return iso() + "," + watts();
        }
    }

    private Home() {}

    static String csv() {
        return text("time,power", Reading::plain);
    }

    /** The lines above the data, if any, and a line for each second for which the function gives one. */
    static String text(String head, Function<Reading, String> line) {
        return IntStream.range(0, SECONDS)
                .mapToObj(Reading::new)
                .map(line)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n", head.isEmpty() ? "" : head + "\n", "\n"));
    }

    static void assertHasTheEightEvents(Meter meter) {
        List<Event> events = new Pipeline(Settings.defaults())
                .detect(meter.signal(), Work.quiet())
                .events();
        assertThat(events).hasSize(EVENTS.length);
        double slack = 5 + 2 * meter.signal().intervalSeconds();
        for (int i = 0; i < EVENTS.length; i++) {
            double start = (events.get(i).startMicros() - meter.signal().timeMicros(0)) / 1e6;
            assertThat(start).isCloseTo(EVENTS[i][0], within(slack));
            assertThat(events.get(i).deltaP()).isCloseTo(EVENTS[i][2], within(4 + Math.abs(EVENTS[i][2]) * 0.05));
        }
    }

    /** For a form that loses nothing. */
    static void assertHasEveryReading(Meter meter) {
        assertThat(meter.signal().size()).isEqualTo(SECONDS);
        assertThat(meter.signal().timeMicros(SECONDS - 1) - meter.signal().timeMicros(0))
                .isEqualTo((SECONDS - 1) * 1_000_000L);
        for (int second = 0; second < SECONDS; second++) {
            assertThat(meter.signal().p(second))
                    .as("second %d", second)
                    .isCloseTo(new Reading(second).watts(), within(0.51));
        }
        if (meter.axis().hasDates()) {
            assertThat(meter.axis().wallClockAt(meter.signal().timeMicros(0))).isEqualTo(START);
        }
    }
}
