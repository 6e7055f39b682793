package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/** Loads drawn by rule on a base of 100 W, with their events. A time is a sample, and so a second. */
final class Scene {
    static final long SECOND = Signal.MICROS_PER_SECOND;

    private final double[] watts;
    private final double[] vars;
    private final List<int[]> transitions = new ArrayList<>();

    Scene(int seconds) {
        watts = new double[seconds];
        vars = new double[seconds];
        Arrays.fill(watts, 100);
    }

    /** A steady load whose run goes from {@code start}, the last sample before it, to {@code end}, the first after. */
    Scene block(int start, int end, double power) {
        return ramp(start, start + 1, power).ramp(end - 1, end, -power);
    }

    /** A block that also draws reactive power. */
    Scene motor(int start, int end, double power, double reactive) {
        for (int i = start + 1; i < end; i++) {
            vars[i] += reactive;
        }
        return block(start, end, power);
    }

    /** One second at six times its power, then a straight sag of 20%. */
    Scene fridge(int start, int end, double power) {
        watts[start + 1] += 6 * power;
        for (int i = start + 2; i < end; i++) {
            watts[i] += power * (1 - 0.2 * (i - start - 2) / (end - start - 3));
        }
        transitions.add(new int[] {start, start + 2});
        transitions.add(new int[] {end - 1, end});
        return this;
    }

    /** A straight change that lasts to the end of the scene. */
    Scene ramp(int start, int end, double change) {
        for (int i = start + 1; i < watts.length; i++) {
            watts[i] += change * Math.min(1, (double) (i - start) / (end - start));
        }
        transitions.add(new int[] {start, end});
        return this;
    }

    /** Forgets the event that starts at a time, as a detector that missed it would. */
    Scene missing(int start) {
        transitions.removeIf(transition -> transition[0] == start);
        return this;
    }

    double[] watts() {
        return watts;
    }

    Signal signal() {
        return Signal.regular(0, SECOND, watts, vars);
    }

    List<Event> eventsIn(Signal signal) {
        return transitions.stream()
                .map(transition -> Event.measured(signal, transition[0], transition[1], Event.Kind.STEP, 1))
                .toList();
    }

    Consumption consumption() {
        return RunFinder.find(signal(), eventsIn(signal()), Work.quiet());
    }

    /** Each run as "start-end". */
    static List<String> spans(Consumption consumption) {
        return consumption.runs().stream()
                .map(run -> run.startMicros() / SECOND + "-" + run.endMicros() / SECOND)
                .toList();
    }
}
