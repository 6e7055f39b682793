package org.loadevents.engine.event;

import java.util.Comparator;
import org.loadevents.engine.signal.Signal;

/**
 * A transition, from the last steady sample before it to the first one after it: a row of the event table.
 *
 * @param deltaP active power at the end less that at the start, in W
 * @param deltaQ the same for reactive power, in var; NaN if it was not measured
 * @param rangeP highest less lowest active power during the event, in W
 * @param windowSeconds the window that saw the event; one sample interval for an edge
 * @param motif the recurring pattern that it belongs to, from 1, or {@link #NO_MOTIF}
 */
public record Event(
        long startMicros,
        long endMicros,
        double deltaP,
        double deltaQ,
        double rangeP,
        Kind kind,
        double windowSeconds,
        int motif) {

    public static final int NO_MOTIF = 0;

    /** By start, then end, then window. Stages sort their input by it, so that row order cannot change a result. */
    public static final Comparator<Event> IN_TIME_ORDER = (a, b) -> {
        if (a.startMicros != b.startMicros) {
            return Long.compare(a.startMicros, b.startMicros);
        }
        return a.endMicros != b.endMicros
                ? Long.compare(a.endMicros, b.endMicros)
                : Double.compare(a.windowSeconds, b.windowSeconds);
    };

    /** The paper's two kinds of event. */
    public enum Kind {
        /** Short, with level power on both sides, and so settled by Stage I; or chosen later, and no longer than 5 s. */
        STEP,
        /** Any other transition. Competes with what other windows saw at the same time. */
        LONG
    }

    public Event {
        if (endMicros < startMicros) {
            throw new IllegalArgumentException("An event cannot end before it starts.");
        }
    }

    /** Measures the event between two samples of a signal. */
    public static Event measured(Signal signal, int start, int end, Kind kind, double windowSeconds) {
        double lowest = signal.p(start);
        double highest = lowest;
        for (int i = start + 1; i <= end; i++) {
            double p = signal.p(i);
            lowest = p < lowest ? p : lowest;
            highest = p > highest ? p : highest;
        }
        return new Event(
                signal.timeMicros(start),
                signal.timeMicros(end),
                signal.p(end) - signal.p(start),
                signal.q(end) - signal.q(start),
                highest - lowest,
                kind,
                windowSeconds,
                NO_MOTIF);
    }

    public Interval interval() {
        return new Interval(startMicros, endMicros);
    }

    public double durationSeconds() {
        return interval().durationSeconds();
    }

    /** The change of active power without its sign, in W. */
    public double size() {
        return Math.abs(deltaP);
    }

    public boolean hasMotif() {
        return motif != NO_MOTIF;
    }

    /** Two events that share only an end sample do not overlap. */
    public boolean overlaps(Event other) {
        return startMicros < other.endMicros && other.startMicros < endMicros;
    }

    public Event asStep() {
        return new Event(startMicros, endMicros, deltaP, deltaQ, rangeP, Kind.STEP, windowSeconds, motif);
    }

    public Event withMotif(int newMotif) {
        return new Event(startMicros, endMicros, deltaP, deltaQ, rangeP, kind, windowSeconds, newMotif);
    }
}
