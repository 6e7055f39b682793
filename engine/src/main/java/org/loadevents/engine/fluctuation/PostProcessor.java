package org.loadevents.engine.fluctuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

/** Locates the segments in which the power fluctuates, and removes the events that do not stand out from them. */
public final class PostProcessor {
    private static final int EVENTS_A_TASK = 256;

    private final Settings settings;
    private final double factor;
    private final double reachSeconds;
    private final boolean capsSpikes;

    public PostProcessor(Settings settings) {
        this.settings = settings;
        this.factor = settings.get(Settings.FLUCTUATION_FACTOR);
        this.capsSpikes = settings.get(Settings.CAP_SPIKES);
        this.reachSeconds = settings.get(Settings.FLUCTUATION_REACH);
    }

    public PostProcessing judge(Signal signal, Threshold threshold, List<Event> events, Work work) {
        Integer[] order = new Integer[events.size()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparing(events::get, Event.IN_TIME_ORDER));
        List<Event> inOrder = Arrays.stream(order).map(events::get).toList();
        List<Segment> samples =
                inOrder.stream().map(event -> Segment.of(signal, event)).toList();
        Frames frames = new Frames(signal, Segment.between(signal, inOrder), settings, work.part(0.6));
        SmallChanges smallChanges = new SmallChanges(signal, threshold, inOrder, samples, settings);
        Verdict[] verdicts = new Verdict[order.length];
        work.part(0.4).forRanges(order.length, EVENTS_A_TASK, (from, to) -> {
            for (int i = from; i < to; i++) {
                Rejection fault = fault(signal, threshold, frames, inOrder.get(i), samples.get(i));
                verdicts[order[i]] = new Verdict(inOrder.get(i), fault == null ? smallChanges.fault(i) : fault);
            }
        });
        return new PostProcessing(Arrays.asList(verdicts), fluctuation(signal, frames));
    }

    private @Nullable Rejection fault(Signal signal, Threshold threshold, Frames frames, Event event, Segment samples) {
        if (event.size() < threshold.at(samples.first())) {
            return Rejection.BELOW_THRESHOLD;
        }
        if (isAmidFluctuation(frames, samples) && event.size() < usualRange(signal, frames, event)) {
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
        double cap = capsSpikes ? event.size() : Double.POSITIVE_INFINITY;
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int i = from; i < frames.count() && frames.first(i) <= lastSample; i++) {
            double range = frames.range(i) < cap ? frames.range(i) : cap;
            sum += range;
            squares += range * range;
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
