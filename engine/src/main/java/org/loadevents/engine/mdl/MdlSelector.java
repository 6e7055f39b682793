package org.loadevents.engine.mdl;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Overlaps;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/** Where candidates overlap, keeps those that describe the recording in the fewest samples. */
public final class MdlSelector {
    private static final double BRIEF_SECONDS = 5;

    private final boolean keepsWholeTransitions;

    public MdlSelector(Settings settings) {
        this.keepsWholeTransitions = settings.get(Settings.WHOLE_TRANSITIONS);
    }

    /** The chosen events and the contested areas, in time order. */
    public Selection select(Signal signal, List<MinedCandidate> mined, Work work) {
        List<List<MinedCandidate>> contexts = List.copyOf(mined.stream()
                .collect(groupingBy(MinedCandidate::context, TreeMap::new, toCollection(ArrayList::new)))
                .values());
        return joined(work.map(contexts.size(), (i, share) -> decide(signal, contexts.get(i), share)));
    }

    /** All areas of a context take part in the rounds, but only those of its own day are decided by them. */
    private Selection decide(Signal signal, List<MinedCandidate> context, Work work) {
        context.sort(Comparator.comparing(MinedCandidate::event, Event.IN_TIME_ORDER));
        List<Event> events = context.stream().map(MinedCandidate::event).toList();
        ContextModel model = new ContextModel(events, signal.intervalMicros());
        List<Area> areas = new ArrayList<>();
        List<Supplier<Selection>> own = new ArrayList<>();
        int first = 0;
        for (List<Event> candidates : Overlaps.areasOf(events)) {
            boolean decidedHere = context.get(first).decidedHere();
            first += candidates.size();
            if (candidates.size() > 1) {
                work.checkCancelled();
                Area area = new Area(candidates, model);
                areas.add(area);
                if (decidedHere) {
                    own.add(() -> area.outcome(keepsWholeTransitions));
                }
            } else if (decidedHere) {
                own.add(() -> new Selection(candidates, List.of()));
            }
        }
        Rounds.play(areas, work);
        Selection selection = joined(own.stream().map(Supplier::get).toList());
        List<Event> chosen = keepsWholeTransitions ? revised(signal, selection.chosen(), events) : selection.chosen();
        return new Selection(
                chosen.stream().map(event -> settled(signal, event)).toList(), selection.contested());
    }

    /** One event for each transition, also where no candidate offered that. */
    private static List<Event> revised(Signal signal, List<Event> chosen, List<Event> context) {
        StepSizes known = new StepSizes(context);
        RampSplitter splitter = new RampSplitter(signal, known);
        List<Event> revised = new ArrayList<>();
        new PieceJoiner(signal, known).joined(chosen).forEach(event -> revised.addAll(splitter.split(event)));
        return revised;
    }

    /** A brief candidate was held back in case it belonged to a ramp. If it is chosen, it was a step after all. */
    private static Event settled(Signal signal, Event event) {
        boolean brief = event.durationSeconds() <= Math.max(BRIEF_SECONDS, signal.intervalSeconds());
        return brief ? event.asStep() : event;
    }

    private static Selection joined(List<Selection> parts) {
        List<Event> chosen = new ArrayList<>();
        List<ContestedArea> contested = new ArrayList<>();
        for (Selection part : parts) {
            chosen.addAll(part.chosen());
            contested.addAll(part.contested());
        }
        return new Selection(chosen, contested);
    }
}
