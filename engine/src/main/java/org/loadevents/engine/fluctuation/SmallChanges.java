package org.loadevents.engine.fluctuation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Ranks;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.signal.Threshold;

/**
 * Our additions to the post-processing. Equation 8 measures only what lies between events, so it is blind to a
 * computer whose bursts were all detected. These rules judge a small event by its surroundings; large ones pass.
 */
final class SmallChanges {
    /** The lasting shift, in smallest changes, that a small event must leave behind. */
    private static final double LASTING = 1.4;
    /** A slow wander is more often no appliance, so it must leave more. */
    private static final double LASTING_DRIFT = 2;

    private static final double DWARFED = 4;
    private static final double TOUCHING_SECONDS = 3;
    private static final double SETTLING_SECONDS = 60;
    /** An event that needs longer than this to move by the smallest change is a drift. */
    private static final double DRIFT_SECONDS = 4;

    private static final double IN_ONE_JUMP = 0.8;
    private static final Quiet BRIEF_QUIET = new Quiet(600, 10);
    /** A computer can rest for ten minutes between its bursts. */
    private static final Quiet LONG_QUIET = new Quiet(1800, 20);

    private final Signal signal;
    private final Threshold threshold;
    private final List<Event> events;
    private final List<Segment> samples;
    private final boolean mustLast;
    private final boolean sparesCleanSteps;
    private final boolean dropsSettling;
    private final double lastingSeconds;

    /** No more than so many events of a kind within so many seconds on either side. */
    private record Quiet(double seconds, int most) {}

    /** The events are in time order, and {@code samples} holds those of each. */
    SmallChanges(Signal signal, Threshold threshold, List<Event> events, List<Segment> samples, Settings settings) {
        this.signal = signal;
        this.threshold = threshold;
        this.events = events;
        this.samples = samples;
        this.mustLast = settings.get(Settings.MUST_LAST);
        this.sparesCleanSteps = settings.get(Settings.CLEAN_STEPS);
        this.dropsSettling = settings.get(Settings.DROP_SETTLING);
        this.lastingSeconds = settings.get(Settings.LASTING_TIME);
    }

    @Nullable
    Rejection fault(int index) {
        if (isLarge(index)) {
            return null;
        }
        if (dropsSettling && isSettling(index)) {
            return Rejection.SETTLING;
        }
        return !mustLast || lasts(index) ? null : Rejection.DOES_NOT_LAST;
    }

    private boolean isLarge(int index) {
        return events.get(index).size() > threshold.large();
    }

    private boolean isDrift(int index) {
        return events.get(index).size() / events.get(index).durationSeconds() < threshold.floor() / DRIFT_SECONDS;
    }

    /** A much larger event touches this one or, if this one is a drift, came shortly before it. */
    private boolean isSettling(int index) {
        return isDwarfed(index, -1, isDrift(index) ? SETTLING_SECONDS : TOUCHING_SECONDS)
                || isDwarfed(index, 1, TOUCHING_SECONDS);
    }

    /** What is more sudden than its neighbour, as a fridge beside a ramp, is no part of it. */
    private boolean isDwarfed(int index, int side, double withinSeconds) {
        Event event = events.get(index);
        for (int other = index + side; isWithin(index, other, withinSeconds); other += side) {
            Event neighbour = events.get(other);
            if (neighbour.size() > DWARFED * event.size() && pace(neighbour) > pace(event)) {
                return true;
            }
        }
        return false;
    }

    private static double pace(Event event) {
        return event.rangeP() / event.durationSeconds();
    }

    /** The shift must be there at once, so that an event gets no credit for what its neighbour did. */
    private boolean lasts(int index) {
        double needed = (isDrift(index) ? LASTING_DRIFT : LASTING) * threshold.floor();
        return shift(index, lastingSeconds / 3) > threshold.floor()
                && (shift(index, lastingSeconds) > needed || (sparesCleanSteps && isCleanStep(index)));
    }

    /** One jump, with few others like it around: a switch, where a busy computer would make many. */
    private boolean isCleanStep(int index) {
        return samples.get(index).largestJump(signal)
                        >= IN_ONE_JUMP * events.get(index).size()
                && isOneOfFew(index, BRIEF_QUIET)
                && isOneOfFew(index, LONG_QUIET);
    }

    private boolean isOneOfFew(int index, Quiet quiet) {
        double size = events.get(index).size();
        int alike = 1;
        for (int side = -1; side <= 1; side += 2) {
            for (int other = index + side; isWithin(index, other, quiet.seconds); other += side) {
                if (events.get(other).size() > size / 2 && !isLarge(other) && ++alike > quiet.most) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isWithin(int index, int other, double seconds) {
        if (other < 0 || other >= events.size()) {
            return false;
        }
        long between = events.get(Math.max(index, other)).startMicros()
                - events.get(Math.min(index, other)).endMicros();
        return between <= seconds * Signal.MICROS_PER_SECOND;
    }

    /** How far three quarters of the time after an event lie beyond three quarters of the time before it. */
    private double shift(int index, double seconds) {
        return nearQuartile(index, 1, seconds) - nearQuartile(index, -1, seconds);
    }

    /**
     * The quartile of the power on one side that is nearer to the other side. The power is turned so that the event
     * rises, and is as it would be without the large events.
     */
    private double nearQuartile(int index, int side, double seconds) {
        double[] levels = new double[signal.samples(seconds) + 1];
        double sign = Math.signum(events.get(index).deltaP());
        int at = endOf(index, side);
        Stretch stretch = signal.stretchOf(at);
        int next = index + side;
        double ofLarge = 0;
        int count = 0;
        for (; count < levels.length && at >= stretch.from() && at < stretch.to(); at += side) {
            levels[count++] = sign * (signal.p(at) - ofLarge);
            for (; next >= 0 && next < events.size() && side * (at - endOf(next, -side)) >= 0; next += side) {
                if (isLarge(next) && side * (endOf(next, side) - at) > 0) {
                    ofLarge += signal.p(endOf(next, side)) - signal.p(at);
                    at = endOf(next, side);
                }
            }
        }
        return Ranks.select(levels, count, side > 0 ? count / 4 : count - 1 - count / 4);
    }

    /** An event's first (-1) or last (1) sample. */
    private int endOf(int index, int side) {
        return side < 0 ? samples.get(index).first() : samples.get(index).last();
    }
}
