package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.loadevents.engine.score.Score;
import org.loadevents.engine.signal.Signal;

/**
 * How well found runs agree with true ones. Runs match one to one, nearest first, if both ends are within 10 s.
 *
 * @param matches credit 1 for each run that has a match, and so run F1
 * @param energies one for each true appliance, largest first
 */
public record RunScore(Score matches, List<Energy> energies) {
    private static final long TOLERANCE_MICROS = 10 * Signal.MICROS_PER_SECOND;

    /**
     * How much of one true appliance's energy was found.
     *
     * @param matchedWh the energy of the found runs that match its runs
     * @param matchedTrueWh the true energy of those of its runs that have a match
     */
    public record Energy(String appliance, double trueWh, double matchedWh, double matchedTrueWh) {
        /** Relative to the true energy; negative if too little was found. */
        public double error() {
            return matchedWh / trueWh - 1;
        }

        /** The same over the runs that have a match, which leaves out what missed runs cost; NaN if none has. */
        public double errorWhereMatched() {
            return matchedWh / matchedTrueWh - 1;
        }
    }

    private record Match(int found, int truth, long distance) {}

    public RunScore {
        energies = List.copyOf(energies);
    }

    /** Either list may be in any order. */
    public static RunScore of(List<Run> found, List<Run> truth) {
        double[] foundCredit = new double[found.size()];
        double[] trueCredit = new double[truth.size()];
        double[] matchedWh = new double[truth.size()];
        for (Match match : nearestFirst(found, truth)) {
            if (foundCredit[match.found] == 0 && trueCredit[match.truth] == 0) {
                foundCredit[match.found] = 1;
                trueCredit[match.truth] = 1;
                matchedWh[match.truth] = found.get(match.found).energyWh();
            }
        }
        Map<String, Energy> energies = new TreeMap<>();
        for (int i = 0; i < truth.size(); i++) {
            Run run = truth.get(i);
            energies.merge(
                    run.appliance(),
                    new Energy(run.appliance(), run.energyWh(), matchedWh[i], trueCredit[i] * run.energyWh()),
                    (a, b) -> new Energy(
                            a.appliance,
                            a.trueWh + b.trueWh,
                            a.matchedWh + b.matchedWh,
                            a.matchedTrueWh + b.matchedTrueWh));
        }
        return new RunScore(
                new Score(
                        Arrays.stream(foundCredit).boxed().toList(),
                        Arrays.stream(trueCredit).boxed().toList()),
                energies.values().stream()
                        .sorted(Comparator.comparingDouble(Energy::trueWh).reversed())
                        .toList());
    }

    private static List<Match> nearestFirst(List<Run> found, List<Run> truth) {
        TreeMap<Long, List<Integer>> byStart = new TreeMap<>();
        IntStream.range(0, truth.size())
                .forEach(t -> byStart.computeIfAbsent(truth.get(t).startMicros(), start -> new ArrayList<>())
                        .add(t));
        List<Match> matches = new ArrayList<>();
        for (int f = 0; f < found.size(); f++) {
            Run run = found.get(f);
            long start = run.startMicros();
            for (List<Integer> near : byStart.subMap(start - TOLERANCE_MICROS, true, start + TOLERANCE_MICROS, true)
                    .values()) {
                for (int t : near) {
                    long atEnd = Math.abs(truth.get(t).endMicros() - run.endMicros());
                    if (atEnd <= TOLERANCE_MICROS) {
                        matches.add(
                                new Match(f, t, atEnd + Math.abs(truth.get(t).startMicros() - start)));
                    }
                }
            }
        }
        matches.sort(Comparator.comparingLong(Match::distance));
        return matches;
    }
}
