package org.loadevents.tables.cleaning;

import static org.loadevents.tables.message.Message.count;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/** Brings the readings of rows that are in time order to watts, and drops those that are not readings of power. */
final class Values {
    /** More than any grid carries. */
    private static final double IMPOSSIBLE_WATTS = 1e12;

    /** A motor's inrush stays below this, or below {@link #SPIKE_FACTOR} times the largest power that lasts. */
    private static final double LARGEST_SPIKE_WATTS = 20_000;

    private static final double SPIKE_FACTOR = 10;

    /** What loggers write for "no reading", in ascending order. */
    private static final double[] FAULT_CODES = {
        -999_999, -99_999, -32_768, -9999, -999.9, -999, 9999, 32_767, 65_535, 99_999, 999_999
    };

    /** A building's power in kW stays below this, and one in W does not. */
    private static final double MOST_KILOWATTS = 50;

    private static final double MOST_MEGAWATTS = 10_000;

    /** A reading beyond this, and a thousand times the typical one, is a fault even if several come in a row. */
    private static final double LARGEST_LOAD_WATTS = 1e6;

    private static final int FEWEST_RISES = 20;
    private static final int ROWS_SAMPLED = 101;

    private final RawSamples rows;
    private final Channel channel;
    private final InputSettings settings;
    private final Findings findings;
    private double factor = 1;

    Values(RawSamples rows, Channel channel, InputSettings settings, Findings findings) {
        this.rows = rows;
        this.channel = channel;
        this.settings = settings;
        this.findings = findings;
    }

    /** Gives the unit that the readings had; throws an {@link InputException} if they are a counter's. */
    PowerUnit convertToWatts() {
        PowerUnit stated = settings.unit() == null ? channel.unit() : settings.unit();
        boolean namedEnergy = new ColumnName(channel.name()).quantity() == ColumnName.Quantity.ENERGY;
        PowerUnit unit = stated != null ? stated : namedEnergy ? PowerUnit.WH : PowerUnit.W;
        if (settings.unit() == null && unit == PowerUnit.MEGAWATT && typicalSize() > MOST_MEGAWATTS) {
            findings.warn(Message.of("Column \"%s\" is too large for MW, and was read as mW.", channel.name())
                    .withRemedy("If it is something else, set {}.", InputOption.UNIT));
            unit = PowerUnit.MILLIWATT;
        }
        if (onlyRises(unit.isEnergy())) {
            Message counter = Message.of(
                            "Column \"%s\" only ever rises, so it holds energy, not power.", channel.name())
                    .withRemedy("Choose a power column with {}.", InputOption.POWER);
            if (settings.unit() == null || unit.isEnergy()) {
                throw new InputException(counter);
            }
            findings.warn(counter);
        }
        factor = unit.factor();
        if (unit.isEnergy()) {
            double seconds = Micros.seconds(rows.typicalStep());
            factor *= 3600 / seconds;
            findings.warn(Message.of(
                            "Column \"%s\" is taken as the energy in %s of each %s, and turned into mean power.",
                            channel.name(), unit.symbol(), Message.duration(seconds))
                    .withRemedy("If it is something else, set {}.", InputOption.UNIT));
        }
        scale(rows.watts, factor);
        if (rows.vars != null) {
            PowerUnit reactiveUnit = channel.reactiveUnit();
            scale(rows.vars, reactiveUnit == null ? unit.factor() : reactiveUnit.factor());
        }
        return unit;
    }

    /** Drops the rows without a usable reading, and gives the time at which each run of them began. */
    long[] dropUnusable(TimeAxis axis) {
        double[] watts = rows.watts;
        BitSet unusable = new BitSet();
        for (int row = 0; row < rows.size; row++) {
            if (!Double.isFinite(watts[row])) {
                unusable.set(row);
            }
        }
        int missing = unusable.cardinality();
        findings.report(
                Count.MISSING_VALUES,
                missing,
                () -> Message.of(
                        "Column \"%s\" has %s; the first is at %s.",
                        channel.name(), count(missing, "missing value"), timeOfFirst(unusable, axis)));
        double lasting = lastingWatts();
        double limit = Objects.requireNonNullElse(
                settings.largestWatts(), Math.max(LARGEST_SPIKE_WATTS, SPIKE_FACTOR * lasting));
        BitSet absurd = absurdRows(lasting, limit);
        findings.report(
                Count.ABSURD_VALUES,
                absurd.cardinality(),
                () -> Message.of(
                                "Dropped %s, such as %s W at %s.",
                                count(absurd.cardinality(), "absurd reading"),
                                Decimals.shortText(watts[absurd.nextSetBit(0)]),
                                timeOfFirst(absurd, axis))
                        .withRemedy("If such power is real, set {} above it.", InputOption.LARGEST_POWER));
        unusable.or(absurd);
        LongStream.Builder outages = LongStream.builder();
        unusable.stream()
                .filter(row -> row > 0 && !unusable.get(row - 1))
                .forEach(row -> outages.add(rows.micros[row]));
        if (!unusable.isEmpty()) {
            rows.removeIf(unusable::get);
        }
        fillReactive(Math.min(IMPOSSIBLE_WATTS, SPIKE_FACTOR * limit));
        warnOfKilowatts();
        // In a table that has a row whenever any of its columns changes, a blank says nothing about an outage.
        long[] starts = outages.build().toArray();
        return starts.length > 2 && 2 * missing >= rows.size ? new long[0] : starts;
    }

