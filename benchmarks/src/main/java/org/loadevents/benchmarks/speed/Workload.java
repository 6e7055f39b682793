package org.loadevents.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.loadevents.engine.signal.Signal;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** Simulated signals at 1 Hz with reactive power, the same on every run. */
public enum Workload {
    ORDINARY_DAY,
    WHITE_NOISE_DAY,
    WANDERING_DAY,
    FAST_SAWTOOTH_DAY,
    SLOW_SAWTOOTH_DAY,
    ONE_SWITCH_DAY,
    ANY_SWITCH_DAY,
    MANY_EVENTS_DAY,
    THREE_WEEKS,
    ONE_METER_36_DAYS,
    ONE_METER_360_DAYS,
    DAY_EACH_36_METERS,
    DAY_EACH_360_METERS,
    ONE_METER_20000_HOURS,
    HOUR_EACH_20000_METERS;

    static final int HOUR = 3600;
    static final int DAY = 24 * HOUR;
    static final Household HOME = Household.seeded(7);

    List<Signal> signals() {
        Random random = new Random(7);
        double[] level = {0};
        return switch (this) {
            case ORDINARY_DAY -> cut(1, DAY);
            case WHITE_NOISE_DAY -> day(second -> 40 * random.nextGaussian());
            case WANDERING_DAY -> day(second -> level[0] = 0.98 * level[0] + 15 * random.nextGaussian());
            case FAST_SAWTOOTH_DAY -> day(second -> 15.0 * (second % 20));
            case SLOW_SAWTOOTH_DAY -> day(second -> 5.0 * (second % 200));
            case ONE_SWITCH_DAY -> day(second -> second % 6 < 3 ? 0 : 500);
            case ANY_SWITCH_DAY -> day(second -> level[0] = second % 3 == 0 ? 3000 * random.nextDouble() : level[0]);
            case MANY_EVENTS_DAY -> day(second -> level[0] = second % 15 == 0 ? 3000 * random.nextDouble() : level[0]);
            case THREE_WEEKS -> cut(3, 7 * DAY);
            case ONE_METER_36_DAYS -> cut(1, 36 * DAY);
            case ONE_METER_360_DAYS -> cut(1, 360 * DAY);
            case DAY_EACH_36_METERS -> cut(36, DAY);
            case DAY_EACH_360_METERS -> cut(360, DAY);
            case ONE_METER_20000_HOURS -> cut(1, 20_000 * HOUR);
            case HOUR_EACH_20000_METERS -> cut(20_000, HOUR);
        };
    }

    /** Meters are cut from one recording, so that many short ones hold the same samples as a long one. */
    private static List<Signal> cut(int meters, int seconds) {
        Recording whole = HOME.seconds(meters * seconds);
        return IntStream.range(0, meters)
                .mapToObj(meter -> signal(
                        Arrays.copyOfRange(whole.watts(), meter * seconds, (meter + 1) * seconds),
                        Arrays.copyOfRange(whole.vars(), meter * seconds, (meter + 1) * seconds)))
                .toList();
    }

    /** A load on a base of 500 W, with 1 W of noise. */
    private static List<Signal> day(IntToDoubleFunction load) {
        Random noise = new Random(1);
        double[] watts = new double[DAY];
        double[] vars = new double[DAY];
        for (int second = 0; second < DAY; second++) {
            double power = 500 + load.applyAsDouble(second);
            watts[second] = power + noise.nextGaussian();
            vars[second] = 0.3 * power + noise.nextGaussian();
        }
        return List.of(signal(watts, vars));
    }

    private static Signal signal(double[] watts, double[] vars) {
        return Signal.regular(0, Signal.MICROS_PER_SECOND, watts, vars);
    }
}
