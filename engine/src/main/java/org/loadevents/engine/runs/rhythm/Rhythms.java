package org.loadevents.engine.runs.rhythm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.grouping.Crowds;
import org.loadevents.engine.runs.loads.Behaviour;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.FreeRuns;
import org.loadevents.engine.runs.loads.Level;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.work.Work;

/**
 * Finds the machines that switch on and off by themselves, day and night. Each crowd of runs that are alike in power and
 * length is followed through the whole recording, and is a machine if it keeps its pace.
 */
public final class Rhythms {
    /** The runs that can be a small compressor's. */
    private static final double LEAST_WATTS = 25;

    private static final double MOST_WATTS = 500;
    private static final double SHORTEST_SECONDS = 2 * Seconds.PER_MINUTE;
    private static final double LONGEST_SECONDS = 3 * Seconds.PER_HOUR;

    /** A crowd holds the runs within one and a half such cells of its middle, in logarithms. */
    private static final double POWER_CELL = 0.1;

    private static final double DURATION_CELL = 0.3;

    private static final int MOST_CROWDS = 8;
    private static final int FEWEST_RUNS = 4;

    /** The first round learns from the crowd, and each later one from the one before. */
    private static final int ROUNDS = 3;

    /**
     * A run or pause so many times shorter than the median teaches nothing. It comes from another load, and each round would take in more of those.
     */
    private static final double SCRAP = 4;

    /** The share of runs and pauses that are like none seen, as after a door was left open or a defrost. */
    private static final double UNUSUAL = 0.04;

    /** Beside a second compressor of the same power, an unusual run is more likely the other's. */
    private static final double UNUSUAL_BESIDE_TWIN = 1e-8;

    /** There is a second one if this share of the runs have another of their power overlapping them. */
    private static final double OVERLAPPED = 0.12;

    private static final double SAME_POWER = 0.15;
    private static final double CORE_DURATION_WIDTH = 0.08;
    private static final double CORE_POWER_WIDTH = 0.03;

    private record Cell(long power, long duration) {}

    private final Minutes minutes;
    private final FreeRuns free;
    private final Work work;
    private final List<Machine> found = new ArrayList<>();
    private List<Change> changes;
    private Background background;

    private Rhythms(Minutes minutes, List<Change> changes, FreeRuns free, Work work) {
        this.minutes = minutes;
        this.changes = changes;
        this.free = free;
        this.work = work;
        this.background = new Background(minutes, List.of());
    }

    /** Takes their runs from the free ones, and drops any other run that had one of their changes for an end. */
    public static List<Machine> take(Minutes minutes, List<Change> changes, FreeRuns free, Work work) {
        return new Rhythms(minutes, changes, free, work).take();
    }

    private List<Machine> take() {
        Set<Integer> tried = new HashSet<>();
        for (int i = 0; i < MOST_CROWDS; i++) {
            List<Draw> crowd = largestCrowd(free.all().stream()
                    .filter(run -> couldBeCompressor(run) && !tried.contains(run.from()))
                    .toList());
            crowd.forEach(run -> tried.add(run.from()));
            List<Draw> runs = followed(crowd, ROUNDS, UNUSUAL);
            if (!runs.isEmpty() && !Pace.isEven(runs) && hasTwin(runs)) {
                runs = followed(core(crowd), 1, UNUSUAL_BESIDE_TWIN);
            }
            if (Pace.isKept(runs, minutes.signal())) {
                accept(runs);
            }
        }
        return found;
    }

    /** The most of a crowd's runs that have one length and one start. */
    private static List<Draw> core(List<Draw> crowd) {
        return Crowds.of(crowd, run -> Math.log(run.seconds()), CORE_DURATION_WIDTH).stream()
                .flatMap(some -> Crowds.of(some, run -> Math.log(run.rise().watts()), CORE_POWER_WIDTH).stream())
                .max(Comparator.comparingInt(List::size))
                .orElse(crowd);
    }

    private boolean hasTwin(List<Draw> runs) {
        double watts = Sorted.of(runs, Draw::watts).median();
        Set<Change> used = changesOf(runs);
        NavigableMap<Integer, Draw> byStart = new TreeMap<>();
        runs.forEach(run -> byStart.put(run.from(), run));
        long overlapping = free.all().stream()
                .filter(run -> couldBeCompressor(run) && run.isNear(watts, SAME_POWER))
                .filter(run -> run.changes().stream().noneMatch(used::contains))
                .filter(run -> {
                    Map.Entry<Integer, Draw> before = byStart.lowerEntry(run.to());
                    return before != null && before.getValue().to() > run.from();
                })
                .count();
        return overlapping >= Math.max(FEWEST_RUNS, OVERLAPPED * runs.size());
    }

