package org.loadevents.engine.runs.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The power of several runs together, read from earlier samples to later ones. */
public final class CombinedPower {
    private record Step(int sample, double watts) {}

    private final List<Step> steps = new ArrayList<>();
    private int next;
    private double watts;

    public CombinedPower(List<Draw> runs) {
        for (Draw run : runs) {
            for (Level level : run.levels()) {
                steps.add(new Step(level.from(), level.watts()));
                steps.add(new Step(level.to(), -level.watts()));
            }
        }
        steps.sort(Comparator.comparingInt(Step::sample));
    }

    /** The power at a sample that is no earlier than the one asked for before, in W. */
    public double advanceTo(int sample) {
        while (next < steps.size() && steps.get(next).sample <= sample) {
            watts += steps.get(next++).watts;
        }
        return watts;
    }

    /** The highest power from here on, in W. */
    public double peak() {
        double peak = watts;
        while (next < steps.size()) {
            peak = Math.max(peak, advanceTo(steps.get(next).sample));
        }
        return peak;
    }
}
