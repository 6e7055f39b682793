package org.loadevents.charts;

import static org.loadevents.engine.signal.Signal.MICROS_PER_SECOND;

import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cleaning.InputSettings;
import org.loadevents.tables.cleaning.Logging;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.cleaning.MeterRows;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.ColumnChoices;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.time.TimeAxis;

/** Meters whose every feature is put there by hand. Their time is in seconds from 0 unless said otherwise. */
final class Meters {
    static final int TWO_WEEKS = 14 * 86_400;

    private Meters() {}

    static Meter named(String name, Signal signal) {
        return new Meter(name, signal, TimeAxis.seconds(), PowerUnit.W, Logging.PERIODIC, Map.of(), List.of());
    }

    static ChartedMeter detected(Signal signal) {
        return ChartedMeter.of(named("", signal), new Pipeline(Settings.defaults()).detect(signal, Work.quiet()));
    }

    static ChartedMeter withoutEvents(Signal signal) {
        return ChartedMeter.of(named("", signal), List.of());
    }

    /**
     * 1000 s at 100 W. A 2000 W step is on from 200 to 300 s, a ramp adds 600 W from 500 to 560 s, and 800 to 900 s are
     * a gap. The steps are of no pattern and the ramp is of pattern 7.
     */
    static ChartedMeter kettleAndRamp(String name) {
        double[] watts = new double[902];
        Arrays.setAll(watts, i -> 100 + (i > 200 && i <= 300 ? 2000 : 0) + 10 * Math.max(0, Math.min(60, i - 500)));
        List<Stretch> stretches = List.of(new Stretch(0, 801, 0), new Stretch(801, 902, 900 * MICROS_PER_SECOND));
        Signal signal = Signal.withGaps(MICROS_PER_SECOND, stretches, watts, null);
        return ChartedMeter.of(
                named(name, signal),
                List.of(
                        Event.measured(signal, 500, 560, Event.Kind.LONG, 30).withMotif(7),
                        Event.measured(signal, 200, 201, Event.Kind.STEP, 1),
                        Event.measured(signal, 300, 301, Event.Kind.STEP, 1)));
    }

    /** 20,000 s at 0 W, with a gap of 3 s in the middle. */
    static Signal briefGap() {
        List<Stretch> stretches =
                List.of(new Stretch(0, 10_000, 0), new Stretch(10_000, 20_000, 10_002 * MICROS_PER_SECOND));
        return Signal.withGaps(MICROS_PER_SECOND, stretches, new double[20_000], null);
    }

    /** Samples from 100 W up, each at random within a span of watts. */
    static double[] noise(int samples, double span) {
        return new Random(1).doubles(samples, 100, 100 + span).toArray();
    }

    /** A row a minute, with a time column of a type: the zoned time, its local part, or its epoch seconds. */
    static Meter everyMinute(Column.Type type, ZonedDateTime start, int minutes) {
        List<Column> columns = List.of(new Column("time", type), new Column("power", Column.Type.NUMBER));
        Layout layout = Layout.guess(columns, ColumnChoices.GUESSED);
        MeterRows rows = new MeterRows("", layout, layout.channels().get(0));
        for (int i = 0; i < minutes; i++) {
            ZonedDateTime time = start.plusMinutes(i);
            double watts = 100 + i % 7;
            switch (type) {
                case ZONED_TIME -> rows.add(time, watts, Double.NaN);
                case LOCAL_TIME -> rows.add(time.toLocalDateTime(), watts, Double.NaN);
                default -> rows.add(time.toEpochSecond(), watts, Double.NaN);
            }
        }
        return rows.clean(InputSettings.GUESSED, Work.quiet());
    }

    static Interval seconds(long start, long end) {
        return new Interval(start * MICROS_PER_SECOND, end * MICROS_PER_SECOND);
    }
}
