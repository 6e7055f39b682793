package org.loadevents.tables.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** Maps one meter's kind of time to the engine's microseconds, which pass evenly through summer time, and back. */
public final class TimeAxis {
    /** The kind of time that came in. The first two go out as {@link Time.Numeric}. */
    public enum Kind {
        ROW,
        NUMBER,
        LOCAL,
        ZONED
    }

    /** Numbers that come to less than three years are taken to count from the start of a recording. */
    private static final long EARLIEST_DATE = 100_000_000 * Micros.SECOND;

    private final Kind kind;
    private final TimeScale scale;
    private final double unitMicros;
    private final boolean hasDates;
    private final ClockChanges clock;
    private final NavigableMap<Long, ZoneId> zones;

    private TimeAxis(
            Kind kind,
            TimeScale scale,
            double unitMicros,
            boolean hasDates,
            ClockChanges clock,
            NavigableMap<Long, ZoneId> zones) {
        this.kind = kind;
        this.scale = scale;
        this.unitMicros = unitMicros;
        this.hasDates = hasDates;
        this.clock = clock;
        this.zones = zones;
    }

    /** Plain seconds, for a signal that came from no table. */
    public static TimeAxis seconds() {
        return ofNumbers(TimeScale.SECONDS, 0);
    }

    public static TimeAxis ofRows(double secondsARow) {
        double micros = (double) Math.round(secondsARow * Micros.SECOND);
        return new TimeAxis(
                Kind.ROW, TimeScale.SECONDS, micros, false, ClockChanges.NONE, Collections.emptyNavigableMap());
    }

    public static TimeAxis ofNumbers(TimeScale scale, double typical) {
        boolean dates = (typical - scale.epoch()) * scale.micros() >= EARLIEST_DATE;
        return new TimeAxis(
                Kind.NUMBER, scale, scale.micros(), dates, ClockChanges.NONE, Collections.emptyNavigableMap());
    }

    /** Local times if there are no zones; otherwise each zone holds from its key on. */
    public static TimeAxis ofDateTimes(Kind kind, NavigableMap<Long, ZoneId> zones) {
        return new TimeAxis(kind, TimeScale.MICROSECONDS, 1, true, ClockChanges.NONE, zones);
    }

    /** Epoch numbers are shown in a zone, and times without one are taken to be in it. */
    public TimeAxis in(@Nullable ZoneId zone) {
        return zone == null || !assumesUtc()
                ? this
                : new TimeAxis(kind, scale, unitMicros, hasDates, clock, new TreeMap<>(Map.of(Long.MIN_VALUE, zone)));
    }

    /** Whether the times are epoch numbers for which no zone was stated. */
    public boolean assumesUtc() {
        return kind == Kind.NUMBER && hasDates && !isWallClock() && zones.isEmpty();
    }

    public TimeAxis with(ClockChanges changes) {
        return new TimeAxis(kind, scale, unitMicros, hasDates, changes, zones);
    }

