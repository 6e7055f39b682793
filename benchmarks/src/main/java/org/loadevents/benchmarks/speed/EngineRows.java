package org.loadevents.benchmarks.speed;

import static org.loadevents.benchmarks.speed.Workload.DAY_EACH_360_METERS;
import static org.loadevents.benchmarks.speed.Workload.DAY_EACH_36_METERS;
import static org.loadevents.benchmarks.speed.Workload.HOUR_EACH_20000_METERS;
import static org.loadevents.benchmarks.speed.Workload.ONE_METER_20000_HOURS;
import static org.loadevents.benchmarks.speed.Workload.ONE_METER_360_DAYS;
import static org.loadevents.benchmarks.speed.Workload.ONE_METER_36_DAYS;

import java.util.List;
import org.loadevents.engine.signal.Signal;

/** The measures of the pipeline alone, on signals that are in memory. */
record EngineRows(Jmh jmh, Results results) {
    void floor(List<Source> sources) {
        for (Source source : sources) {
            results.ratio(
                    "Engine: `" + source.name() + "`, against a fixed-threshold edge detector",
                    jmh.seconds("pipeline", source),
                    jmh.seconds("floor", source));
        }
    }

    void growth() {
        compare("360 days, against 36", ONE_METER_360_DAYS, ONE_METER_36_DAYS);
        compare("360 meters of a day each, against 36", DAY_EACH_360_METERS, DAY_EACH_36_METERS);
    }

    void hardDays() {
        hardDay("white noise of 40 W", Workload.WHITE_NOISE_DAY);
        hardDay("wandering by 15 W a second", Workload.WANDERING_DAY);
        hardDay("a 20 s sawtooth", Workload.FAST_SAWTOOTH_DAY);
        hardDay("a 200 s sawtooth", Workload.SLOW_SAWTOOTH_DAY);
        hardDay("one load switching every 3 s", Workload.ONE_SWITCH_DAY);
        hardDay("a switch to a random level every 3 s", Workload.ANY_SWITCH_DAY);
        // The threshold takes a switch every 3 s for noise. These stay events, and so reach the motifs.
        hardDay("a switch to a random level every 15 s", Workload.MANY_EVENTS_DAY);
    }

    void cores() {
        twoThreads("one meter of 360 days", ONE_METER_360_DAYS);
        twoThreads("360 meters of a day each", DAY_EACH_360_METERS);
    }

    void fleet() {
        compare(
                "20,000 meters of an hour each, against one with the same samples",
                HOUR_EACH_20000_METERS,
                ONE_METER_20000_HOURS);
    }

    /** The seconds that a year takes on two threads. */
    double yearSeconds() {
        return jmh.seconds(ONE_METER_360_DAYS, 2) * 365 / 360;
    }

    private void hardDay(String what, Workload day) {
        compare("a day of " + what + ", against an ordinary day", day, Workload.ORDINARY_DAY);
    }

    private void compare(String measure, Workload workload, Workload against) {
        results.ratio("Engine: " + measure, jmh.seconds(workload, 1), jmh.seconds(against, 1));
    }

    private void twoThreads(String what, Workload workload) {
        double two = jmh.seconds(workload, 2);
        double one = jmh.seconds(workload, 1);
        List<Signal> signals = workload.signals();
        boolean same = WorkloadBenchmark.detect(signals, 2).equals(WorkloadBenchmark.detect(signals, 1));
        results.speedUp("Engine: " + what + ", two threads against one", two, one, same);
    }
}
