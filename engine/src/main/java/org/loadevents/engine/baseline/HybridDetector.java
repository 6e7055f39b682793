package org.loadevents.engine.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;

/**
 * The hybrid detector on one signal. A change of the moving average raises an alarm; alarms within a time limit are one
 * detection; detections are joined until the derivative comes near zero; and what a Savitzky-Golay filter smooths away
 * was fluctuation.
 */
final class HybridDetector {
    private final HybridSettings settings;
    private final Signal signal;
    private final int window;
    private final int slopeSamples;
    private final int filteredWindow;
    private final SavitzkyGolay filter;

    /** The samples over which the moving average keeps rising, or keeps falling, by enough. */
    private record Alarm(int first, int last, boolean rises) {}

    HybridDetector(HybridSettings settings, Signal signal) {
        this.settings = settings;
        this.signal = signal;
        this.window = signal.samples(settings.windowSeconds());
        this.slopeSamples = signal.samples(settings.slopeSeconds());
        this.filteredWindow = signal.samples(settings.filteredWindowSeconds());
        this.filter = new SavitzkyGolay(signal.samples(settings.filterSeconds()) / 2);
    }

    List<Event> detect(Work work) {
        List<Block> blocks = Block.cut(signal, Block.SAMPLES);
        List<Alarm> alarms = work.part(0.7).flatMap(blocks.size(), (i, unused) -> alarms(blocks.get(i)));
        List<Segment> transitions = joinedByDerivative(joinedByTimeLimit(alarms), work);
        return work.part(0.3).mapEach(transitions, this::confirmed).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private List<Alarm> alarms(Block block) {
        MovingMean mean = new MovingMean(signal::p, block, window);
        List<Alarm> alarms = new ArrayList<>();
        for (int i = Math.max(block.from(), block.stretch().from() + 1); i < block.to(); i++) {
            double change = mean.changeAt(i, window);
            if (Math.abs(change) >= settings.alarmWatts()) {
                append(alarms, new Alarm(i - 1, i, change > 0));
            }
        }
        return alarms;
    }

    /** An alarm that goes on where the last one ended, in the same direction, lengthens it. */
    private static void append(List<Alarm> alarms, Alarm next) {
        int end = alarms.size() - 1;
        if (end >= 0
                && alarms.get(end).last() == next.first()
                && alarms.get(end).rises() == next.rises()) {
            alarms.set(end, new Alarm(alarms.get(end).first(), next.last(), next.rises()));
        } else {
            alarms.add(next);
        }
    }

    private List<Segment> joinedByTimeLimit(List<Alarm> alarms) {
        // An alarm may go on from one block into the next.
        List<Alarm> whole = new ArrayList<>();
        alarms.forEach(alarm -> append(whole, alarm));
        List<Segment> joined = new ArrayList<>();
        for (Alarm alarm : whole) {
            Segment next = trimmed(new Segment(alarm.first(), alarm.last()));
            int end = joined.size() - 1;
            if (end >= 0 && isWithinTimeLimit(joined.get(end), next)) {
                joined.set(end, new Segment(joined.get(end).first(), next.last()));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }

    /** From the last change of one to the first change of the other, with no gap between them. */
    private boolean isWithinTimeLimit(Segment earlier, Segment later) {
        return (later.first() + 1 - earlier.last()) * signal.intervalSeconds() <= settings.timeLimitSeconds()
                && later.first() < signal.stretchOf(earlier.last()).to();
    }

    /** Follows each detection both ways for as long as the power keeps its direction, and takes in those it meets. */
    private List<Segment> joinedByDerivative(List<Segment> detections, Work work) {
        int reach = signal.samples(settings.reachSeconds());
        List<Segment> transitions = new ArrayList<>();
        int taken = 0;
        int next = 0;
        while (next < detections.size()) {
            work.checkCancelled();
            Segment detection = detections.get(next++);
            Stretch stretch = signal.stretchOf(detection.first());
            double direction = Math.signum(Transitions.change(signal, detection));
            int first = detection.first();
            int earliest = Math.max(Math.max(taken, stretch.from()), first - reach);
            while (first > earliest && moves(Math.max(stretch.from(), first - slopeSamples), first, direction)) {
                first--;
            }
            int last = detection.last();
            int latest = Math.min(stretch.to() - 1, last + reach);
            while (last < latest && moves(last, Math.min(stretch.to() - 1, last + slopeSamples), direction)) {
                last++;
                if (next < detections.size() && detections.get(next).first() < last) {
                    last = detections.get(next++).last();
                }
            }
            transitions.add(trimmed(new Segment(first, last)));
            taken = last;
        }
        return transitions;
    }

    private boolean moves(int from, int to, double direction) {
        double flat = settings.flatWattsPerSecond() * slopeSamples * signal.intervalSeconds();
        return direction * (signal.p(to) - signal.p(from)) > flat;
    }

    private Optional<Event> confirmed(Segment transition) {
        double change = Transitions.change(signal, transition);
        return Math.abs(change) >= settings.minChangeWatts() && survivesFilter(transition, Math.signum(change))
                ? Optional.of(Transitions.measured(signal, transition, window))
                : Optional.empty();
    }

    /** Whether the filtered power, too, raises an alarm in this direction during the transition. */
    private boolean survivesFilter(Segment transition, double direction) {
        Stretch stretch = signal.stretchOf(transition.first());
        Block block = new Block(stretch, transition.first() + 1, transition.last() + 1);
        MovingMean smoothed = new MovingMean(i -> filter.at(signal, stretch, i), block, filteredWindow);
        for (int i = block.from(); i < block.to(); i++) {
            if (direction * smoothed.changeAt(i, filteredWindow) >= settings.alarmWatts()) {
                return true;
            }
        }
        return false;
    }

    private Segment trimmed(Segment seen) {
        return Transitions.trimmed(signal, seen, settings.trimWatts());
    }
}
