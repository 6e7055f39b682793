package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Days;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

/** Finds motifs, the candidates that recur, in a context of a few days that rolls on day by day. */
public final class MotifMiner {
    private final Settings settings;

    public MotifMiner(Settings settings) {
        this.settings = settings;
    }

    /** Each candidate in each of its contexts, by context and then in time order. */
    public List<MinedCandidate> mine(List<Event> candidates, Work work) {
        List<Event> inOrder = new ArrayList<>(candidates);
        inOrder.sort(Event.IN_TIME_ORDER);
        RollingMiner miner = new RollingMiner(settings);
        List<MinedCandidate> mined = new ArrayList<>();
        int next = 0;
        while (next < inOrder.size()) {
            work.checkCancelled();
            int first = next;
            long day = Days.of(inOrder.get(first).startMicros());
            mined.addAll(miner.mine(day, inOrder.subList(first, inOrder.size())));
            while (next < inOrder.size() && Days.of(inOrder.get(next).startMicros()) == day) {
                next++;
            }
            work.part((double) (next - first) / inOrder.size()).done();
        }
        if (inOrder.isEmpty()) {
            work.done();
        }
        return mined;
    }

    /** One row for each motif that has a member in the context that decides it, by id. */
    public static List<Motif> motifsOf(List<MinedCandidate> mined) {
        Map<Integer, List<Event>> members = new TreeMap<>();
        for (MinedCandidate candidate : mined) {
            if (candidate.decidedHere() && candidate.event().hasMotif()) {
                members.computeIfAbsent(candidate.event().motif(), id -> new ArrayList<>())
                        .add(candidate.event());
            }
        }
        return members.values().stream().map(MotifMiner::motifOf).toList();
    }

    private static Motif motifOf(List<Event> members) {
        return new Motif(
                members.get(0).motif(),
                members.get(0).kind(),
                members.size(),
                mean(members, Event::deltaP),
                mean(members, Event::deltaQ),
                mean(members, Event::rangeP),
                mean(members, Event::durationSeconds));
    }

    private static double mean(List<Event> events, ToDoubleFunction<Event> figure) {
        return events.stream().mapToDouble(figure).sum() / events.size();
    }
}
