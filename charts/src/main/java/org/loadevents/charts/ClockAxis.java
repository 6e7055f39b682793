package org.loadevents.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.loadevents.engine.event.Interval;

/**
 * A time axis with ticks at round times of the recording's clock. JFreeChart's date axis needs a time zone, and local
 * times that follow summer time have none.
 */
final class ClockAxis extends NumberAxis {
    private static final int PIXELS_PER_TICK = 95;
    private static final long SECOND = 1_000_000;
    private static final long[] STEPS = LongStream.concat(
                    LongStream.of(1000, 5000, 20_000, 100_000, 500_000),
                    LongStream.of(1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200)
                            .map(seconds -> seconds * SECOND))
            .toArray();

    private final Clock clock;
    private final Interval shown;

    ClockAxis(Clock clock, Interval shown) {
        super(clock.label(shown));
        this.clock = clock;
        this.shown = shown;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return ticks(area.getWidth());
    }

    List<NumberTick> ticks(double pixels) {
        double least = (double) (shown.endMicros() - shown.startMicros())
                * PIXELS_PER_TICK
                / Math.max(pixels, PIXELS_PER_TICK);
        long step = LongStream.of(STEPS)
                .filter(micros -> micros >= least)
                .findFirst()
                .orElse((long) Math.ceil(least / Clock.DAY) * Clock.DAY);
        List<NumberTick> ticks = new ArrayList<>();
        for (Clock.Period period : clock.periods(shown)) {
            long start = period.span().startMicros();
            long first = start + Math.floorMod(-(start + period.offset()), step);
            for (long micros = first; micros <= period.span().endMicros(); micros += step) {
                String label = label(clock.axis().wallClockAt(micros), step);
                ticks.add(new NumberTick(clock.position(micros), label, TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0));
            }
        }
        return ticks;
    }

    private static String label(LocalDateTime time, long step) {
        String pattern;
        if (time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            pattern = step > 7 * Clock.DAY ? "d MMM uuuu" : "EEE d MMM";
        } else if (step >= SECOND) {
            pattern = step >= 60 * SECOND ? "HH:mm" : "HH:mm:ss";
        } else {
            pattern = "HH:mm:ss.SSS";
        }
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
    }
}
