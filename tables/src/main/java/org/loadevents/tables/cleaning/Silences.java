package org.loadevents.tables.cleaning;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.loadevents.tables.time.Micros;

/** Decides whether the value before a long step holds through it, or the signal has a gap there. */
final class Silences {
    private static final int DAYS_REMEMBERED = 3;
    private static final int STEPS_OF_A_RATE = 5;
    private static final int STEPS_SAMPLED = 4096;

    private final Rate rate;
    private final boolean learnsHold;
    private final NavigableMap<Long, List<Long>> stepsByDay = new TreeMap<>();
    private long lastTime = Long.MIN_VALUE;
    private long usualHold = -1;
    private long lastLongStep;
    private long lastLongStepEnd;
    private int equalSteps;

    Silences(Rate rate, InputSettings settings) {
        this.rate = rate;
        this.learnsHold = rate.hold() > rate.bridge() && settings.logging() == null;
    }

    /** Looks at the next rows, before it is asked about them. */
    void learn(RawSamples rows) {
        if (!learnsHold) {
            return;
        }
        long day = Math.floorDiv(rows.micros[0], Micros.DAY);
        stepsByDay.headMap(day - DAYS_REMEMBERED).clear();
        List<Long> steps = stepsByDay.computeIfAbsent(day, number -> new ArrayList<>());
        int stride = 1 + rows.size / STEPS_SAMPLED;
        for (int row = 0; row < rows.size; row++) {
            if (Double.isFinite(rows.watts[row])) {
                if (lastTime != Long.MIN_VALUE && row % stride == 0 && steps.size() < 2 * STEPS_SAMPLED) {
                    steps.add(rows.micros[row] - lastTime);
                }
                lastTime = rows.micros[row];
            }
        }
        usualHold = -1;
    }

    /** Whether a step of several samples, which ends at a row, is one of a slower rate that the logger was set to. */
    boolean isSlowerRate(RawSamples rows, int row, long step) {
        long time = rows.micros[row];
        equalSteps = lastLongStepEnd == time - step && isLike(lastLongStep, step) ? equalSteps + 1 : 1;
        lastLongStep = step;
        lastLongStepEnd = time;
        int equal = equalSteps;
        int others = 0;
        for (int next = row + 1; next < rows.size && equal < STEPS_OF_A_RATE && others < 2; next++) {
            if (Double.isFinite(rows.watts[next])) {
                boolean like = isLike(rows.micros[next] - time, step);
                equal += like ? 1 : 0;
                others += like ? 0 : 1;
                time = rows.micros[next];
            }
        }
        return step <= rate.slowest() + rate.slowest() / 20 && equal >= STEPS_OF_A_RATE;
    }

    /** Whether a value holds through a silence that is longer than a few missing samples. */
    boolean holds(double watts, long step) {
        if (step > rate.hold()) {
            return false;
        }
        // A logger on change may not report a value near zero for days.
        return !learnsHold || Math.abs(watts) <= Rate.STANDBY_WATTS || step <= usualHold();
    }

    /**
     * A silence far beyond the logger's usual ones is an outage all the same. A single silence of several days is
     * always one, even in a log that is otherwise sparse.
     */
    private long usualHold() {
        if (usualHold < 0) {
            long[] steps = stepsByDay.values().stream()
                    .flatMap(List::stream)
                    .mapToLong(Long::longValue)
                    .sorted()
                    .toArray();
            long usual =
                    steps.length == 0 ? 0 : Math.min(rate.hold(), steps[(int) Math.ceil(0.99 * (steps.length - 1))]);
            long second = steps.length < 2 ? 0 : Math.min(usual, steps[steps.length - 2]);
            usualHold = Math.min(30 * usual, Math.max(30 * second, Micros.DAY));
        }
        return usualHold;
    }

    private static boolean isLike(long other, long step) {
        return Math.abs(other - step) <= step / 4;
    }
}
