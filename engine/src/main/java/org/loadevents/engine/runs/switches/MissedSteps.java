package org.loadevents.engine.runs.switches;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.signal.Signal;

/**
 * Finds the clean steps that the events leave out. A detector drops a small change that does not last, but a run can
 * begin or end in one: a fridge stops just after another starts, a computer restarts.
 */
record MissedSteps(Signal signal, Segment plateau) {
    private static final double LEAST_WATTS = 25;
    private static final double HOLD_SECONDS = 3;
    private static final double LEVEL_SECONDS = 30;
    private static final double SHORTEST_DIP_SECONDS = 4;
    private static final double LONGEST_DIP_SECONDS = 30;

    /** How far an event that holds no change itself, such as an instant from elsewhere, may lie from its step. */
    private static final double MISPLACED_SECONDS = 10;

    /** A step may take this many sample intervals. */
    private static final int WIDTH = 2;

    /** The switches given, which are in time order, with the overlooked ones between them. */
    static List<Switch> addedTo(List<Switch> given, Signal signal, Segment stretch) {
        List<Switch> all = new ArrayList<>();
        int first = stretch.first();
        for (Switch one : given) {
            int margin = Math.abs(watts(signal, one.samples())) < LEAST_WATTS ? signal.samples(MISPLACED_SECONDS) : 0;
            all.addAll(new MissedSteps(signal, new Segment(first, one.samples().first() - margin)).steps());
            all.add(one);
            first = one.samples().last() + margin;
        }
        all.addAll(new MissedSteps(signal, new Segment(first, stretch.last())).steps());
        return all;
    }

    private List<Switch> steps() {
        List<Segment> jumps = jumps();
        List<Switch> steps = new ArrayList<>();
        for (int i = 0; i < jumps.size(); i++) {
            Segment jump = jumps.get(i);
            if (lasts(jump)
                    || (i > 0 && isDip(jumps.get(i - 1), jump))
                    || (i + 1 < jumps.size() && isDip(jump, jumps.get(i + 1)))) {
                steps.add(new Switch(jump, List.of()));
            }
        }
        return steps;
    }

    /** Where all samples just after lie clear of all just before, by far more than the calmer side moves. */
    private List<Segment> jumps() {
        List<Segment> jumps = new ArrayList<>();
        for (int i = plateau.first() + 1; i + WIDTH < plateau.last(); i++) {
            if (Math.abs(signal.p(i + WIDTH) - signal.p(i)) >= LEAST_WATTS) {
                Sorted before = before(i, HOLD_SECONDS);
                Sorted after = after(i + WIDTH, HOLD_SECONDS);
                double apart = Math.max(after.lowest() - before.highest(), before.lowest() - after.highest());
                if (apart >= LEAST_WATTS && apart > 2 * Math.min(before.range(), after.range())) {
                    boolean startsLater = Math.abs(signal.p(i + 1) - signal.p(i)) < apart / 4;
                    jumps.add(new Segment(startsLater ? i + 1 : i, i + WIDTH));
                    i += WIDTH - 1;
                }
            }
        }
        return jumps;
    }

    /** Most of the jump remains, and it stands out from how the power varies on both sides. */
    private boolean lasts(Segment jump) {
        Sorted before = before(jump.first(), LEVEL_SECONDS);
        Sorted after = after(jump.last(), LEVEL_SECONDS);
        double watts = watts(signal, jump);
        return (after.median() - before.median()) / watts > 0.8
                && Math.abs(watts) > 4 * Math.max(before.spread(), after.spread());
    }

    /** The power is lower between the two than at any time around them, as it is not between two bursts. */
    private boolean isDip(Segment fall, Segment rise) {
        double seconds = (rise.first() - fall.last()) * signal.intervalSeconds();
        if (seconds < SHORTEST_DIP_SECONDS || seconds > LONGEST_DIP_SECONDS) {
            return false;
        }
        double around = Math.min(
                before(fall.first(), LEVEL_SECONDS).lowest(),
                after(rise.last(), LEVEL_SECONDS).lowest());
        return around - Sorted.of(signal::p, fall.last(), rise.first()).median() >= LEAST_WATTS;
    }

    private Sorted before(int sample, double seconds) {
        return Sorted.of(signal::p, Math.max(plateau.first(), sample - signal.samples(seconds)), sample);
    }

    private Sorted after(int sample, double seconds) {
        return Sorted.of(signal::p, sample, Math.min(plateau.last(), sample + signal.samples(seconds)));
    }

    private static double watts(Signal signal, Segment samples) {
        return signal.p(samples.last()) - signal.p(samples.first());
    }
}
