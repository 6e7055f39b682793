package org.loadevents.engine.runs.loads;

import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.signal.Signal;

/** A load's mean power over the samples from one index to before another. */
public record Level(int from, int to, double watts) {
    public double energyWh(Signal signal) {
        return watts * (to - from) * signal.intervalSeconds() / Seconds.PER_HOUR;
    }
}
