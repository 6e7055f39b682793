package org.loadevents.tables.cleaning;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Limits;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;
import org.loadevents.tables.time.TimeReader;
import org.loadevents.tables.time.TimeScale;

/**
 * Collects one meter's rows as they come, with no object for each. Power is in the column's own unit, and NaN where it
 * is missing; reactive power is ignored if the channel has none. Not thread-safe.
 */
public final class MeterRows {
    /** Offsets from UTC change on a quarter of an hour, so one zone for each is enough. */
    private static final long ZONE_SPAN = 15 * Micros.MINUTE;

    private static final int TIMES_SAMPLED = 101;

    private final String name;
    private final Layout layout;
    private final Channel channel;
    private final Numbers times = new Numbers();
    private final Numbers active = new Numbers();
    private final @Nullable Numbers reactive;
    private final NavigableMap<Long, ZoneId> zones = new TreeMap<>();
    private long zoneSpanStart = Long.MIN_VALUE;
    private long withoutTime;

    /** @param name from {@link Layout#meterName} */
    public MeterRows(String name, Layout layout, Channel channel) {
        this.name = name;
        this.layout = layout;
        this.channel = channel;
        this.reactive = channel.reactive() == Layout.ABSENT ? null : new Numbers();
    }

    public String name() {
        return name;
    }

    /** Adds a row of a table that has no time column. */
    public void add(double p, double q) {
        add(times.size(), p, q);
    }

    /** Adds a row whose time is a number. An epoch time in nanoseconds loses less than a microsecond as a double. */
    public void add(double time, double p, double q) {
        if (!Double.isFinite(time)) {
            addWithoutTime();
            return;
        }
        Limits.checkSamples(times.size() + 1L);
        times.add(time);
        active.add(p);
        if (reactive != null) {
            reactive.add(q);
        }
    }

    public void add(LocalDateTime time, double p, double q) {
        addDateTime(Micros.of(time), null, p, q);
    }

    public void add(ZonedDateTime time, double p, double q) {
        addDateTime(Micros.of(time), time.getZone(), p, q);
    }

    /** Adds a row at so many microseconds from 1970: an instant in a zone or, with no zone, on the local clock. */
    public void addDateTime(long micros, @Nullable ZoneId zone, double p, double q) {
        if (zone != null && (micros < zoneSpanStart || micros >= zoneSpanStart + ZONE_SPAN)) {
            zoneSpanStart = Math.floorDiv(micros, ZONE_SPAN) * ZONE_SPAN;
            zones.putIfAbsent(zoneSpanStart, zone);
        }
        add((double) micros, p, q);
    }

    /** Puts day and month right in the times that a reader gave, once it has read every row of the table. */
    public void correctDates(TimeReader reader) {
        if (!reader.isMonthFirst()) {
            return;
        }
        NavigableMap<Long, ZoneId> read = new TreeMap<>(zones);
        TimeAxis asRead = TimeAxis.ofDateTimes(TimeAxis.Kind.ZONED, read);
        LongUnaryOperator corrected =
                micros -> Micros.of(((Time.Zoned) reader.corrected(asRead.timeAt(micros))).value());
        times.replaceAll(micros -> (double) corrected.applyAsLong((long) micros));
        zones.clear();
        read.forEach((micros, zone) -> zones.put(corrected.applyAsLong(micros), zone));
    }

    /** Counts a row whose time is missing. */
    public void addWithoutTime() {
        withoutTime++;
    }

    /**
     * Makes the signal, and lets go of the rows; call it once. The signal is empty if no row has a reading.
     *
     * @throws InputException if this meter cannot be analysed, which need not stop the others
     */
    public Meter clean(InputSettings settings, Work work) {
        TimeAxis axis = axis(settings);
        // The times come last, because until then they take the least room.
        double[] watts = active.drain();
        double[] vars = reactive == null ? null : reactive.drain();
        RawSamples rows = new RawSamples(times.drain(axis::microsOfNumber), watts, vars);
        return new Cleaning(channel, settings, axis, rows, withoutTime).meter(name, work);
    }

    private TimeAxis axis(InputSettings settings) {
        Double interval = settings.intervalSeconds();
        return switch (layout.timeKind()) {
            case ROW -> TimeAxis.ofRows(interval == null ? 1 : interval);
            case LOCAL, ZONED -> TimeAxis.ofDateTimes(layout.timeKind(), zones);
            case NUMBER -> numberAxis(settings.timeScale()).in(settings.zone());
        };
    }

    private TimeAxis numberAxis(@Nullable TimeScale stated) {
        int count = Math.min(times.size(), TIMES_SAMPLED);
        double[] sample = new double[count];
        Arrays.setAll(sample, i -> times.get((int) ((long) i * times.size() / count)));
        Arrays.sort(sample);
        // The upper quartile, because a clock that was not yet set gives small numbers.
        double typical = count == 0 ? 0 : sample[(count - 1) * 3 / 4];
        if (stated != null) {
            return TimeAxis.ofNumbers(stated, typical);
        }
        TimeScale named = new ColumnName(layout.columns().get(layout.time()).name()).timeScale();
        if (named != null && typical * named.micros() < 1e17) {
            return TimeAxis.ofNumbers(named, typical);
        }
        // Spreadsheet days have more than 20 rows to each; as seconds, that would be above 20 Hz.
        boolean days = TimeScale.canBeSpreadsheetDay(typical)
                && TimeScale.canBeSpreadsheetDay(sample[count / 4])
                && (typical - sample[count / 4]) * 2 < times.size() / 20.0;
        return TimeAxis.ofNumbers(days ? TimeScale.DAYS : TimeScale.ofEpochTime(typical), typical);
    }
}
