package org.loadevents.tables.cleaning;

import static org.loadevents.tables.message.Message.count;

import java.util.Locale;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/**
 * Turns the readings of an energy counter into power.
 *
 * <p>A counter shows only whole steps of its last digit, so plain differences jump about: 0, 0, 720, 0, 720 W for a
 * steady 300 W. The true energy lies within half a step of each reading, and of all curves that do, the {@link
 * TautString} is the one whose power changes least.
 */
final class Counter {
    /** No building exports as much, so a net counter that falls faster was reset. */
    private static final double MOST_EXPORTED_WATTS = 1e5;

    private static final double COARSEST_DIGIT = 1;
    private static final double FINEST_WATT_HOURS = 2e-5;

    private final Profile profile;
    private final double reactiveFactor;
    private final boolean reactiveCounts;
    private final RawSamples power;
    private final RawSamples run;
    private final Tally resets = new Tally();
    private final Tally falseReadings = new Tally();
    private double digit = COARSEST_DIGIT;
    private double lastWatts = Double.NaN;
    private double lastVars;

    Counter(Profile profile, PowerUnit reactiveUnit) {
        this.profile = profile;
        this.reactiveFactor = reactiveUnit.factor();
        this.reactiveCounts = reactiveUnit.isEnergy();
        this.power = new RawSamples(profile.hasReactive());
        this.run = new RawSamples(profile.hasReactive());
    }

    /** Takes the next readings, and gives the power that follows from them. That is overwritten by the next call. */
    RawSamples toWatts(RawSamples rows) {
        power.size = 0;
        for (int row = 0; row < rows.size; row++) {
            double value = rows.watts[row];
            double change = row == 0 ? 0 : Math.abs(value - rows.watts[row - 1]);
            while (digit * profile.unit().factor() > FINEST_WATT_HOURS && !fitsDigit(value, change)) {
                digit /= 10;
            }
        }
        for (int row = 0; row < rows.size; row++) {
            if (Double.isFinite(rows.watts[row]) && (run.size == 0 || rows.micros[row] > run.micros[run.size - 1])) {
                add(rows, row);
            }
        }
        difference();
        return power;
    }

    /** The row that ends the last interval, if the power is given where an interval begins. */
    RawSamples finish() {
        power.size = 0;
        if (profile.rate().logging() == Logging.ON_CHANGE && run.size > 0 && !Double.isNaN(lastWatts)) {
            power.add(run.micros[0], lastWatts, lastVars);
        }
        return power;
    }

    void report(Findings findings, String column, TimeAxis axis) {
        double seconds = Micros.seconds(profile.rate().step());
        double wattHours = digit * profile.unit().factor();
        String sight = wattHours * 3600 / seconds < 10
                ? ""
                : String.format(
                        Locale.ROOT,
                        " It counts in steps of %s Wh, so a change of 100 W takes %s to show, and briefer ones are lost.",
                        Decimals.text(wattHours, 4),
                        Message.duration(Math.max(seconds, 36 * wattHours)));
        findings.warn(Message.of(
                        "Column \"%s\" is an energy counter in %s, and power is worked out from its differences.%s",
                        column, profile.unit().symbol(), sight)
                .withRemedy("If the unit is another, set {}.", InputOption.UNIT));
        if (resets.count() > 0) {
            findings.warn(Message.of(
                    "The counter starts again %s, first at %s; the energy since the reading before is not known.",
                    count(resets.count(), "time"), resets.first(axis)));
        }
        findings.report(
                Count.ABSURD_VALUES,
                falseReadings.count(),
                () -> Message.of(
                        "Dropped %s of the counter, such as a zero, after which it went on as before; the first is at %s.",
                        count(falseReadings.count(), "false reading"), falseReadings.first(axis)));
    }

    /** A reading may be a little off its digit after a program has rounded it, but it does not move by less than one. */
    private boolean fitsDigit(double value, double change) {
        boolean isFiner =
                Math.abs(value / digit - Math.rint(value / digit)) > 0.01 || (change > 0 && change < digit / 2);
        return !isFiner;
    }

    private void add(RawSamples rows, int row) {
        long time = rows.micros[row];
        if (run.size > 0) {
            long step = time - run.micros[run.size - 1];
            if (isFalse(rows, row)) {
                falseReadings.add(time);
                return;
            }
            boolean reset = isDrop(run.watts[run.size - 1], rows.watts[row], step);
            if (reset) {
                resets.add(time);
            }
            if (reset || step > Math.max(profile.rate().hold(), profile.rate().slowest())) {
                difference();
                run.size = 0;
            }
        }
        run.add(time, rows.watts[row], rows.reactiveAt(row));
    }

    /** Whether a reading is far off, and the counter then goes on from where it was. */
    private boolean isFalse(RawSamples rows, int row) {
        double before = run.watts[run.size - 1];
        double value = rows.watts[row];
        long step = rows.micros[row] - run.micros[run.size - 1];
        boolean dropped = isDrop(before, value, step);
        int next = row + 1;
        while (next < rows.size && (Double.isNaN(rows.watts[next]) || (dropped && rows.watts[next] == value))) {
            next++;
        }
        if (next == rows.size) {
            // What follows a zero will tell; until then it does not count.
            return dropped && value == 0;
        }
        boolean goesOn = !isDrop(before, rows.watts[next], rows.micros[next] - run.micros[run.size - 1]);
        return goesOn && (dropped || isDrop(value, rows.watts[next], rows.micros[next] - rows.micros[row]));
    }

    private boolean isDrop(double before, double after, long step) {
        return profile.source() == Profile.Source.NET_COUNTER
                ? Math.abs(after) < Math.abs(before) / 2
                        && Math.abs(before - after) * profile.unit().factor() * Micros.HOUR / step > MOST_EXPORTED_WATTS
                : after < before - 1.5 * digit;
    }

    /** Gives the power between the readings of the run, of which the last stays to begin the next. */
    private void difference() {
        if (run.size < 2) {
            return;
        }
        double[] slopes = TautString.slopes(run.micros, run.watts, run.size, digit / 2);
        // A slow or irregular reading holds until the next row, so its power is given where its interval begins.
        int early =
                profile.rate().logging() == Logging.ON_CHANGE || profile.rate().step() >= Micros.MINUTE ? 1 : 0;
        for (int row = 1; row < run.size; row++) {
            lastWatts = Math.rint(slopes[row - 1] * Micros.HOUR * profile.unit().factor() * 1000) / 1000;
            lastVars = reactiveFactor
                    * (reactiveCounts
                            ? (run.reactiveAt(row) - run.reactiveAt(row - 1)) * Micros.HOUR / run.step(row)
                            : run.reactiveAt(row));
            power.add(run.micros[row - early], lastWatts, lastVars);
        }
        int last = run.size - 1;
        run.removeIf(row -> row < last);
    }
}
