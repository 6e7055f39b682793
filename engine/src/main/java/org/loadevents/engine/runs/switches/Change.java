package org.loadevents.engine.runs.switches;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.signal.Signal;

/**
 * A switch, measured between the settled levels on either side of it. Single samples would be too noisy to pair by.
 *
 * @param position its place among the changes of its stretch
 * @param before the level before it, in W
 * @param watts its size; positive for a rise
 * @param angle the phase angle of the load that switched, the same for its rise and its fall; 0 with no reactive power
 * @param noise how uncertain its size is, in W
 * @param inrush the logarithm of a rise's peak over its size; 0 with no overshoot
 * @param unrest the logarithm of how much more restless the power is on its higher side than on its lower
 * @param meanWatts the mean power during it, less the level before
 * @param ramp whether the power took its time between the levels, as a variable-speed load's does
 */
public record Change(
        Switch source,
        int position,
        Interval time,
        double before,
        double watts,
        double angle,
        double noise,
        double inrush,
        double unrest,
        double meanWatts,
        boolean ramp) {

    private static final double LEVEL_SECONDS = 30;
    private static final double SHORTEST_RAMP_SECONDS = 6;

    /** Measures switches that are in time order, inside the stretch, and do not overlap. */
    static List<Change> measured(Signal signal, Segment stretch, List<Switch> switches) {
        List<Segment> plateaus = new ArrayList<>();
        int first = stretch.first();
        for (Switch one : switches) {
            plateaus.add(new Segment(first, one.samples().first()));
            first = one.samples().last();
        }
        plateaus.add(new Segment(first, stretch.last()));
        return IntStream.range(0, switches.size())
                .mapToObj(i -> measured(signal, switches.get(i), i, plateaus))
                .toList();
    }

    private static Change measured(Signal signal, Switch source, int position, List<Segment> plateaus) {
        int start = source.samples().first();
        int end = source.samples().last();
        int reach = signal.samples(LEVEL_SECONDS);
        Segment left = new Segment(Math.max(plateaus.get(position).first(), start - reach), start);
        Segment right = new Segment(end, Math.min(plateaus.get(position + 1).last(), end + reach));
        Sorted before = values(signal::p, left);
        Sorted during = values(signal::p, source.samples());
        Sorted after = values(signal::p, right);
        double level = before.median();
        double watts = after.median() - level;
        double vars = signal.hasReactive()
                ? values(signal::q, right).median() - values(signal::q, left).median()
                : 0;
        int underWay = during.countBetween(level + 0.1 * watts, level + 0.9 * watts);
        return new Change(
                source,
                position,
                new Interval(signal.timeMicros(start), signal.timeMicros(end)),
                level,
                watts,
                watts == 0 ? 0 : Math.atan(vars / watts),
                Math.hypot(before.spread(), after.spread()),
                watts > 0 ? Math.log((Math.max(during.highest(), after.highest()) - level) / watts) : 0,
                Math.signum(watts) * new LoadNoise(signal, plateaus).stirredBy(position),
                signal.meanP(Math.min(start + 1, end), Math.max(1, end - start)) - level,
                underWay > 1 && underWay * signal.intervalSeconds() >= SHORTEST_RAMP_SECONDS);
    }

    private static Sorted values(IntToDoubleFunction power, Segment samples) {
        return Sorted.of(power, samples.first(), samples.last());
    }

    /** The part of this change that undoes another. */
    public Change asPartnerOf(Change other) {
        return new Change(source, position, time, before, -other.watts, other.angle, noise, 0, 0, -other.watts, false);
    }

    public List<Event> events() {
        return source.events();
    }

    public boolean isReported() {
        return !events().isEmpty();
    }

    /** The sample at which it starts. */
    public int start() {
        return source.samples().first();
    }

    /** The sample at which it ends. */
    public int end() {
        return source.samples().last();
    }

    public double after() {
        return before + watts;
    }

    /** The time from the start of this change to the end of a later one. */
    public double secondsTo(Change later) {
        return Seconds.between(time.startMicros(), later.time.endMicros());
    }
}
