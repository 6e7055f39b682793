package org.loadevents.charts;

import static org.loadevents.engine.signal.Signal.MICROS_PER_SECOND;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Interval;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;

/** How a meter's time reads on a chart: on the user's own clock if it has dates, and otherwise as the user's numbers. */
record Clock(TimeAxis axis) {
    static final long DAY = 86_400 * MICROS_PER_SECOND;

    /** A span in which the clock is a fixed number of microseconds ahead of the engine's time. */
    record Period(Interval span, long offset) {}

    /** The label of the time axis over a span. */
    String label(Interval span) {
        ZoneId zone = axis.zoneAt(span.startMicros());
        ZoneId lastZone = axis.zoneAt(span.endMicros());
        return switch (axis.kind()) {
            case ROW -> "Row number";
            case LOCAL -> "Local time";
            case ZONED -> "Time (" + name(zone) + (zone.equals(lastZone) ? "" : " to " + name(lastZone)) + ")";
            case NUMBER -> {
                boolean isUtc = axis.description().startsWith("epoch");
                yield "Time (" + (isUtc ? "UTC, from " : "") + axis.description() + ")";
            }
        };
    }

    String text(long micros) {
        return axis.hasDates()
                ? new Time.Local(axis.wallClockAt(micros)).text().replace('T', ' ')
                : axis.timeAt(micros).text();
    }

    String text(Interval span) {
        return text(span.startMicros()) + " to " + text(span.endMicros());
    }

    /** Where a time lies on the picture's axis: at its microseconds if it is a date, and otherwise at its number. */
    double position(long micros) {
        return axis.hasDates() ? (double) micros : number(micros);
    }

    /** A span, cut at each change of the clock. Clocks do not change twice in a day. */
    List<Period> periods(Interval span) {
        List<Period> periods = new ArrayList<>();
        long start = span.startMicros();
        long stride = Math.max(DAY, (span.endMicros() - start) / 10_000);
        for (long from = start; from < span.endMicros(); from += stride) {
            long to = Math.min(span.endMicros(), from + stride);
            if (offsetAt(to) != offsetAt(from)) {
                long change = changeBetween(from, to);
                periods.add(new Period(new Interval(start, change - 1), offsetAt(start)));
                start = change;
            }
        }
        periods.add(new Period(new Interval(start, span.endMicros()), offsetAt(start)));
        return periods;
    }

    /** What the page needs to tell the time within a span. */
    Json json(Interval span) {
        Json json = new Json().text("label", label(span));
        if (axis.hasDates()) {
            json.objects(
                    "offsets",
                    periods(span),
                    period -> new Json()
                            .seconds("from", period.span().startMicros())
                            .seconds("seconds", period.offset()));
        }
        if (axis.timeAt(0) instanceof Time.Numeric) {
            long unitNanos = Math.round(1000.0 * DAY / (number(DAY) - number(0)));
            json.object("numbers", new Json().whole("unitNanos", unitNanos).number("zero", number(0)));
        }
        return json;
    }

    private double number(long micros) {
        return ((Time.Numeric) axis.timeAt(micros)).value().doubleValue();
    }

    private long offsetAt(long micros) {
        Instant engine = Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
        return ChronoUnit.MICROS.between(engine, axis.wallClockAt(micros).toInstant(ZoneOffset.UTC));
    }

    private long changeBetween(long from, long to) {
        long before = from;
        long after = to;
        while (after - before > 1) {
            long middle = before + (after - before) / 2;
            if (offsetAt(middle) == offsetAt(from)) {
                before = middle;
            } else {
                after = middle;
            }
        }
        return after;
    }

    private static String name(ZoneId zone) {
        return zone instanceof ZoneOffset offset
                ? ZoneId.ofOffset("UTC", offset).getId()
                : zone.getId();
    }
}
