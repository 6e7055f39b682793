package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Overlaps;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/** Where candidates overlap, keeps those that describe the recording in the fewest samples. */
public final class MdlSelector {

    public MdlSelector(Settings settings) {}

    /** The chosen events and the contested areas, in time order. */
    public Selection select(Signal signal, List<MinedCandidate> mined, Work work) {
        Map<Integer, List<MinedCandidate>> byContext = new TreeMap<>();
        for (MinedCandidate candidate : mined) {
            byContext
                    .computeIfAbsent(candidate.context(), day -> new ArrayList<>())
                    .add(candidate);
        }
        List<List<MinedCandidate>> contexts = List.copyOf(byContext.values());
        List<Event> chosen = new ArrayList<>();
        List<ContestedArea> contested = new ArrayList<>();
        for (Selection day : work.map(contexts.size(), (i, share) -> decide(signal, contexts.get(i), share))) {
            chosen.addAll(day.chosen());
            contested.addAll(day.contested());
        }
        return new Selection(chosen, contested);
    }

    /** All areas of a context take part in the rounds, but only those of its own day are decided by them. */
    private static Selection decide(Signal signal, List<MinedCandidate> context, Work work) {
        context.sort(Comparator.comparing(MinedCandidate::event, Event.IN_TIME_ORDER));
        List<Event> events = context.stream().map(MinedCandidate::event).toList();
        ContextModel model = new ContextModel(events, signal.intervalMicros());
        List<Area> areas = new ArrayList<>();
        List<Area> own = new ArrayList<>();
        List<Event> chosen = new ArrayList<>();
        int first = 0;
        for (List<Event> candidates : Overlaps.areasOf(events)) {
            boolean decidedHere = context.get(first).decidedHere();
            first += candidates.size();
            if (candidates.size() > 1) {
                work.checkCancelled();
                Area area = new Area(candidates, model);
                areas.add(area);
                if (decidedHere) {
                    own.add(area);
                }
            } else if (decidedHere) {
                chosen.add(candidates.get(0));
            }
        }
        Rounds.play(areas, work);
        own.forEach(area -> chosen.addAll(area.chosen()));
        chosen.sort(Event.IN_TIME_ORDER);
        return new Selection(chosen, own.stream().map(Area::outcome).toList());
    }
}
