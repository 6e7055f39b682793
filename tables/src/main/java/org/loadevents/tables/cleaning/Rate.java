package org.loadevents.tables.cleaning;

import java.util.Arrays;
import org.loadevents.tables.time.Micros;

/**
 * How a logger spaced its rows, and the interval that they are brought to. All times are in microseconds.
 *
 * @param step the usual time from row to row
 * @param bridge the longest time between two readings that is only a few missing samples
 * @param hold the longest silence through which a value holds
 * @param standbyHold the same for a value near zero, which a logger on change may not report for days
 * @param slowest the longest step that is no gap where the steps around it are as long
 */
record Rate(Logging logging, long step, long interval, long bridge, long hold, long standbyHold, long slowest) {
    static final double STANDBY_WATTS = 5;

    private static final int MOST_BRIDGED_SAMPLES = 5;
    private static final long ALWAYS_BRIDGED = 10 * Micros.SECOND;
    private static final long SLOWEST_RATE = 90 * Micros.SECOND;
    private static final long LONGEST_HOLD = 7 * Micros.DAY;

    static Rate of(RawSamples rows, InputSettings settings) {
        long[] steps = rows.sortedSteps();
        if (steps.length == 0) {
            steps = new long[] {Micros.SECOND};
        }
        Logging logging = settings.logging();
        if (logging == null) {
            logging = looksLoggedOnChange(rows, steps) ? Logging.ON_CHANGE : Logging.PERIODIC;
        }
        long step = logging == Logging.PERIODIC ? quantile(steps, 0.5) : pollingStep(steps);
        Double stated = settings.intervalSeconds();
        long interval = stated == null ? roundInterval(step) : Micros.of(stated * Micros.SECOND);
        long sample = Math.max(step, interval);
        Double longestGap = settings.longestGapSeconds();
        if (longestGap != null) {
            long limit = Math.max(Micros.of(longestGap * Micros.SECOND), sample * 3 / 2);
            return new Rate(logging, step, interval, limit, limit, limit, 0);
        }
        long bridge = Math.max(ALWAYS_BRIDGED, (MOST_BRIDGED_SAMPLES + 1) * sample + sample / 2);
        if (logging == Logging.PERIODIC) {
            return new Rate(logging, step, interval, bridge, bridge, bridge, SLOWEST_RATE);
        }
        long hold = settings.logging() == null ? longestSilence(steps) : LONGEST_HOLD;
        return new Rate(logging, step, interval, bridge, Math.max(bridge, hold), LONGEST_HOLD, 0);
    }

    /** Whether several readings go into each sample. */
    boolean averages() {
        return step <= interval * 3 / 4;
    }

    /** A silence far beyond the logger's usual ones is an outage all the same, and one of days does not excuse itself. */
    private static long longestSilence(long[] steps) {
        long usual = Math.min(LONGEST_HOLD, steps[(int) Math.ceil(0.99 * (steps.length - 1))]);
        long second = Math.min(usual, steps[Math.max(0, steps.length - 2)]);
        return Math.min(LONGEST_HOLD, Math.min(30 * usual, Math.max(30 * second, Micros.DAY)));
    }

    private static boolean looksLoggedOnChange(RawSamples rows, long[] steps) {
        long median = quantile(steps, 0.5);
        long slack = Math.max(Math.max(Micros.SECOND, median / 20), Math.min(median / 2, 5 * Micros.SECOND));
        long onBeat = Arrays.stream(steps)
                .filter(step -> Math.abs(step - median) <= slack)
                .count();
        // A logger that reports each minute and also on change has rows between its beats.
        long early =
                Arrays.stream(steps).filter(step -> step < median / 2 - slack).count();
        if (onBeat < 0.6 * steps.length || early > Math.max(1, steps.length / 20)) {
            return true;
        }
        long silence = 4 * Math.max(median, Micros.SECOND);
        long[] silences = Arrays.stream(steps).filter(step -> step > silence).toArray();
        if (silences.length >= Math.max(2, steps.length / 50)) {
            // Logging on change leaves no repeated values and pauses of every length, or more silence than rows.
            int repeats = rows.count(row -> rows.watts[row] == rows.watts[row - 1]);
            long pauses = Arrays.stream(steps)
                    .filter(step -> step > median * 3 / 2 && step <= silence)
                    .count();
            return (repeats <= rows.size / 100 && 2 * pauses >= silences.length) || sum(silences) > sum(steps) / 2;
        }
        return fallsSilentAtStandby(rows, Math.max(ALWAYS_BRIDGED, silence));
    }

    /** A plug that reports every second while its appliance runs, and falls silent as soon as it stops. */
    private static boolean fallsSilentAtStandby(RawSamples rows, long silence) {
        int silences = 0;
        int atStandby = 0;
        for (int row = 2; row < rows.size; row++) {
            if (rows.step(row) > silence) {
                silences++;
                boolean stopped = Math.abs(rows.watts[row - 1]) <= STANDBY_WATTS
                        && Math.abs(rows.watts[row - 2]) > 2 * STANDBY_WATTS;
                atStandby += stopped ? 1 : 0;
            }
        }
        return 2 * atStandby > silences;
    }

    /** A sensor that is polled every few seconds and logged on change has steps that are multiples of that. */
    private static long pollingStep(long[] steps) {
        long shortest = quantile(steps, 0.1);
        long beat = roundInterval(shortest);
        long multiples = Arrays.stream(steps)
                .filter(step -> step >= beat / 2 && Math.abs(step - Micros.rounded(step, beat)) <= beat / 8)
                .count();
        boolean polled = steps.length >= 10 && beat < 30 * Micros.SECOND && multiples >= 0.95 * steps.length;
        return polled ? beat : Math.min(shortest, Micros.SECOND);
    }

    /** At least a second, and whole seconds unless the step is clearly between two. */
    private static long roundInterval(long step) {
        long whole = Micros.rounded(step, Micros.SECOND);
        long rounded = Math.abs(whole - step) <= step / 10 ? whole : Micros.rounded(step, Micros.SECOND / 10);
        return Math.max(Micros.SECOND, Math.min(rounded, 366 * Micros.DAY));
    }

    private static long quantile(long[] sorted, double fraction) {
        return sorted[(int) (fraction * (sorted.length - 1))];
    }

    private static double sum(long[] steps) {
        return Arrays.stream(steps).asDoubleStream().sum();
    }
}
