package org.loadevents.engine.fluctuation;

import org.jspecify.annotations.Nullable;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;

/**
 * Our rule in place of equation 8: a change must stand out from the swings around it, and the longer it holds, the less
 * it needs to. Equation 8 measures only what lies between events, so it is blind to a computer whose bursts were all
 * detected; and it knows no time, so it removes a lamp that stays on beside them. Here the swings leave out only the
 * large events, so a thermostat does not hide itself however often it switches.
 */
final class HoldingRule {
    /** The default fluctuation factor, at which the bars ask for as many swings as they say. */
    private static final double USUAL_FACTOR = 3;

    /** A kettle or a hob need hold only for a second reading. */
    private static final Bar MOMENT = new Bar(4.6, 0.9);

    private static final double MOMENT_SECONDS = 1;

    /** A pump that runs for some seconds must be well clear of the swings. */
    private static final Bar BRIEF = new Bar(0.75, 2.7);

    private static final double BRIEF_SECONDS = 5;

    /** A lamp that stays on may be smaller than the swings. */
    private static final Bar LASTING = new Bar(1.05, 0.6);

    /** A lasting change must be there from the start, so that an event gets no credit for what its neighbour did. */
    private static final Bar FROM_THE_START = new Bar(1.3, 0);

    private static final double IN_ONE_JUMP = 0.8;

    /** A time is quiet for a step if few frames swing by this share of its size. */
    private static final double RIVAL = 0.6;

    private static final double FEW_RIVALS = 0.08;

    private final Signal signal;
    private final Threshold threshold;
    private final Neighbourhood events;
    private final double lastingSeconds;
    private final double swingWeight;
    private final boolean capsSpikes;
    private final boolean sparesCleanSteps;

    /** What a held change must exceed: so many smallest changes, plus so many mean swings. */
    private record Bar(double smallestChanges, double swings) {}

    HoldingRule(Signal signal, Threshold threshold, Neighbourhood events, Settings settings) {
        this.signal = signal;
        this.threshold = threshold;
        this.events = events;
        this.lastingSeconds = settings.get(Settings.LASTING_TIME);
        this.capsSpikes = settings.get(Settings.CAP_SPIKES);
        this.sparesCleanSteps = settings.get(Settings.CLEAN_STEPS);
        // Where readings lie further apart than a frame is long, the changes between them are spread over more time.
        double share = Math.min(1, settings.get(Settings.FRAME_SAMPLES) / signal.intervalSeconds());
        this.swingWeight = share * settings.get(Settings.FLUCTUATION_FACTOR) / USUAL_FACTOR;
    }

    @Nullable
    Rejection fault(int index, Swings swings) {
        Event event = events.event(index);
        double cap = capsSpikes ? Math.min(event.size(), threshold.large()) : Double.POSITIVE_INFINITY;
        double swing = swingWeight * swings.mean(cap);
        if (clears(MOMENT, events.heldChange(index, MOMENT_SECONDS), swing)
                || clears(BRIEF, events.heldChange(index, BRIEF_SECONDS), swing)) {
            return null;
        }
        double atFirst = events.heldChange(index, lastingSeconds / 3);
        if (atFirst <= threshold.floor()) {
            return Rejection.DOES_NOT_LAST;
        }
        double lasting = events.heldChange(index, lastingSeconds);
        if ((clears(FROM_THE_START, atFirst, swing) && clears(LASTING, lasting, swing)) || isCleanStep(index, swings)) {
            return null;
        }
        return lasting > threshold.floor() ? Rejection.WITHIN_FLUCTUATION : Rejection.DOES_NOT_LAST;
    }

    private boolean clears(Bar bar, double heldWatts, double swingWatts) {
        return heldWatts > bar.smallestChanges * threshold.floor() + bar.swings * swingWatts;
    }

    /** One jump, with few swings like it around: a switch, where a busy computer would make many. */
    private boolean isCleanStep(int index, Swings swings) {
        double size = events.event(index).size();
        return sparesCleanSteps
                && events.samples(index).largestJump(signal) > IN_ONE_JUMP * size
                && swingWeight * swings.shareAbove(RIVAL * size) < FEW_RIVALS;
    }
}
