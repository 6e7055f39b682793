package org.loadevents.tables.cleaning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.loadevents.tables.time.Micros;

/**
 * How a logger spaced its rows, and the interval that they are brought to. All times are in microseconds.
 *
 * @param step the usual time from row to row
 * @param bridge the longest time between two readings that is only a few missing samples
 * @param hold the longest silence through which a value may hold
 * @param slowest the longest step that is no gap where the steps around it are as long
 * @param hasHourlyMeans whether means of whole hours stand among the readings
 */
record Rate(Logging logging, long step, long interval, long bridge, long hold, long slowest, boolean hasHourlyMeans) {
    static final double STANDBY_WATTS = 5;

    private static final int MOST_BRIDGED_SAMPLES = 5;
    private static final long ALWAYS_BRIDGED = 10 * Micros.SECOND;
    private static final long SLOWEST_RATE = 15 * Micros.MINUTE;
    private static final long LONGEST_HOLD = 7 * Micros.DAY;
    private static final int STEPS_OF_A_RATE = 32;

    static Rate of(Survey survey, Profile.Source source, InputSettings settings) {
        boolean hourlyMeans = source == Profile.Source.POWER && hasHourlyMeans(survey);
        long[] inOrder = IntStream.range(0, survey.sampled())
                .filter(i -> survey.step(i) > 0 && !(hourlyMeans && survey.isHourly(i)))
                .mapToLong(survey::step)
                .toArray();
        long[] steps = inOrder.length == 0 ? new long[] {Micros.SECOND} : sorted(inOrder, 0, inOrder.length);
        Logging logging = settings.logging();
        if (source == Profile.Source.PULSES || source == Profile.Source.ENERGY) {
            // A pulse comes when its energy is used up, and the energy of an interval says nothing of the next.
            logging = source == Profile.Source.PULSES ? Logging.ON_CHANGE : Logging.PERIODIC;
        } else if (logging == null) {
            logging = looksLoggedOnChange(survey, steps) ? Logging.ON_CHANGE : Logging.PERIODIC;
        }
        long step = roundStep(
                logging == Logging.PERIODIC ? fastestRate(inOrder, quantile(steps, 0.5)) : pollingStep(steps));
        Double stated = settings.intervalSeconds();
        long interval = stated == null ? Math.max(Micros.SECOND, step) : Micros.of(stated * Micros.SECOND);
        long sample = Math.max(step, interval);
        Double longestGap = settings.longestGapSeconds();
        if (longestGap != null) {
            long limit = Math.max(Micros.of(longestGap * Micros.SECOND), sample * 3 / 2);
            return new Rate(logging, step, interval, limit, limit, 0, hourlyMeans);
        }
        long bridge = Math.max(ALWAYS_BRIDGED + sample / 2, (MOST_BRIDGED_SAMPLES + 1) * sample + sample / 2);
        return logging == Logging.PERIODIC
                ? new Rate(logging, step, interval, bridge, bridge, Math.max(SLOWEST_RATE, 12 * sample), hourlyMeans)
                : new Rate(logging, step, interval, bridge, LONGEST_HOLD, 0, hourlyMeans);
    }

    /** The rate of rows that are the samples of a clean signal, so that every longer step is a gap. */
    static Rate ofSamples(Survey survey, InputSettings settings) {
        long step = IntStream.range(0, survey.sampled())
                .mapToLong(survey::step)
                .filter(micros -> micros > 0)
                .min()
                .orElse(Micros.SECOND);
        Double stated = settings.intervalSeconds();
        long interval = stated == null ? Math.max(1000, Micros.rounded(step, 1000)) : Micros.of(stated * Micros.SECOND);
        Double longestGap = settings.longestGapSeconds();
        long limit = Math.max(
                longestGap == null ? 0 : Micros.of(longestGap * Micros.SECOND), Math.max(step, interval) * 3 / 2);
        return new Rate(Logging.PERIODIC, step, interval, limit, limit, 0, false);
    }

    /** The rate of a sum of two series: as fine as the finer, and as patient as the more patient. */
    Rate with(Rate other) {
        return new Rate(
                logging == other.logging ? logging : Logging.ON_CHANGE,
                Math.min(step, other.step),
                Math.min(interval, other.interval),
                Math.max(bridge, other.bridge),
                Math.max(hold, other.hold),
                Math.max(slowest, other.slowest),
                false);
    }

    /** Whether several readings go into each sample. */
    boolean averages() {
        return step <= interval * 3 / 4;
    }

    /** Home Assistant keeps only the mean of each hour after ten days, and exports those before the readings. */
    private static boolean hasHourlyMeans(Survey survey) {
        long[] others = IntStream.range(0, survey.sampled())
                .filter(i -> !survey.isHourly(i) && survey.step(i) > 0)
                .mapToLong(survey::step)
                .sorted()
                .toArray();
        long hourly =
                IntStream.range(0, survey.sampled()).filter(survey::isHourly).count();
        if (hourly < 3 || others.length < 5) {
            return false;
        }
        long offTheMinute =
                Arrays.stream(others).filter(step -> step % Micros.MINUTE != 0).count();
        long median = quantile(others, 0.5);
        return median < 2 * Micros.MINUTE || (median < 45 * Micros.MINUTE && 2 * offTheMinute > others.length);
    }

