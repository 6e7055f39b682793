package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Event;

/** The paper's selection word for word, at 1 Hz: it tries every subset, and counts afresh in each round. */
final class LiteralMdl {
    private final List<Event> events;
    private final List<List<Event>> areas = new ArrayList<>();
    /** For each area, its groups by their sorted motifs. */
    private final List<Map<List<Integer>, List<Event>>> groups = new ArrayList<>();

    LiteralMdl(List<Event> events) {
        this.events = events;
        for (Event event : events) {
            List<Event> joined = new ArrayList<>(List.of(event));
            areas.removeIf(area -> area.stream().anyMatch(event::overlaps) && joined.addAll(area));
            areas.add(joined);
        }
        for (List<Event> area : areas) {
            Map<List<Integer>, List<Event>> ofArea = new HashMap<>();
            for (List<Event> subset : disjointSubsets(area)) {
                if (!subset.isEmpty() && subset.stream().allMatch(Event::hasMotif)) {
                    ofArea.merge(
                            subset.stream().map(Event::motif).sorted().toList(),
                            subset,
                            (a, b) -> samples(a) >= samples(b) ? a : b);
                }
            }
            groups.add(ofArea);
        }
    }

    List<Event> chosen() {
        while (groups.stream().anyMatch(area -> area.size() > 1)) {
            playRound();
        }
        List<Event> chosen = new ArrayList<>();
        for (int i = 0; i < areas.size(); i++) {
            List<Event> winners = groups.get(i).values().stream().findAny().orElse(List.of());
            List<Event> rest = areas.get(i).stream()
                    .filter(event -> winners.stream().noneMatch(event::overlaps))
                    .toList();
            chosen.addAll(winners);
            chosen.addAll(Collections.max(
                    disjointSubsets(rest),
                    Comparator.<List<Event>>comparingInt(List::size)
                            .thenComparingDouble(subset ->
                                    subset.stream().mapToDouble(Event::size).sum())));
        }
        return chosen;
    }

    private void playRound() {
        List<List<Integer>> ranked = groups.stream()
                .flatMap(area -> area.keySet().stream())
                .distinct()
                .sorted(Comparator.<List<Integer>>comparingInt(
                                group -> -areasWith(group, group).size())
                        .thenComparingInt(List::size)
                        .thenComparing(this::byFirstOccurrence))
                .toList();
        for (List<Integer> first : ranked) {
            for (List<Integer> second : ranked) {
                List<Integer> shared = areasWith(first, second);
                if (!first.equals(second) && !shared.isEmpty()) {
                    List<Integer> loser = mdl(second, shared) < mdl(first, shared) ? first : second;
                    shared.forEach(area -> groups.get(area).remove(loser));
                    return;
                }
            }
        }
    }

    /** Ties go to the motifs that occur first. */
    private String byFirstOccurrence(List<Integer> group) {
        List<Integer> order = events.stream()
                .sorted(Event.IN_TIME_ORDER)
                .filter(Event::hasMotif)
                .map(Event::motif)
                .distinct()
                .toList();
        return group.stream().map(order::indexOf).sorted().toList().toString();
    }

    private List<Integer> areasWith(List<Integer> first, List<Integer> second) {
        return IntStream.range(0, areas.size())
                .filter(i -> areas.get(i).size() > 1)
                .filter(i -> groups.get(i).containsKey(first) && groups.get(i).containsKey(second))
                .boxed()
                .toList();
    }

    /** Equations 4 to 6. */
    private double mdl(List<Integer> group, List<Integer> shared) {
        double ofGroup = 0;
        for (int motif : group.stream().distinct().toList()) {
            List<Event> members =
                    events.stream().filter(event -> event.motif() == motif).toList();
            ofGroup += (double) samples(members) / members.size();
        }
        long ofAreas = (long) shared.size() * group.size();
        for (int i : shared) {
            long start =
                    areas.get(i).stream().mapToLong(Event::startMicros).min().orElseThrow();
            long end = areas.get(i).stream().mapToLong(Event::endMicros).max().orElseThrow();
            ofAreas +=
                    (end - start) / Trace.micros(1) + 1 - samples(groups.get(i).get(group));
        }
        return ofAreas + ofGroup;
    }

    private static long samples(List<Event> events) {
        return events.stream()
                .mapToLong(event -> Math.round(event.durationSeconds()) + 1)
                .sum();
    }

    private static List<List<Event>> disjointSubsets(List<Event> events) {
        return IntStream.range(0, 1 << events.size())
                .mapToObj(bits -> IntStream.range(0, events.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(events::get)
                        .toList())
                .filter(subset -> subset.stream()
                        .allMatch(a -> subset.stream().filter(a::overlaps).count() == 1))
                .toList();
    }
}
