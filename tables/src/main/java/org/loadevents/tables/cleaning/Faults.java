package org.loadevents.tables.cleaning;

import static org.loadevents.tables.message.Message.count;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/** Finds the readings that are faults of the meter, by the last few days, and makes them NaN. */
final class Faults {
    /** More than any grid carries. */
    private static final double IMPOSSIBLE_WATTS = 1e12;

    /** A motor's inrush stays below this, or below {@link #SPIKE_FACTOR} times the largest power that lasts. */
    private static final double LARGEST_SPIKE_WATTS = 20_000;

    private static final double SPIKE_FACTOR = 10;

    /** A reading below this that stands for a minute or more is no spike. */
    private static final double LARGEST_SLOW_WATTS = 100_000;

    /** A reading beyond this, and a thousand times the typical one, is a fault even if several come in a row. */
    private static final double LARGEST_LOAD_WATTS = 1e6;

    /** What loggers write for "no reading", in ascending order. */
    private static final double[] FAULT_CODES = {
        -999_999, -99_999, -32_768, -9999, -999.9, -999, 9999, 32_767, 65_535, 99_999, 999_999
    };

    /** A meter that never reads below this has a base load, and a lone zero in it is not believed. */
    private static final double BASE_LOAD_WATTS = 20;

    private static final int DAYS_REMEMBERED = 3;
    private static final int FEWEST_ROWS = 20;
    private static final int ROWS_SAMPLED = 101;

    private final @Nullable Double stated;
    private final double factor;
    private final boolean doubtsZeros;
    private final Deque<Day> days = new ArrayDeque<>();
    private final Tally absurd = new Tally();
    private final Tally zeros = new Tally();
    private final double[] lastSizes = new double[3];
    private double firstAbsurd;
    private double limit = LARGEST_SPIKE_WATTS;
    private double lastWatts = Double.NaN;
    private long rowsSeen;

    private static final class Day {
        private final long number;
        private double lasting;
        private long rows;
        private long spikes;
        private long low;

        Day(long number) {
            this.number = number;
        }
    }

    /** @param factor by which the readings were multiplied to give watts */
    Faults(InputSettings settings, Rate rate, double factor) {
        this.stated = settings.largestWatts();
        this.factor = factor;
        this.doubtsZeros = rate.logging() == Logging.PERIODIC && rate.step() <= Micros.MINUTE;
    }

    /** Takes the next rows, of which there is at least one. */
    void remove(RawSamples rows) {
        long number = Math.floorDiv(rows.micros[0], Micros.DAY);
        days.removeIf(day -> day.number < number - DAYS_REMEMBERED);
        if (days.isEmpty() || days.getLast().number != number) {
            days.add(new Day(number));
        }
        Day today = days.getLast();
        today.rows += rows.size;
        rowsSeen += rows.size;
        today.lasting = lastingWatts(rows, today.lasting);
        double lasting = days.stream().mapToDouble(day -> day.lasting).max().orElse(0);
        limit = Objects.requireNonNullElse(stated, Math.max(LARGEST_SPIKE_WATTS, SPIKE_FACTOR * lasting));
        removeAbsurd(rows, lasting, today);
        if (doubtsZeros) {
            removeFalseZeros(rows, today);
        }
    }

    /** Reactive power of this size or more is a fault. */
    double reactiveLimit() {
        return Math.min(IMPOSSIBLE_WATTS, SPIKE_FACTOR * limit);
    }

    void report(Findings findings, TimeAxis axis) {
        findings.report(
                Count.ABSURD_VALUES,
                absurd.count(),
                () -> Message.of(
                                "Dropped %s, such as %s W at %s.",
                                count(absurd.count(), "absurd reading"),
                                Decimals.shortText(firstAbsurd),
                                absurd.first(axis))
                        .withRemedy("If such power is real, set {} above it.", InputOption.LARGEST_POWER));
        findings.report(
                Count.ABSURD_VALUES,
                zeros.count(),
                () -> Message.of(
                        "Dropped %s of 0 W in a signal that is otherwise never near zero; the first is at %s.",
                        count(zeros.count(), "lone reading"), zeros.first(axis)));
    }