    /** If the logger was faster for at least a tenth of its rows, that rate, so that those rows are not blurred. */
    private static long fastestRate(long[] inOrder, long median) {
        long[] rates = IntStream.range(0, inOrder.length / STEPS_OF_A_RATE)
                .mapToLong(i -> quantile(sorted(inOrder, i * STEPS_OF_A_RATE, (i + 1) * STEPS_OF_A_RATE), 0.5))
                .sorted()
                .toArray();
        return rates.length > 0 && quantile(rates, 0.1) < 0.6 * median ? quantile(rates, 0.1) : median;
    }

    private static boolean looksLoggedOnChange(Survey survey, long[] steps) {
        long median = quantile(steps, 0.5);
        long slack = Math.max(Math.max(Micros.SECOND, median / 20), Math.min(median / 2, 5 * Micros.SECOND));
        long onBeat = Arrays.stream(steps)
                .filter(step -> Math.abs(step - median) <= slack)
                .count();
        // A logger that reports each minute and also on change has rows between its beats.
        long early =
                Arrays.stream(steps).filter(step -> step < median / 2 - slack).count();
        if (onBeat < 0.6 * steps.length || early > Math.max(1, steps.length / 20)) {
            return !keepsToItsRates(survey);
        }
        long silence = 4 * Math.max(median, Micros.SECOND);
        long[] silences = Arrays.stream(steps).filter(step -> step > silence).toArray();
        if (silences.length >= Math.max(2, steps.length / 50)) {
            // Logging on change leaves no repeated values and pauses of every length, or more silence than rows.
            long repeats = IntStream.range(0, survey.sampled())
                    .filter(i -> survey.change(i) == 0)
                    .count();
            long pauses = Arrays.stream(steps)
                    .filter(step -> step > median * 3 / 2 && step <= silence)
                    .count();
            return ((repeats <= survey.sampled() / 100 && 2 * pauses >= silences.length)
                            || sum(silences) > sum(steps) / 2)
                    && !keepsToItsRates(survey);
        }
        return fallsSilentAtStandby(survey, Math.max(ALWAYS_BRIDGED, silence));
    }

    /** A logger that was set to another rate has uneven steps too, but nearly each is as long as the one before. */
    private static boolean keepsToItsRates(Survey survey) {
        long changes = IntStream.range(1, survey.sampled())
                .filter(i -> Math.abs(survey.step(i) - survey.step(i - 1)) > survey.step(i) / 4)
                .count();
        return changes <= survey.sampled() / 100 + 1 && survey.sampled() >= 2 * STEPS_OF_A_RATE;
    }

    /** A plug that reports every second while its appliance runs, and falls silent as soon as it stops. */
    private static boolean fallsSilentAtStandby(Survey survey, long silence) {
        int silences = 0;
        int atStandby = 0;
        for (int i = 1; i < survey.sampled(); i++) {
            if (survey.step(i) > silence && !survey.isHourly(i)) {
                silences++;
                double last = survey.value(i - 1);
                boolean stopped =
                        Math.abs(last) <= STANDBY_WATTS && Math.abs(last - survey.change(i - 1)) > 2 * STANDBY_WATTS;
                atStandby += stopped ? 1 : 0;
            }
        }
        return 2 * atStandby > silences;
    }

    /** A sensor that is polled every few seconds and logged on change has steps that are multiples of that. */
    private static long pollingStep(long[] steps) {
        long shortest = quantile(steps, 0.1);
        long beat = Math.max(Micros.SECOND, roundStep(shortest));
        long multiples = Arrays.stream(steps)
                .filter(step -> step >= beat / 2 && Math.abs(step - Micros.rounded(step, beat)) <= beat / 8)
                .count();
        boolean polled = steps.length >= 10 && beat < 30 * Micros.SECOND && multiples >= 0.95 * steps.length;
        return polled ? beat : Math.min(shortest, Micros.SECOND);
    }

    /** Whole minutes or seconds unless the step is clearly between two; below a second, three digits. */
    private static long roundStep(long step) {
        long minutes = Micros.rounded(step, Micros.MINUTE);
        long seconds = Micros.rounded(step, Micros.SECOND);
        if (Math.abs(minutes - step) <= step / 50) {
            return Math.min(minutes, 366 * Micros.DAY);
        }
        if (Math.abs(seconds - step) <= step / 10) {
            return seconds;
        }
        return Micros.rounded(step, step > Micros.SECOND ? Micros.SECOND / 10 : step > Micros.SECOND / 10 ? 1000 : 1);
    }

    private static long[] sorted(long[] values, int from, int to) {
        long[] copy = Arrays.copyOfRange(values, from, to);
        Arrays.sort(copy);
        return copy;
    }

    private static long quantile(long[] sorted, double fraction) {
        return sorted[(int) (fraction * (sorted.length - 1))];
    }

    private static double sum(long[] steps) {
        return Arrays.stream(steps).asDoubleStream().sum();
    }
}
