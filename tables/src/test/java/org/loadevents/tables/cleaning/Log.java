package org.loadevents.tables.cleaning;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.ColumnChoices;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.TimeScale;

/** A logger's rows, and what the user says about them. */
final class Log {
    static final double EPOCH = 1_711_011_600;

    private final MeterRows rows;
    private PowerUnit unit;
    private TimeScale scale;
    private ZoneId zone;
    private Double interval;
    private Logging logging;
    private Double longestGap;
    private Double largest;

    /** The first column is the time; the others hold numbers. */
    Log(Column.Type time, String... names) {
        List<Column> columns = IntStream.range(0, names.length)
                .mapToObj(i -> new Column(names[i], i == 0 ? time : Column.Type.NUMBER))
                .toList();
        Layout layout = Layout.guess(columns, ColumnChoices.GUESSED);
        rows = new MeterRows("", layout, layout.channels().get(0));
    }

    static Log numeric() {
        return named("power");
    }

    static Log named(String power) {
        return new Log(Column.Type.NUMBER, "time", power);
    }

    static Log local() {
        return new Log(Column.Type.LOCAL_TIME, "time", "power");
    }

    MeterRows rows() {
        return rows;
    }

    /** Times and powers in turn. */
    Log at(double... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            rows.add(pairs[i], pairs[i + 1], Double.NaN);
        }
        return this;
    }

    Log every(double step, double from, int count, IntToDoubleFunction watts) {
        IntStream.range(0, count).forEach(i -> at(from + i * step, watts.applyAsDouble(i)));
        return this;
    }

    Log every(int seconds, String from, int count, IntToDoubleFunction watts) {
        LocalDateTime start = LocalDateTime.parse(from);
        IntStream.range(0, count)
                .forEach(i -> rows.add(start.plusSeconds((long) i * seconds), watts.applyAsDouble(i), Double.NaN));
        return this;
    }

    Log unit(PowerUnit stated) {
        unit = stated;
        return this;
    }

    Log scale(TimeScale stated) {
        scale = stated;
        return this;
    }

    Log zone(String stated) {
        zone = ZoneId.of(stated);
        return this;
    }

    Log interval(double seconds) {
        interval = seconds;
        return this;
    }

    Log logging(Logging stated) {
        logging = stated;
        return this;
    }

    Log longestGap(double seconds) {
        longestGap = seconds;
        return this;
    }

    Log largest(double watts) {
        largest = watts;
        return this;
    }

    Meter clean() {
        return rows.clean(
                new InputSettings(unit, scale, zone, interval, logging, longestGap, largest, false), Work.quiet());
    }

    /** A power that neither stands still nor only rises. */
    static double ripple(int row) {
        return 100 + row % 3;
    }

    static double[] watts(Meter meter) {
        return IntStream.range(0, meter.signal().size())
                .mapToDouble(meter.signal()::p)
                .toArray();
    }

    static List<Integer> stretchSizes(Meter meter) {
        return meter.signal().stretches().stream().map(Stretch::size).toList();
    }

    static String timeOf(Meter meter, int sample) {
        return meter.axis().timeAt(meter.signal().timeMicros(sample)).text();
    }

    static String warnings(Meter meter) {
        return meter.warnings().stream().map(Message::forCommandLine).collect(Collectors.joining("\n"));
    }
}
