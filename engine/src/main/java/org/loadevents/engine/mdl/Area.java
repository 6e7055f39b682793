package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.internal.Timeline;

/** Candidates that overlap, directly or through one another, and the motif groups that can explain them. */
final class Area {
    /** Groups multiply with the candidates. Past this many, those that cover the least are dropped on the way. */
    static final int MOST_GROUPS = 64;

    private final List<Event> candidates;
    private final Interval interval;
    private final int samples;
    private final Map<MotifGroup, Chain> standing = new LinkedHashMap<>();
    private final int groups;
    private Chain rival = Chain.EMPTY;
    private double chosenLength = Double.NaN;
    private double rivalLength = Double.NaN;

    /** The candidates are in time order. Their groups join those that the context already has. */
    Area(List<Event> candidates, ContextModel model) {
        this.candidates = candidates;
        long end = candidates.stream().mapToLong(Event::endMicros).max().orElseThrow();
        this.interval = new Interval(candidates.get(0).startMicros(), end);
        this.samples = model.samplesIn(interval);
        // Where a group fits an area in two ways, the one that covers more stands for it.
        for (Chain chain : chains(model)) {
            standing.merge(model.groupOf(chain), chain, (a, b) -> b.worth() > a.worth() ? b : a);
        }
        this.groups = standing.size();
    }

    /** The groups that have lost no round here. */
    Iterable<MotifGroup> standing() {
        return standing.keySet();
    }

    boolean has(MotifGroup group) {
        return standing.containsKey(group);
    }

    boolean isDecided() {
        return standing.size() <= 1;
    }

    /** This area's term of equation 5: the samples that the group leaves as they are, and a symbol for each event. */
    double lengthGiven(MotifGroup group) {
        Chain chain = standing.getOrDefault(group, Chain.EMPTY);
        return samples - chain.worth() + chain.count();
    }

    void eliminate(MotifGroup loser, double winnerLength, double loserLength) {
        rival = Objects.requireNonNull(standing.remove(loser));
        chosenLength = winnerLength;
        rivalLength = loserLength;
    }

    /** The winning group's events, and as many of the others as overlap neither those nor one another. */
    Selection outcome(boolean keepsWholeTransitions) {
        Timeline chosen = new Timeline();
        winner().events().forEach(chosen::add);
        List<Event> leftover = new ArrayList<>(candidates);
        leftover.removeIf(candidate -> !chosen.overlapping(candidate).isEmpty());
        MostEvents.among(leftover).forEach(chosen::add);
        boolean overruled = keepsWholeTransitions && WholeTransitions.restore(chosen, candidates);
        ContestedArea contest = new ContestedArea(
                interval,
                candidates.size(),
                groups,
                motifsOf(winner()),
                chosenLength,
                motifsOf(rival),
                rivalLength,
                overruled);
        return new Selection(chosen.events(), List.of(contest));
    }

    private Chain winner() {
        return standing.isEmpty() ? Chain.EMPTY : standing.values().iterator().next();
    }

    private static List<Integer> motifsOf(Chain chain) {
        return Arrays.stream(chain.motifs()).boxed().toList();
    }

    /** Every choice of motif members that do not overlap, each worth the samples that it covers. */
    private List<Chain> chains(ContextModel model) {
        List<Chain> chains = new ArrayList<>();
        for (Event event : candidates) {
            if (event.hasMotif()) {
                int covered = model.samplesIn(event.interval());
                int known = chains.size();
                for (int i = 0; i < known; i++) {
                    if (chains.get(i).endsBefore(event)) {
                        chains.add(chains.get(i).then(event, covered));
                    }
                }
                chains.add(Chain.EMPTY.then(event, covered));
                if (chains.size() > MOST_GROUPS) {
                    chains.sort((a, b) -> Double.compare(a.count() - a.worth(), b.count() - b.worth()));
                    chains.subList(MOST_GROUPS, chains.size()).clear();
                }
            }
        }
        return chains;
    }
}
