package org.loadevents.engine.fluctuation;

import java.util.List;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Verdict;

/** A verdict on each event, in the order given, and the segments in which the power fluctuates. */
public record PostProcessing(List<Verdict> verdicts, List<Interval> fluctuation) {
    public PostProcessing {
        verdicts = List.copyOf(verdicts);
        fluctuation = List.copyOf(fluctuation);
    }
}
