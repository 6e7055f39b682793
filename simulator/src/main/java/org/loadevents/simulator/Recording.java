package org.loadevents.simulator;

import java.util.List;

/** What a household's meter recorded once a second, and what really happened. The arrays are not copied. */
public final class Recording {
    private final double[] watts;
    private final double[] vars;
    private final List<TrueEvent> events;
    private final List<TrueRun> runs;

    Recording(double[] watts, double[] vars, List<TrueEvent> events, List<TrueRun> runs) {
        this.watts = watts;
        this.vars = vars;
        this.events = List.copyOf(events);
        this.runs = List.copyOf(runs);
    }

    /** Active power, to 0.1 W. */
    public double[] watts() {
        return watts;
    }

    /** Reactive power, to 0.1 var. */
    public double[] vars() {
        return vars;
    }

    /** By start. Those of different appliances can overlap, as when a lamp is switched during a ramp. */
    public List<TrueEvent> events() {
        return events;
    }

    /** By start. A run that the recording cuts short is not listed. */
    public List<TrueRun> runs() {
        return runs;
    }
}