    /** A counter rises all through the recording, and falls only to a zero or when it is reset, at most once a day. */
    private boolean onlyRises(boolean namedEnergy) {
        int rises = 0;
        int falls = 0;
        int firstRise = 0;
        int lastRise = 0;
        long days = rows.size == 0 ? 0 : 1 + (rows.micros[rows.size - 1] - rows.micros[0]) / Micros.DAY;
        long resets = namedEnergy ? Math.max(days, rows.size / 100) : days;
        double before = Double.NaN;
        for (int row = 0; row < rows.size && falls <= resets; row++) {
            double value = rows.watts[row] == 0 ? Double.NaN : rows.watts[row];
            if (value > before) {
                firstRise = rises++ == 0 ? row : firstRise;
                lastRise = row;
            }
            falls += value < before ? 1 : 0;
            before = Double.isNaN(value) ? before : value;
        }
        boolean rarelyFalls = falls <= resets && falls * FEWEST_RISES < rises;
        if (namedEnergy || !rarelyFalls) {
            return rarelyFalls;
        }
        // A ramp that is logged on change takes most of the rows, but little of the time.
        long rising = rows.micros[lastRise] - rows.micros[firstRise];
        return rises >= FEWEST_RISES
                ? rising > 0.7 * (rows.micros[rows.size - 1] - rows.micros[0])
                : rises > 1 && creeps();
    }

    /** A counter with few decimals seldom rises, and then by a tiny part of itself and by less than any load would. */
    private boolean creeps() {
        double rise = rows.watts[rows.size - 1] - rows.watts[0];
        return rows.size > ROWS_SAMPLED && rise > 0 && rise < Math.min(10, rows.watts[0] / 1000);
    }

    private BitSet absurdRows(double lasting, double limit) {
        Double stated = settings.largestWatts();
        BitSet absurd = new BitSet();
        BitSet spikes = new BitSet();
        for (int row = 0; row < rows.size; row++) {
            double size = Math.abs(rows.watts[row]);
            if (size > Math.min(lasting, limit) && Double.isFinite(size)) {
                boolean fault = size > IMPOSSIBLE_WATTS || (size > 2 * lasting && isFaultCode(rows.watts[row]));
                absurd.set(row, stated == null ? fault : size > limit);
                spikes.set(row, size > limit);
            }
        }
        // Where many rows are spikes, as when a large load is logged on change, they are the signal.
        if (spikes.cardinality() <= (rows.size < 20 ? 0 : 3 + rows.size / 100)) {
            absurd.or(spikes);
        }
        return absurd;
    }

    /** The largest power that four readings in a row reach. */
    private double lastingWatts() {
        double[] watts = rows.watts;
        double largest = Math.min(IMPOSSIBLE_WATTS, Math.max(LARGEST_LOAD_WATTS, 1000 * typicalSize()));
        double lasting = 0;
        int run = 0;
        for (int row = 0; row < rows.size; row++) {
            double size = Math.abs(watts[row]);
            run = size > lasting && size < largest && !isFaultCode(watts[row]) ? run + 1 : 0;
            if (run >= 4) {
                double least = Math.min(
                        Math.abs(watts[row - 1]), Math.min(Math.abs(watts[row - 2]), Math.abs(watts[row - 3])));
                lasting = Math.max(lasting, Math.min(size, least));
            }
        }
        return lasting;
    }

    /** The median size of the readings that are not zero, from all over the recording. */
    private double typicalSize() {
        double[] sizes = IntStream.range(0, Math.min(rows.size, ROWS_SAMPLED))
                .mapToDouble(
                        i -> Math.abs(rows.watts[(int) ((long) i * rows.size / Math.min(rows.size, ROWS_SAMPLED))]))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }

    private boolean isFaultCode(double watts) {
        return Arrays.binarySearch(FAULT_CODES, watts / factor) >= 0;
    }

    private void fillReactive(double limit) {
        double[] vars = rows.vars;
        if (vars == null) {
            return;
        }
        double held = Arrays.stream(vars, 0, rows.size)
                .filter(value -> Math.abs(value) < limit)
                .findFirst()
                .orElse(Double.NaN);
        int missing = 0;
        for (int row = 0; row < rows.size; row++) {
            if (Math.abs(vars[row]) < limit) {
                held = vars[row];
            } else {
                vars[row] = held;
                missing++;
            }
        }
        if (Double.isNaN(held)) {
            rows.vars = null;
        }
        if (missing > 0) {
            findings.count(Count.MISSING_VALUES, missing);
            findings.warn(Message.of(
                    "Reactive power is missing or absurd in %s, so %s.",
                    count(missing, "row"), rows.vars == null ? "it is not used" : "the nearest reading before holds"));
        }
    }

    private void warnOfKilowatts() {
        if (settings.unit() != null || channel.unit() != null || factor != 1) {
            return;
        }
        double[] watts = rows.watts;
        if (Arrays.stream(watts, 0, rows.size).allMatch(value -> Math.abs(value) < MOST_KILOWATTS)
                && rows.count(row -> watts[row] != watts[row - 1] && watts[row] != Math.rint(watts[row])) > 0) {
            findings.warn(Message.of(
                            "The values of \"%s\" stay below %.0f, so they look like kW, but were read as W.",
                            channel.name(), MOST_KILOWATTS)
                    .withRemedy("If they are kilowatts, set {} to kW.", InputOption.UNIT));
        }
    }

    private String timeOfFirst(BitSet some, TimeAxis axis) {
        return axis.timeAt(rows.micros[some.nextSetBit(0)]).text();
    }

    private void scale(double[] values, double by) {
        for (int row = 0; by != 1 && row < rows.size; row++) {
            values[row] *= by;
        }
    }
}
