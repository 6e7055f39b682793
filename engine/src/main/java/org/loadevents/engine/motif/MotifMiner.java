package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.Comparator;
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
    /** The paper's screening. It suits windows that overshoot, but also prefers a ramp with its ends cut off. */
    private static final Comparator<Event> SHORTEST_FIRST =
            Comparator.comparingLong(event -> event.endMicros() - event.startMicros());
    /** Ours: a longer member is better if it shows more than 2 W of change for each second that it adds. */
    private static final Comparator<Event> FULLEST_FIRST =
            Comparator.comparingDouble(event -> 2 * event.durationSeconds() - event.size());

    private final Comparator<Event> preferredFirst;
    private final int contextDays;
    private final int fewestMembers;
    private final double bandwidth;

    public MotifMiner(Settings settings) {
        this.preferredFirst = settings.get(Settings.FULLEST_MEMBER) ? FULLEST_FIRST : SHORTEST_FIRST;
        this.contextDays = settings.get(Settings.CONTEXT_DAYS);
        this.fewestMembers = settings.get(Settings.MIN_MOTIF_SIZE);
        this.bandwidth = settings.get(Settings.BANDWIDTH);
    }

    /** Each candidate in each of its contexts, by context and then in time order. */
    public List<MinedCandidate> mine(List<Event> candidates, Work work) {
        List<Day> days = Day.of(candidates);
        List<List<Signature>> signatures = work.part(0.1)
                .map(
                        days.size(),
                        (day, unused) -> days.get(day).events().stream()
                                .map(Signature::of)
                                .toList());
        // The first days have too few before them, so they share the context that ends with the last of them.
        int[] lastDays = IntStream.range(0, days.size())
                .filter(day -> day + 1 == days.size() || days.get(day + 1).number() > contextDays)
                .toArray();
        List<Context> contexts =
                work.part(0.8).map(lastDays.length, (i, unused) -> contextUpTo(lastDays[i], days, signatures));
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

    private Context contextUpTo(int last, List<Day> days, List<List<Signature>> signatures) {
        int lastDay = days.get(last).number();
        List<Event> events = new ArrayList<>();
        List<Signature> points = new ArrayList<>();
        for (int day = Math.max(0, last - contextDays + 1); day <= last; day++) {
            if (days.get(day).number() > lastDay - contextDays) {
                events.addAll(days.get(day).events());
                points.addAll(signatures.get(day));
            }
        }
        int firstDecided = lastDay <= contextDays
                ? 0
                : events.size() - days.get(last).events().size();
        return new Context(lastDay, events, firstDecided, MeanShift.cluster(points, bandwidth), preferredFirst);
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
