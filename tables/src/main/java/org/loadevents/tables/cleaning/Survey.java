package org.loadevents.tables.cleaning;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.loadevents.tables.time.Micros;

/**
 * What the readings of a series show about it as a whole: some running totals, and an even sample of its steps. It is
 * of a fixed size, however long the series is.
 */
final class Survey {
    private static final int MOST_SAMPLED = 1 << 16;

    /** Neighbours are sampled together, because every k-th row could fall in step with a pattern of the logger's. */
    private static final int RUN = 256;

    private long[] steps = new long[16];
    private double[] values = new double[16];
    private double[] changes = new double[16];
    private int sampled;
    private long stride = 1;

    private long readings;
    private long missing;
    private long missingRuns;
    private boolean wasMissing;
    private boolean hasReactive;
    private long firstTime;
    private long lastTime;
    private double first;
    private double last;

    private double lastNotZero = Double.NaN;
    private long rises;
    private long falls;
    private long firstRiseTime;
    private long lastRiseTime;

    /** Takes the next rows, in time order and in the column's own unit. */
    void add(RawSamples rows) {
        for (int row = 0; row < rows.size; row++) {
            double value = rows.watts[row];
            if (Double.isFinite(value)) {
                add(rows.micros[row], value);
            } else {
                missing++;
                missingRuns += wasMissing ? 0 : 1;
                wasMissing = true;
            }
        }
        for (int row = 0; rows.hasReactive && !hasReactive && row < rows.size; row++) {
            hasReactive = Double.isFinite(rows.vars[row]);
        }
    }

    long readings() {
        return readings;
    }

    boolean hasReactive() {
        return hasReactive;
    }

    /** In a table that has a row whenever any of its columns changes, a blank says nothing about an outage. */
    boolean isMostlyBlank() {
        return missingRuns > 2 && 2 * missing >= readings;
    }

    long spanMicros() {
        return lastTime - firstTime;
    }

    double first() {
        return first;
    }

    double last() {
        return last;
    }

    /** How often a reading is above the one before it. Zeros are passed over, as a counter may drop to zero. */
    long rises() {
        return rises;
    }

    long falls() {
        return falls;
    }

    /** The time from the first rise to the last. */
    long risingMicros() {
        return lastRiseTime - firstRiseTime;
    }

    /** How many readings are in the sample. */
    int sampled() {
        return sampled;
    }

    /** The time from the reading before to a reading of the sample. */
    long step(int index) {
        return Math.abs(steps[index]);
    }

    /** Whether a reading of the sample is on the hour, and whole hours after the one before. */
    boolean isHourly(int index) {
        return steps[index] < 0;
    }

    double value(int index) {
        return values[index];
    }

    /** A reading of the sample, less the one before it. */
    double change(int index) {
        return changes[index];
    }

    /** The median size of the readings that are not zero. */
    double typicalSize() {
        double[] sizes = DoubleStream.concat(DoubleStream.of(first), Arrays.stream(values, 0, sampled))
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }

    private void add(long time, double value) {
        if (readings == 0) {
            firstTime = time;
            first = value;
        } else if (((readings - 1) / RUN & (stride - 1)) == 0) {
            sample(time, value);
        }
        if (value != 0) {
            boolean rose = value > lastNotZero;
            firstRiseTime = rises == 0 ? time : firstRiseTime;
            lastRiseTime = rose ? time : lastRiseTime;
            rises += rose ? 1 : 0;
            falls += value < lastNotZero ? 1 : 0;
            lastNotZero = value;
        }
        readings++;
        wasMissing = false;
        lastTime = time;
        last = value;
    }

    private void sample(long time, double value) {
        if (sampled == MOST_SAMPLED) {
            keepEverySecondRun();
        } else if (sampled == steps.length) {
            steps = Arrays.copyOf(steps, 4 * sampled);
            values = Arrays.copyOf(values, 4 * sampled);
            changes = Arrays.copyOf(changes, 4 * sampled);
        }
        long step = time - lastTime;
        steps[sampled] = step >= Micros.HOUR && step % Micros.HOUR == 0 && time % Micros.HOUR == 0 ? -step : step;
        values[sampled] = value;
        changes[sampled++] = value - last;
    }

    private void keepEverySecondRun() {
        for (int to = RUN; to < MOST_SAMPLED / 2; to += RUN) {
            System.arraycopy(steps, 2 * to, steps, to, RUN);
            System.arraycopy(values, 2 * to, values, to, RUN);
            System.arraycopy(changes, 2 * to, changes, to, RUN);
        }
        sampled = MOST_SAMPLED / 2;
        stride *= 2;
    }
}
