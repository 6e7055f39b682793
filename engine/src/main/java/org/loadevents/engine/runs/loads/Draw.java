package org.loadevents.engine.runs.loads;

import java.util.List;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.signal.Signal;

/**
 * A run before it is known whose it is: what one load drew from switching on to switching off.
 *
 * @param watts the power by which the load is known
 * @param levels its power over time, in order and without a break
 * @param changes those that switched it, in order; fewer than two if an end was hidden and had to be inferred
 */
public record Draw(Interval time, double watts, double energyWh, List<Level> levels, List<Change> changes) {
    /** A run between changes. A switched load is known by its fall, which no inrush distorts; any other by its peak. */
    public static Draw between(Signal signal, List<Change> changes, List<Level> levels) {
        Change fall = changes.get(changes.size() - 1);
        double level = 0;
        double highest = 0;
        for (Change change : changes) {
            level += change.watts();
            highest = Math.max(highest, level);
        }
        return new Draw(
                new Interval(changes.get(0).time().startMicros(), fall.time().endMicros()),
                changes.size() == 2 ? -fall.watts() : highest,
                energyWh(signal, levels),
                levels,
                changes);
    }

    /** A run that was read from the power itself. Its levels lie in one stretch, clear of the first and last sample. */
    public static Draw inferred(Signal signal, List<Level> levels, List<Change> changes) {
        Interval time = new Interval(
                signal.timeMicros(levels.get(0).from() - 1),
                signal.timeMicros(levels.get(levels.size() - 1).to()));
        return new Draw(time, Sorted.of(levels, Level::watts).median(), energyWh(signal, levels), levels, changes);
    }

    private static double energyWh(Signal signal, List<Level> levels) {
        return levels.stream().mapToDouble(level -> level.energyWh(signal)).sum();
    }

    /** Its first sample with the load on. */
    public int from() {
        return levels.get(0).from();
    }

    /** The sample after its last with the load on. */
    public int to() {
        return levels.get(levels.size() - 1).to();
    }

    public long startMicros() {
        return time.startMicros();
    }

    public long endMicros() {
        return time.endMicros();
    }

    public double seconds() {
        return time.durationSeconds();
    }

    /** The time from its end to the start of another; negative if that starts sooner. */
    public double secondsUntil(Draw later) {
        return Seconds.between(endMicros(), later.startMicros());
    }

    public double meanWatts() {
        return energyWh * Seconds.PER_HOUR / seconds();
    }

    /** Whether its power is within a share of another, either way. */
    public boolean isNear(double otherWatts, double share) {
        return Math.abs(Math.log(watts / otherWatts)) <= share;
    }

    /** Whether both its ends were seen. */
    public boolean isPaired() {
        return changes.size() >= 2;
    }

    /** The first change of a paired run. */
    public Change rise() {
        return changes.get(0);
    }

    /** The last change of a paired run. */
    public Change fall() {
        return changes.get(changes.size() - 1);
    }

    /** The phase angle of a paired run. */
    public double angle() {
        return (rise().angle() + fall().angle()) / 2;
    }
}
