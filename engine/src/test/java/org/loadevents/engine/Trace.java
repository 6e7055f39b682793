package org.loadevents.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;

/** Draws a signal for a test, one sample a second, so that an index is also a time in seconds. */
public final class Trace {
    private final List<Double> watts = new ArrayList<>();

    private Trace() {}

    /** Starts with one sample at this level. */
    public static Trace at(double level) {
        Trace trace = new Trace();
        trace.watts.add(level);
        return trace;
    }

    public Trace hold(int seconds) {
        return ramp(0, seconds);
    }

    public Trace step(double change) {
        return ramp(change, 1);
    }

    public Trace ramp(double change, int seconds) {
        return curve(change, seconds, x -> x);
    }

    /** The shape maps the share of the time that has passed to the share of the change. */
    public Trace curve(double change, int seconds, DoubleUnaryOperator shape) {
        double from = watts.get(watts.size() - 1);
        for (int i = 1; i <= seconds; i++) {
            watts.add(from + change * shape.applyAsDouble((double) i / seconds));
        }
        return this;
    }

    /** On for so many samples, and off again. */
    public Trace pulse(double change, int seconds) {
        return step(change).hold(seconds - 1).step(-change);
    }

    /** Adds to every sample so far. */
    public Trace plus(IntToDoubleFunction extra) {
        for (int i = 0; i < watts.size(); i++) {
            watts.set(i, watts.get(i) + extra.applyAsDouble(i));
        }
        return this;
    }

    public Trace noise(double sigma) {
        Random random = new Random(1);
        return plus(i -> sigma * random.nextGaussian());
    }

    public double[] watts() {
        return watts.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public Signal signal() {
        return Signal.of(watts());
    }

    public static long micros(double seconds) {
        return Math.round(seconds * Signal.MICROS_PER_SECOND);
    }

    /** Events as "start-end" in seconds. */
    public static List<String> spans(List<Event> events) {
        return events.stream()
                .map(event -> event.startMicros() / micros(1) + "-" + event.endMicros() / micros(1))
                .toList();
    }

    /** A candidate that needs no signal. */
    public static Event candidate(long startSeconds, long endSeconds, double deltaP) {
        return new Event(
                micros(startSeconds),
                micros(endSeconds),
                deltaP,
                Double.NaN,
                Math.abs(deltaP),
                Event.Kind.LONG,
                5,
                Event.NO_MOTIF);
    }
}
