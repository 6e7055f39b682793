package org.loadevents.engine.runs.cycles;

import java.util.List;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.grouping.Bursts;
import org.loadevents.engine.runs.loads.Behaviour;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.FreeRuns;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.switches.Seconds;

/**
 * Finds the uses of heaters that a thermostat or a power control pulses: ovens, hobs, irons and dryers. A dryer's drum
 * turns between the pulses, and is part of it.
 */
final class ThermostatCycles {
    private static final double LONGEST_PAUSE_SECONDS = 8 * Seconds.PER_MINUTE;
    private static final int FEWEST_PULSES = 5;
    private static final double SHORTEST_SECONDS = 4 * Seconds.PER_MINUTE;

    /** Half the interquartile range of the logarithms of the pauses is at most this; a person's vary more. */
    private static final double WIDEST_SPREAD = 0.5;

    /** A heater that is off for less of its time is being interrupted, not regulated. */
    private static final double LEAST_PAUSE_SHARE = 0.1;

    private static final double LEAST_DRUM_WATTS = 100;
    private static final double MOST_DRUM_WATTS = 600;
    private static final double LEAST_DRYER_WATTS = 1500;

    private final FreeRuns free;
    private final Motors motors;

    ThermostatCycles(Minutes minutes, FreeRuns free, Motors motors) {
        this.free = free;
        this.motors = motors;
    }

    List<Machine> take() {
        List<Use> trains = Bursts.of(Programmes.heaters(free.all()), LONGEST_PAUSE_SECONDS).stream()
                .map(Use::of)
                .filter(ThermostatCycles::isRegulated)
                .toList();
        trains.forEach(train -> free.take(train.runs()));
        return Programmes.byHeater(trains).stream()
                .map(uses -> new Machine(Behaviour.PULSING, withDrum(uses)))
                .toList();
    }

    private static boolean isRegulated(Use use) {
        List<Draw> pulses = use.main();
        if (pulses.size() < FEWEST_PULSES || use.seconds() < SHORTEST_SECONDS) {
            return false;
        }
        Sorted pauses = Sorted.of(
                i -> Math.log(Math.max(1, pulses.get(i - 1).secondsUntil(pulses.get(i)))), 1, pulses.size() - 1);
        return pauses.spread() <= WIDEST_SPREAD && use.mainSeconds() <= (1 - LEAST_PAUSE_SHARE) * use.seconds();
    }

    private List<Use> withDrum(List<Use> uses) {
        double drum = Sorted.of(uses, motors::watts).median();
        if (drum < LEAST_DRUM_WATTS
                || drum > MOST_DRUM_WATTS
                || Sorted.of(uses, Use::watts).median() < LEAST_DRYER_WATTS) {
            return uses;
        }
        return uses.stream()
                .map(use -> motors.completed(
                        use,
                        new Segment(
                                motors.heatingMinutes(use).first(),
                                motors.extent(use, drum).last()),
                        0,
                        drum))
                .toList();
    }
}
