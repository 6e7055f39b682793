package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;

/**
 * Gives an appliance that switches during another's ramp an event of its own. Events do not overlap, so the ramp
 * becomes the parts before and after it. That costs two more events, which pays for a large jump, and for a small one
 * only if it is a step that the context knows.
 */
final class RampSplitter {
    private static final int FEWEST_SAMPLES = 6;
    private static final double SHORTEST_SECONDS = 8;

    private static final double KNOWN_STEP_WATTS = 60;
    private static final double ANY_STEP_WATTS = 200;

    /** A compressor may open or close its own ramp with a jump of up to this size. */
    private static final double OWN_JUMP_WATTS = 500;

    /** A jump that makes up this share of the whole change is a step, and the rest only drift beside it. */
    private static final double MOST_OF_IT = 0.6;

    /** What is left of a ramp is an event only above this size. */
    private static final double SMALLEST_PART_WATTS = 40;

    private final Signal signal;
    private final StepSizes known;

    RampSplitter(Signal signal, StepSizes known) {
        this.signal = signal;
        this.known = known;
    }

    /** The event itself, or its parts in time order. */
    List<Event> split(Event event) {
        if (event.kind() == Event.Kind.STEP || event.durationSeconds() < SHORTEST_SECONDS) {
            return List.of(event);
        }
        Segment ramp = Segment.of(signal, event);
        List<Jump> jumps = ramp.size() < FEWEST_SAMPLES ? List.of() : Jump.in(signal, ramp);
        List<Event> parts = new ArrayList<>();
        int at = ramp.first();
        for (Jump jump : jumps) {
            if (isSwitch(jump, jumps, event, ramp)) {
                addPart(parts, at, jump.start(), event);
                parts.add(Event.measured(signal, jump.start(), jump.end(), Event.Kind.STEP, signal.intervalSeconds())
                        .withMotif(known.motifOf(jump.change())));
                at = jump.end();
            }
        }
        if (parts.isEmpty()) {
            return List.of(event);
        }
        addPart(parts, at, ramp.last(), event);
        return parts;
    }

    /** Jumps that have others like them in the ramp are its stairs, or the bursts of a computer. */
    private boolean isSwitch(Jump jump, List<Jump> all, Event event, Segment ramp) {
        boolean withRamp = jump.change() * event.deltaP() > 0;
        if (withRamp && jump.size() > MOST_OF_IT * event.size()) {
            return true;
        }
        long alike = all.stream()
                .filter(other -> other.size() > jump.size() / 2 && other.size() < jump.size() * 2)
                .limit(3)
                .count();
        if (jump.size() > OWN_JUMP_WATTS) {
            return alike <= 2;
        }
        boolean opensOrCloses = withRamp && !(isPart(ramp.first(), jump.start()) && isPart(jump.end(), ramp.last()));
        double least = known.motifOf(jump.change()) == Event.NO_MOTIF ? ANY_STEP_WATTS : KNOWN_STEP_WATTS;
        return alike == 1 && !opensOrCloses && jump.size() > least;
    }

    private void addPart(List<Event> parts, int start, int end, Event ramp) {
        if (isPart(start, end)) {
            parts.add(Event.measured(signal, start, end, Event.Kind.LONG, ramp.windowSeconds()));
        }
    }

    private boolean isPart(int start, int end) {
        return Math.abs(signal.p(end) - signal.p(start)) > SMALLEST_PART_WATTS;
    }
}