    private void removeAbsurd(RawSamples rows, double lasting, Day today) {
        BitSet faults = new BitSet();
        BitSet spikes = new BitSet();
        double[] watts = rows.watts;
        double unsuspected = Math.min(lasting, limit);
        for (int row = 0; row < rows.size; row++) {
            double size = Math.abs(watts[row]);
            if (size > unsuspected) {
                boolean fault = size > IMPOSSIBLE_WATTS || (size > 2 * lasting && isFaultCode(watts[row]));
                faults.set(row, stated == null ? fault : size > limit);
                spikes.set(row, size > limit && (size > LARGEST_SLOW_WATTS || !standsLong(rows, row)));
            }
        }
        today.spikes += spikes.cardinality();
        // Where many rows are spikes, as when a large load is logged on change, they are the signal.
        long tolerated = rowsSeen < FEWEST_ROWS
                ? 0
                : 3 + days.stream().mapToLong(day -> day.rows).sum() / 100;
        if (days.stream().mapToLong(day -> day.spikes).sum() <= tolerated) {
            faults.or(spikes);
        }
        faults.stream().forEach(row -> {
            firstAbsurd = absurd.count() == 0 ? watts[row] : firstAbsurd;
            absurd.add(rows.micros[row]);
            watts[row] = Double.NaN;
        });
    }

    private static boolean standsLong(RawSamples rows, int row) {
        return rows.size == 1 || rows.step(Math.min(row + 1, rows.size - 1)) >= Micros.MINUTE;
    }

    /** A zero in the last row has nothing after it yet; if more zeros follow, they are believed. */
    private void removeFalseZeros(RawSamples rows, Day today) {
        double[] watts = rows.watts;
        BitSet lone = new BitSet();
        long low = 0;
        for (int row = 0; row < rows.size; row++) {
            if (watts[row] < BASE_LOAD_WATTS) {
                boolean alone = watts[row] == 0
                        && (row == 0 ? lastWatts : watts[row - 1]) >= BASE_LOAD_WATTS
                        && (row + 1 == rows.size || watts[row + 1] >= BASE_LOAD_WATTS);
                lone.set(row, alone);
                low += alone ? 0 : 1;
            }
        }
        lastWatts = watts[rows.size - 1];
        today.low += low;
        long recentRows = days.stream().mapToLong(day -> day.rows).sum();
        boolean hasBaseLoad = rowsSeen >= FEWEST_ROWS
                && days.stream().mapToLong(day -> day.low).sum() <= recentRows / 200;
        if (hasBaseLoad && lone.cardinality() <= 1 + rows.size / 10) {
            lone.stream().forEach(row -> {
                zeros.add(rows.micros[row]);
                watts[row] = Double.NaN;
            });
        }
    }

    /** The largest power that four readings in a row reach. */
    private double lastingWatts(RawSamples rows, double known) {
        double largest = Math.min(IMPOSSIBLE_WATTS, Math.max(LARGEST_LOAD_WATTS, 1000 * typicalSize(rows)));
        double lasting = known;
        for (int row = 0; row < rows.size; row++) {
            if (Math.abs(rows.watts[row]) > lasting) {
                double least = Double.MAX_VALUE;
                for (int other = row; other >= row - lastSizes.length && least > lasting; other--) {
                    least = Math.min(least, credibleSize(rows, other, largest));
                }
                lasting = Math.max(lasting, least);
            }
        }
        for (int i = 0; i < lastSizes.length; i++) {
            lastSizes[i] = credibleSize(rows, rows.size - lastSizes.length + i, largest);
        }
        return lasting;
    }

    /** 0 for what cannot be power. A negative row is one of the last from the call before. */
    private double credibleSize(RawSamples rows, int row, double largest) {
        if (row < 0) {
            return lastSizes[lastSizes.length + row];
        }
        double size = Math.abs(rows.watts[row]);
        return size < largest && !isFaultCode(rows.watts[row]) ? size : 0;
    }

    /** The median size of the readings that are not zero. */
    private static double typicalSize(RawSamples rows) {
        int count = Math.min(rows.size, ROWS_SAMPLED);
        double[] sizes = IntStream.range(0, count)
                .mapToDouble(i -> Math.abs(rows.watts[(int) ((long) i * rows.size / count)]))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }

    private boolean isFaultCode(double watts) {
        return Arrays.binarySearch(FAULT_CODES, watts / factor) >= 0;
    }
}
