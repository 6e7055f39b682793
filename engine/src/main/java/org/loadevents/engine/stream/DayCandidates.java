package org.loadevents.engine.stream;

import java.util.List;
import org.loadevents.engine.edge.EdgeDetector;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.trend.TrendFilter;
import org.loadevents.engine.window.WindowDetector;
import org.loadevents.engine.work.Work;

/**
 * The first half of figure 4 of the paper. It needs nothing from other days, so days can go through it side by side.
 *
 * @param verdicts the trend filter's, on the candidates of the whole slice, in time order
 */
record DayCandidates(DaySlice slice, Threshold threshold, List<Verdict> verdicts) {

    static DayCandidates in(DaySlice slice, Settings settings, Work work) {
        Signal signal = slice.signal();
        Threshold threshold = Threshold.adaptedTo(signal, settings, work);
        List<Event> edges = new EdgeDetector(settings).detect(signal, threshold, work);
        List<Event> seen = new WindowDetector(settings).detect(signal, threshold, edges, work);
        return new DayCandidates(slice, threshold, new TrendFilter(settings).judge(signal, seen, work));
    }
}
