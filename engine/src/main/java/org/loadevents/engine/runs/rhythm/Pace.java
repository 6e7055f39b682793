package org.loadevents.engine.runs.rhythm;

import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.signal.Signal;

/** Whether runs follow each other as a thermostat's do, and not as a person's. Runs are given by start. */
final class Pace {
    private static final double SHORTEST_PAUSE_SECONDS = 3 * Seconds.PER_MINUTE;
    private static final double LONGEST_PAUSE_SECONDS = 4 * Seconds.PER_HOUR;
    private static final int FEWEST_RUNS = 5;

    /** The share of the runs of which both ends must have been seen. */
    private static final double LEAST_SEEN = 0.4;

    /** Half the interquartile range of the logarithms of the runs' lengths, and of the pauses', is at most this. */
    private static final double WIDEST_SPREAD = 0.7;

    private static final double EVEN_SPREAD = 0.3;

    /** The same for the logarithms of the runs' power. */
    private static final double WIDEST_POWER_SPREAD = 0.25;

    /** The pace is broken by a pause so many times the usual time from start to start. */
    private static final double BREAK = 3.5;

    /** Half of the runs must be in unbroken spells this long, or half as long as a shorter recording. */
    private static final double SPELL_SECONDS = 20 * Seconds.PER_HOUR;

    private static final double SPELL_OF_RECORDING = 0.5;
    private static final double SHORTEST_SPELL_SECONDS = 4 * Seconds.PER_HOUR;

    private Pace() {}

    /** The seconds between each run and the next, where they do not overlap. */
    static List<Double> pauses(List<Draw> runs) {
        return IntStream.range(1, runs.size())
                .mapToObj(i -> runs.get(i - 1).secondsUntil(runs.get(i)))
                .filter(pause -> pause > 0)
                .toList();
    }

    static boolean isPossible(List<Double> pauses) {
        if (pauses.isEmpty()) {
            return false;
        }
        double usual = Sorted.of(pauses, Double::doubleValue).median();
        return usual >= SHORTEST_PAUSE_SECONDS && usual <= LONGEST_PAUSE_SECONDS;
    }

    /** Whether the runs and the pauses vary so little that they cannot be two machines' mixed. */
    static boolean isEven(List<Draw> runs) {
        return spread(runs) <= EVEN_SPREAD;
    }

    private static double spread(List<Draw> runs) {
        List<Double> pauses = pauses(runs);
        return Math.max(
                Sorted.of(runs, run -> Math.log(run.seconds())).spread(),
                pauses.isEmpty() ? 0 : Sorted.of(pauses, Math::log).spread());
    }

    static boolean isKept(List<Draw> runs, Signal signal) {
        List<Double> pauses = pauses(runs);
        if (runs.size() < FEWEST_RUNS || !isPossible(pauses)) {
            return false;
        }
        return runs.stream().filter(Draw::isPaired).count() >= LEAST_SEEN * runs.size()
                && spread(runs) <= WIDEST_SPREAD
                && Sorted.of(runs, run -> Math.log(run.watts())).spread() <= WIDEST_POWER_SPREAD
                && 2 * inLongSpells(runs, pauses, signal) >= runs.size();
    }

    /** Counts in samples, so that a gap in the recording breaks no spell. */
    private static int inLongSpells(List<Draw> runs, List<Double> pauses, Signal signal) {
        double period = Sorted.of(runs, Draw::seconds).median()
                + Sorted.of(pauses, Double::doubleValue).median();
        int longestPause = signal.samples(Math.min(BREAK * period, 1.5 * LONGEST_PAUSE_SECONDS));
        double leastSeconds = Math.max(
                SHORTEST_SPELL_SECONDS,
                Math.min(SPELL_SECONDS, SPELL_OF_RECORDING * signal.size() * signal.intervalSeconds()));
        int count = 0;
        int first = 0;
        for (int i = 0; i < runs.size(); i++) {
            if (i + 1 == runs.size() || runs.get(i + 1).from() - runs.get(i).to() > longestPause) {
                double seconds = (runs.get(i).to() - runs.get(first).from()) * signal.intervalSeconds();
                count += seconds >= leastSeconds ? i + 1 - first : 0;
                first = i + 1;
            }
        }
        return count;
    }
}