    /** The unit of a time that is a number. */
    public TimeScale scale() {
        return scale;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether times are dates, as epoch numbers are and seconds from the start are not. */
    public boolean hasDates() {
        return hasDates;
    }

    /** The kind of time in a few words, such as "epoch ms". */
    public String description() {
        return switch (kind) {
            case ROW -> "row numbers from 0";
            case LOCAL -> "local date-times";
            case ZONED -> "date-times with a zone";
            case NUMBER -> (scale == TimeScale.DAYS ? "spreadsheet " : hasDates ? "epoch " : "") + scale.symbol();
        };
    }

    /** An engine time in the kind of time that came in. */
    public Time timeAt(long micros) {
        return switch (kind) {
            case ROW, NUMBER -> new Time.Numeric(numberAt(clock.shown(micros)));
            case LOCAL -> new Time.Local(wallClockAt(micros));
            case ZONED -> new Time.Zoned(Micros.instant(micros).atZone(zoneAt(micros)));
        };
    }

    /** What the user's clock showed at an engine time; by default UTC for epoch numbers. Meaningful if {@link #hasDates}. */
    public LocalDateTime wallClockAt(long micros) {
        return LocalDateTime.ofInstant(Micros.instant(clock.shown(micros)), zoneAt(micros));
    }

    /** The engine time of a user's time of any kind; in a repeated hour, the earlier one. */
    public long microsOf(Time time) {
        return meaningsOf(time).get(0);
    }

    /** Every engine time that a user's time may mean, in order: two in a repeated hour, otherwise one. */
    public List<Long> meaningsOf(Time time) {
        if (time instanceof Time.Numeric number) {
            return meaningsOfNumber(number.value().doubleValue());
        }
        if (!hasDates) {
            throw new InputException(Message.of(
                    "%s is a date, but the signal's times are plain numbers (%s). Use the signal's kind of time.",
                    time.text(), description()));
        }
        if (time instanceof Time.Zoned zoned) {
            return isWallClock()
                    ? clock.meaningsOf(Micros.of(zoned.value().toLocalDateTime()))
                    : List.of(Micros.of(zoned.value()));
        }
        LocalDateTime local = ((Time.Local) time).value();
        return zones.isEmpty() ? clock.meaningsOf(Micros.of(local)) : instantsShowing(local);
    }

    /** Whether the times are read off a clock that summer time may move. */
    public boolean isWallClock() {
        return (kind == Kind.LOCAL && zones.isEmpty()) || scale == TimeScale.DAYS;
    }

    /** A number in this axis's unit, before any change of the clock is undone. */
    public long microsOfNumber(double number) {
        long micros = Micros.of((number - scale.epoch()) * unitMicros);
        // A fraction of a day is not exact to the microsecond.
        return scale == TimeScale.DAYS ? Micros.rounded(micros, 1000) : micros;
    }

    private BigDecimal numberAt(long shownMicros) {
        long unit = (long) unitMicros;
        if ((double) unit == unitMicros && unit > 0 && shownMicros % unit == 0) {
            return BigDecimal.valueOf(shownMicros / unit + (long) scale.epoch());
        }
        return BigDecimal.valueOf(shownMicros)
                .divide(BigDecimal.valueOf(unitMicros), 10, RoundingMode.HALF_EVEN)
                .add(BigDecimal.valueOf(scale.epoch()));
    }

    /** Events from elsewhere may give dates as numbers of another kind than the signal's times. */
    private List<Long> meaningsOfNumber(double number) {
        if (hasDates && number >= 1e8) {
            return clock.meaningsOf(
                    Micros.of(number * TimeScale.ofEpochTime(number).micros()));
        }
        if (hasDates && scale != TimeScale.DAYS && TimeScale.canBeSpreadsheetDay(number)) {
            return meaningsOf(new Time.Local(
                    Micros.local(ofNumbers(TimeScale.DAYS, number).microsOfNumber(number))));
        }
        if (kind == Kind.LOCAL || kind == Kind.ZONED) {
            throw new InputException(Message.of(
                    "%s is a plain number, but the signal's times are dates. Use the signal's kind of time.",
                    Decimals.text(number, 6)));
        }
        return clock.meaningsOf(microsOfNumber(number));
    }

    private List<Long> instantsShowing(LocalDateTime local) {
        long near = Micros.of(local);
        List<Long> instants = List.of(zoneAt(near - Micros.DAY), zoneAt(near + Micros.DAY)).stream()
                .map(local::atZone)
                .flatMap(time -> List.of(time, time.withLaterOffsetAtOverlap()).stream())
                .map(Micros::of)
                .filter(micros -> wallClockAt(micros).equals(local))
                .distinct()
                .sorted()
                .toList();
        return instants.isEmpty() ? List.of(Micros.of(local.atZone(zoneAt(near)))) : instants;
    }

    /** The zone or offset of the rows around an engine time; UTC if they have none. */
    public ZoneId zoneAt(long micros) {
        Map.Entry<Long, ZoneId> entry = zones.floorEntry(micros);
        if (entry != null) {
            return entry.getValue();
        }
        return zones.isEmpty() ? ZoneOffset.UTC : zones.firstEntry().getValue();
    }
}