    private static Set<Change> changesOf(List<Draw> runs) {
        return runs.stream().flatMap(run -> run.changes().stream()).collect(Collectors.toSet());
    }

    private static boolean couldBeCompressor(Draw run) {
        return run.changes().size() == 2
                && run.watts() >= LEAST_WATTS
                && run.watts() <= MOST_WATTS
                && run.seconds() >= SHORTEST_SECONDS
                && run.seconds() <= LONGEST_SECONDS;
    }

    /** Long runs count for more, because a day has room for fewer of them. */
    private static List<Draw> largestCrowd(List<Draw> runs) {
        Map<Cell, Double> weights = new LinkedHashMap<>();
        for (Draw run : runs) {
            cellsAround(run).forEach(cell -> weights.merge(cell, Math.sqrt(run.seconds()), Double::sum));
        }
        return weights.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(best -> runs.stream()
                        .filter(run -> cellsAround(run).anyMatch(best.getKey()::equals))
                        .toList())
                .orElse(List.of());
    }

    private static Stream<Cell> cellsAround(Draw run) {
        long power = Math.round(Math.log(run.watts()) / POWER_CELL);
        long duration = Math.round(Math.log(run.seconds()) / DURATION_CELL);
        return IntStream.range(0, 9).mapToObj(i -> new Cell(power + i / 3 - 1, duration + i % 3 - 1));
    }

    /** The runs of the machine that a crowd is of; none if it has no pace to follow. */
    private List<Draw> followed(List<Draw> crowd, int rounds, double unusual) {
        List<Draw> pairs = free.all();
        Map<List<Change>, Draw> byChanges = new HashMap<>();
        pairs.forEach(run -> byChanges.put(run.changes(), run));
        List<Draw> runs = crowd;
        for (int round = 0; round < rounds; round++) {
            work.checkCancelled();
            List<Draw> examples = runs.stream().filter(Draw::isPaired).toList();
            List<Double> pauses = Pace.pauses(runs);
            if (examples.size() < FEWEST_RUNS || !Pace.isPossible(pauses)) {
                return List.of();
            }
            RhythmModel model = new RhythmModel(
                    new EdgeEvidence(examples.stream().map(Draw::rise).toList(), changes, background),
                    new EdgeEvidence(examples.stream().map(Draw::fall).toList(), changes, background),
                    durations(examples.stream().map(Draw::seconds).toList(), unusual),
                    durations(pauses, unusual),
                    pairs,
                    background);
            double watts = Sorted.of(examples, Draw::meanWatts).median();
            runs = minutes.signal().stretches().stream()
                    .flatMap(stretch -> model.spans(stretch).stream())
                    .flatMap(span -> run(model, span, watts, byChanges).stream())
                    .toList();
        }
        return runs;
    }

    private Durations durations(List<Double> seconds, double unusual) {
        double shortest = Sorted.of(seconds, Double::doubleValue).median() / SCRAP;
        return new Durations(
                seconds.stream()
                        .filter(length -> length >= shortest)
                        .map(length -> length / minutes.seconds())
                        .toList(),
                unusual);
    }

    /** The run that the pairing measured, if there is one; otherwise one at the machine's usual power. */
    private Optional<Draw> run(
            RhythmModel model, RhythmModel.Span span, double watts, Map<List<Change>, Draw> byChanges) {
        List<Change> ends = Stream.concat(model.rise(span).stream(), model.fall(span).stream())
                .toList();
        if (byChanges.containsKey(ends)) {
            return Optional.of(byChanges.get(ends));
        }
        int from = model.rise(span).map(Change::start).orElse(minutes.middle(span.on())) + 1;
        int to = model.fall(span).map(Change::end).orElse(minutes.middle(span.off()));
        return to > from
                ? Optional.of(Draw.inferred(minutes.signal(), List.of(new Level(from, to, watts)), ends))
                : Optional.empty();
    }

    private void accept(List<Draw> runs) {
        Set<Change> used = changesOf(runs);
        free.take(free.all().stream()
                .filter(run -> run.changes().stream().anyMatch(used::contains))
                .toList());
        changes = changes.stream().filter(change -> !used.contains(change)).toList();
        found.add(new Machine(
                Behaviour.RHYTHM, runs.stream().map(run -> Use.of(List.of(run))).toList()));
        background = new Background(
                minutes,
                found.stream().flatMap(machine -> machine.runs().stream()).toList());
    }
}
