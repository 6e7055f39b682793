package org.loadevents.engine.fluctuation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.event.Segment;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

/** Locates the segments in which the power fluctuates, and removes the events that do not stand out from them. */
public final class PostProcessor {
    private final Settings settings;
    private final double factor;
    private final double reachSeconds;

    public PostProcessor(Settings settings) {
        this.settings = settings;
        this.factor = settings.get(Settings.FLUCTUATION_FACTOR);
        this.reachSeconds = settings.get(Settings.FLUCTUATION_REACH);
    }

    public PostProcessing judge(Signal signal, Threshold threshold, List<Event> events, Work work) {
        Frames frames = new Frames(signal, Segment.between(signal, events), settings, work.part(0.6));
        List<Verdict> verdicts =
                work.part(0.4).mapEach(events, event -> new Verdict(event, fault(signal, threshold, frames, event)));
        return new PostProcessing(verdicts, fluctuation(signal, frames));
    }

    private @Nullable Rejection fault(Signal signal, Threshold threshold, Frames frames, Event event) {
        Segment samples = Segment.of(signal, event);
        double size = Math.abs(event.deltaP());
        if (size < threshold.at(samples.first())) {
            return Rejection.BELOW_THRESHOLD;
        }
        if (isAmidFluctuation(frames, samples) && size < usualRange(signal, frames, event)) {
            return Rejection.WITHIN_FLUCTUATION;
        }
        return null;
    }

    private static boolean isAmidFluctuation(Frames frames, Segment event) {
        for (int i = frames.reaching(event.first()); i < frames.count() && frames.first(i) <= event.last(); i++) {
            if (frames.fluctuates(i)) {
                return true;
            }
        }
        return false;
    }

    /** The bound of equation 8: the mean range of the frames within reach, plus some standard deviations. */
    private double usualRange(Signal signal, Frames frames, Event event) {
        long reach = Math.round(reachSeconds * Signal.MICROS_PER_SECOND);
        int from = frames.reaching(signal.indexAt(event.startMicros() - reach));
        int lastSample = signal.indexAt(event.endMicros() + reach);
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int i = from; i < frames.count() && frames.first(i) <= lastSample; i++) {
            sum += frames.range(i);
            squares += frames.range(i) * frames.range(i);
            count++;
        }
        double mean = sum / count;
        return mean + factor * Math.sqrt(Math.max(0, squares / count - mean * mean));
    }

    /** Neighbouring fluctuating frames, joined. */
    private static List<Interval> fluctuation(Signal signal, Frames frames) {
        List<Interval> segments = new ArrayList<>();
        int next = 0;
        while (next < frames.count()) {
            int from = next++;
            if (frames.fluctuates(from)) {
                int stretchEnd = signal.stretchOf(frames.first(from)).to();
                while (next < frames.count() && frames.fluctuates(next) && frames.first(next) < stretchEnd) {
                    next++;
                }
                segments.add(
                        new Interval(signal.timeMicros(frames.first(from)), signal.timeMicros(frames.last(next - 1))));
            }
        }
        return segments;
    }
}
