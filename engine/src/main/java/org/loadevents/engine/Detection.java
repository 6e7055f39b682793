package org.loadevents.engine;

import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.fluctuation.PostProcessing;
import org.loadevents.engine.mdl.ContestedArea;

/** The events of one signal, and the steps that led to them. Every list is in time order. */
public final class Detection {
    private final List<Verdict> candidates;
    private final List<ContestedArea> contested;
    private final PostProcessing postProcessing;
    private final List<Event> events;

    Detection(List<Verdict> candidates, List<ContestedArea> contested, PostProcessing postProcessing) {
        this.candidates = List.copyOf(candidates);
        this.contested = contested;
        this.postProcessing = postProcessing;
        this.events = Verdict.kept(postProcessing.verdicts());
    }

    /** The final events. They do not overlap. */
    public List<Event> events() {
        return events;
    }

    /** The segments in which the power fluctuates. */
    public List<Interval> fluctuation() {
        return postProcessing.fluctuation();
    }

    /** What the edge detector and every window saw, with the trend filter's verdict. */
    public List<Verdict> candidates() {
        return candidates;
    }

    /** Where candidates overlapped, and what decided among them. */
    public List<ContestedArea> contested() {
        return contested;
    }

    /** The events that the MDL selector chose, with the post-processor's verdict. */
    public List<Verdict> chosen() {
        return postProcessing.verdicts();
    }
}
