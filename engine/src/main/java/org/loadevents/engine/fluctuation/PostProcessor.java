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
import org.loadevents.engine.internal.Days;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

/**
 * Locates the segments in which the power fluctuates, and removes the events that do not stand out from them. It works
 * day by day, and no verdict depends on the events of a later day, which are not settled until that day is over.
 */
public final class PostProcessor {
    /** Events of the day before matter for as long as the rules reach, and for this long besides. */
    private static final double SPARE_SECONDS = 600;

    private final Settings settings;
    private final long reachMicros;
    private final long memoryMicros;
    private final boolean mustLast;
    private final boolean dropsSettling;

    /** A day's samples. Its own events are those from one index up to another; those from {@code known} on matter. */
    private record Day(Segment samples, int known, int from, int to) {}

    public PostProcessor(Settings settings) {
        double reachSeconds = settings.get(Settings.FLUCTUATION_REACH);
        this.settings = settings;
        this.reachMicros = Math.round(reachSeconds * Signal.MICROS_PER_SECOND);
        this.memoryMicros = Math.round(
                (reachSeconds + settings.get(Settings.LASTING_TIME) + SPARE_SECONDS) * Signal.MICROS_PER_SECOND);
        this.mustLast = settings.get(Settings.MUST_LAST);
        this.dropsSettling = settings.get(Settings.DROP_SETTLING);
    }

    public PostProcessing judge(Signal signal, Threshold threshold, List<Event> events, Work work) {
        Integer[] order = new Integer[events.size()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparing(events::get, Event.IN_TIME_ORDER));
        List<Event> inOrder = Arrays.stream(order).map(events::get).toList();
        List<Day> days = daysOf(signal, inOrder);
        Verdict[] verdicts = new Verdict[order.length];
        List<Interval> fluctuation = new ArrayList<>();
        int next = 0;
        for (PostProcessing day :
                work.map(days.size(), (i, unused) -> judge(signal, threshold, inOrder, days.get(i)))) {
            for (Verdict verdict : day.verdicts()) {
                verdicts[order[next++]] = verdict;
            }
            fluctuation.addAll(day.fluctuation());
        }
        return new PostProcessing(Arrays.asList(verdicts), fluctuation);
    }

    private List<Day> daysOf(Signal signal, List<Event> inOrder) {
        List<Day> days = new ArrayList<>();
        int known = 0;
        int to = 0;
        int first = 0;
        while (first < signal.size()) {
            long startMicros = Days.startOf(Days.of(signal.timeMicros(first)));
            int end = Days.firstSampleFrom(signal, startMicros + Days.MICROS);
            int from = to;
            while (to < inOrder.size()
                    && (end == signal.size() || inOrder.get(to).startMicros() < startMicros + Days.MICROS)) {
                to++;
            }
            while (known < from && inOrder.get(known).endMicros() < startMicros - memoryMicros) {
                known++;
            }
            days.add(new Day(new Segment(first, end - 1), known, from, to));
            first = end;
        }
        return days;
    }

    private PostProcessing judge(Signal signal, Threshold threshold, List<Event> inOrder, Day day) {
        Neighbourhood events = new Neighbourhood(signal, inOrder.subList(day.known, day.to), threshold.large());
        List<Segment> leftOut = events.samplesOf(index -> !mustLast || events.isLarge(index));
        Frames frames = new Frames(signal, withinReach(signal, day.samples), leftOut, settings);
        HoldingRule holding = new HoldingRule(signal, threshold, events, settings);
        SettlingRule settling = new SettlingRule(events, threshold.floor());
        List<Verdict> verdicts = new ArrayList<>();
        List<Segment> kept = new ArrayList<>();
        for (int i = day.from - day.known; i < day.to - day.known; i++) {
            Event event = events.event(i);
            Rejection fault;
            if (event.size() < threshold.at(events.samples(i).first())) {
                fault = Rejection.BELOW_THRESHOLD;
            } else if (dropsSettling && settling.appliesTo(i)) {
                fault = Rejection.SETTLING;
            } else {
                Swings swings = Swings.around(signal, frames, event, reachMicros);
                fault = mustLast ? holding.fault(i, swings) : faultByEquation8(event, events.samples(i), swings);
            }
            verdicts.add(new Verdict(event, fault));
            if (fault == null) {
                kept.add(events.samples(i));
            }
        }
        FluctuatingSegments segments = new FluctuatingSegments(signal, frames, day.samples);
        return new PostProcessing(
                verdicts, mustLast ? segments.unexplained(kept, threshold.floor()) : segments.published());
    }

    private Segment withinReach(Signal signal, Segment day) {
        return new Segment(
                Days.firstSampleFrom(signal, signal.timeMicros(day.first()) - memoryMicros),
                Days.firstSampleFrom(signal, signal.timeMicros(day.last()) + memoryMicros + 1) - 1);
    }

    private @Nullable Rejection faultByEquation8(Event event, Segment samples, Swings swings) {
        double cap = settings.get(Settings.CAP_SPIKES) ? event.size() : Double.POSITIVE_INFINITY;
        boolean within = swings.frames().fluctuateAt(samples)
                && event.size() < swings.bound(settings.get(Settings.FLUCTUATION_FACTOR), cap);
        return within ? Rejection.WITHIN_FLUCTUATION : null;
    }
}
