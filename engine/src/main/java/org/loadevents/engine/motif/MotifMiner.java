package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

/** Finds motifs, the candidates that recur, in a context of a few days that rolls on day by day. */
public final class MotifMiner {
    /** Wandering grows with the root of time: by this, 2 W a second at the end of 25 s, and 1 W at the end of 100 s. */
    private static final double WANDER_WATTS = 20;

    private final ToDoubleFunction<Event> screeningCost;
    private final int contextDays;
    private final int fewestMembers;
    private final double bandwidth;

    public MotifMiner(Settings settings) {
        this.screeningCost =
                settings.get(Settings.FULLEST_MEMBER) ? MotifMiner::lengthLessChange : Event::durationSeconds;
        this.contextDays = settings.get(Settings.CONTEXT_DAYS);
        this.fewestMembers = settings.get(Settings.MIN_MOTIF_SIZE);
        this.bandwidth = settings.get(Settings.BANDWIDTH);
    }

    /** Each candidate in each of its contexts, by context and then in time order. */
    public List<MinedCandidate> mine(List<Event> candidates, Work work) {
        List<Day> days = Day.of(candidates, screeningCost, work.part(0.2));
        // The first days have too few before them, so they share the context that ends with the last of them.
        int[] lastDays = IntStream.range(0, days.size())
                .filter(day -> day + 1 == days.size() || days.get(day + 1).number() > contextDays)
                .toArray();
        List<Context> contexts = work.part(0.7).map(lastDays.length, (i, unused) -> contextUpTo(lastDays[i], days));
        MotifIds ids = new MotifIds(bandwidth, fewestMembers);
        List<int[]> motifs = contexts.stream().map(ids::assign).toList();
        return work.part(0.1)
                .flatMap(contexts.size(), (i, unused) -> contexts.get(i).mined(motifs.get(i)));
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

    /**
     * The paper retains the shortest member, which also prefers a ramp with its ends cut off. By this cost a longer one
     * is better if it shows more change than the power could wander in the time that it adds.
     */
    private static double lengthLessChange(Event event) {
        return WANDER_WATTS * Math.sqrt(event.durationSeconds()) - event.size();
    }

    private Context contextUpTo(int last, List<Day> days) {
        int lastDay = days.get(last).number();
        int first = last;
        while (first > 0 && days.get(first - 1).number() > lastDay - contextDays) {
            first--;
        }
        return new Context(days.subList(first, last + 1), lastDay <= contextDays, bandwidth);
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
