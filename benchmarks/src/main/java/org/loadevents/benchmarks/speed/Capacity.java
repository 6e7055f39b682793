package org.loadevents.benchmarks.speed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.loadevents.benchmarks.markdown.Table;
import org.loadevents.engine.settings.Settings;

/** The table of what one machine can do, worked out from the time that one meter's year takes. */
final class Capacity {
    private static final int NIGHT_HOURS = 8;
    private static final int CONTEXT_DAYS = Settings.defaults().get(Settings.CONTEXT_DAYS);

    private final Table table = new Table(
            "What one machine can do",
            "At 1 Hz on two threads, worked out from the time for a year. A night is " + NIGHT_HOURS
                    + " hours. A new day is analysed with its context, " + CONTEXT_DAYS
                    + " days in all. A larger fleet needs [Spark](fleet.md).",
            List.of(
                    "Work",
                    "Meter-years an hour",
                    "Meters whose year fits a night",
                    "Meters whose new day fits a night"));

    void add(String work, double yearSeconds) {
        double yearsAnHour = 3600 / yearSeconds;
        double yearsANight = NIGHT_HOURS * yearsAnHour;
        table.add(work, rounded(yearsAnHour), rounded(yearsANight), rounded(yearsANight * 365 / CONTEXT_DAYS));
    }

    @Override
    public String toString() {
        return table.toString();
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%,.0f", new BigDecimal(value, new MathContext(2)));
    }
}
