package org.loadevents.engine.stream;

import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.fluctuation.PostProcessing;
import org.loadevents.engine.mdl.ContestedArea;

/**
 * What was found in one day, which no later sample can change. Every list is in time order.
 *
 * @param samples how many samples the day has
 * @param candidates what the edge detector and every window saw, with the trend filter's verdict
 * @param contested where candidates overlapped, and what decided among them
 * @param postProcessing the verdict on each chosen event, and the segments in which the power fluctuates
 */
public record FinishedDay(
        int samples, List<Verdict> candidates, List<ContestedArea> contested, PostProcessing postProcessing) {
    public FinishedDay {
        candidates = List.copyOf(candidates);
        contested = List.copyOf(contested);
    }

    /** The final events that start in this day. They overlap neither one another nor those of other days. */
    public List<Event> events() {
        return Verdict.kept(postProcessing.verdicts());
    }
}
