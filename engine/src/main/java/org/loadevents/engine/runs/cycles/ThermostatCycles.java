package org.loadevents.engine.runs.cycles;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.grouping.Bursts;
import org.loadevents.engine.runs.loads.Behaviour;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.FreeRuns;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.switches.Seconds;

/**
 * Finds the uses of heaters that a thermostat or a power control pulses: ovens, hobs, irons and dryers. A dryer's drum
 * turns between the pulses, and is part of it.
 */
final class ThermostatCycles {
    private static final double LONGEST_PAUSE_SECONDS = 8 * Seconds.PER_MINUTE;
    private static final int FEWEST_PULSES = 5;

    /** A microwave on low power pulses too, but seldom for so long. */
    private static final double SHORTEST_SECONDS = 8 * Seconds.PER_MINUTE;

    /** Half the interquartile range of the logarithms of the pauses is at most this; a person's vary more. */
    private static final double WIDEST_SPREAD = 0.5;

    /** A heater that is off for less of its time is being interrupted, not regulated. */
    private static final double LEAST_PAUSE_SHARE = 0.1;

    private static final double LEAST_DRUM_WATTS = 100;
    private static final double MOST_DRUM_WATTS = 600;
    private static final double LEAST_DRYER_WATTS = 1500;

    /** No socket gives more, so a home has few such loads, and every run of the heater's power is its own. */
    private static final double OWN_CIRCUIT_WATTS = 3500;

    private static final double SAME_HEATER = 0.16;

    private final FreeRuns free;
    private final Motors motors;

    ThermostatCycles(FreeRuns free, Motors motors) {
        this.free = free;
        this.motors = motors;
    }

    List<Machine> take() {
        List<Use> trains = Bursts.of(Programmes.heaters(free.all()), LONGEST_PAUSE_SECONDS).stream()
                .map(Use::of)
                .filter(ThermostatCycles::isRegulated)
                .toList();
        trains.forEach(train -> free.take(train.runs()));
        return Programmes.byHeater(trains).stream().map(this::machine).toList();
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

    private List<Use> withStrays(List<Use> uses) {
        double heater = Sorted.of(uses, Use::watts).median();
        if (heater < OWN_CIRCUIT_WATTS) {
            return uses;
        }
        List<Draw> strays = free.all().stream()
                .filter(run -> run.isNear(heater, SAME_HEATER))
                .toList();
        free.take(strays);
        List<Draw> all = Stream.concat(strays.stream(), uses.stream().flatMap(use -> use.main().stream()))
                .sorted(Comparator.comparingInt(Draw::from))
                .toList();
        return Bursts.ofOneLoad(all, LONGEST_PAUSE_SECONDS).stream()
                .map(Use::of)
                .toList();
    }

    private Machine machine(List<Use> trains) {
        double drum = Sorted.of(trains, motors::watts).median();
        List<Use> uses = withStrays(trains);
        boolean hasDrum = drum >= LEAST_DRUM_WATTS
                && drum <= MOST_DRUM_WATTS
                && Sorted.of(trains, Use::watts).median() >= LEAST_DRYER_WATTS;
        return new Machine(
                Behaviour.PULSING,
                hasDrum ? uses.stream().map(use -> withDrum(use, drum)).toList() : uses);
    }

    /** The drum starts with the heater, and turns on after it to cool the load. */
    private Use withDrum(Use use, double drum) {
        Segment extent = new Segment(
                motors.heatingMinutes(use).first(), motors.extent(use, drum).last());
        return motors.withMotor(
                use, extent, motors.floorAround(extent), drum, run -> run.isNear(drum, 2 * SAME_HEATER));
    }
}
