package org.loadevents.engine.runs;

import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/** Finds what ran, when, and for how much energy, with no labels and no settings. */
public final class RunFinder {
    private RunFinder() {}

    /** The consumption that {@link Disaggregation#of} finds, for callers that need no cycles and no series. */
    public static Consumption find(Signal signal, List<Event> events, Work work) {
        return Disaggregation.of(signal, events, work).consumption();
    }
}
