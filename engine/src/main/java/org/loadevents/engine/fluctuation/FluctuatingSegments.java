package org.loadevents.engine.fluctuation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;

/** Joins the fluctuating frames that start in a part of the signal into segments. No segment crosses a gap. */
record FluctuatingSegments(Signal signal, Frames frames, Segment part) {
    /** A swing or two is an incident; it takes this many frames to make fluctuation. */
    private static final int FEWEST_FRAMES = 3;

    private static final double LONGEST_CALM_SECONDS = 40;

    /** The paper's segments: neighbouring frames that meet equation 7. */
    List<Interval> published() {
        return joined(frames::fluctuates, 0, 1);
    }

    /**
     * The segments in which the power keeps moving by the smallest change or more, and no event explains it. Equation 7
     * alone would also mark the few watts of noise that most meters have.
     *
     * @param kept the final events, in time order
     */
    List<Interval> unexplained(List<Segment> kept, double floorWatts) {
        boolean[] explained = new boolean[frames.count()];
        for (Segment event : kept) {
            for (int i = frames.reaching(event.first() + 1);
                    i < frames.count() && frames.first(i) < event.last();
                    i++) {
                explained[i] = true;
            }
        }
        return joined(
                frame -> frames.range(frame) > floorWatts && frames.fluctuates(frame) && !explained[frame],
                (int) (LONGEST_CALM_SECONDS / signal.intervalSeconds()),
                FEWEST_FRAMES);
    }

    private List<Interval> joined(IntPredicate fluctuates, int mostCalmSamples, int fewestFrames) {
        List<Interval> segments = new ArrayList<>();
        int next = frames.reaching(part.first() + 1);
        while (next < frames.count() && frames.first(next) <= part.last()) {
            int from = next++;
            if (fluctuates.test(from)) {
                int stop = Math.min(
                        part.last() + 1, signal.stretchOf(frames.first(from)).to());
                int last = from;
                int count = 1;
                for (; next < frames.count() && frames.first(next) < stop; next++) {
                    if (next > last + 1 && frames.first(next) - frames.last(last) > mostCalmSamples) {
                        break;
                    }
                    if (fluctuates.test(next)) {
                        last = next;
                        count++;
                    }
                }
                if (count >= fewestFrames) {
                    segments.add(
                            new Interval(signal.timeMicros(frames.first(from)), signal.timeMicros(frames.last(last))));
                }
            }
        }
        return segments;
    }
}
