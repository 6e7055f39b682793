package org.loadevents.engine;

import java.util.List;
import java.util.function.Function;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.mdl.ContestedArea;
import org.loadevents.engine.stream.FinishedDay;

/** The events of one signal, and the steps that led to them. Every list is in time order. */
public final class Detection {
    private final List<Verdict> candidates;
    private final List<ContestedArea> contested;
    private final List<Verdict> chosen;
    private final List<Interval> fluctuation;
    private final List<Event> events;

    Detection(List<FinishedDay> days) {
        this.candidates = joined(days, FinishedDay::candidates);
        this.contested = joined(days, FinishedDay::contested);
        this.chosen = joined(days, day -> day.postProcessing().verdicts());
        this.fluctuation = joined(days, day -> day.postProcessing().fluctuation());
        this.events = Verdict.kept(chosen);
    }

    /** The final events. They do not overlap. */
    public List<Event> events() {
        return events;
    }

    /** The segments in which the power fluctuates. */
    public List<Interval> fluctuation() {
        return fluctuation;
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
        return chosen;
    }

    private static <T> List<T> joined(List<FinishedDay> days, Function<FinishedDay, List<T>> part) {
        return days.stream().flatMap(day -> part.apply(day).stream()).toList();
    }
}
