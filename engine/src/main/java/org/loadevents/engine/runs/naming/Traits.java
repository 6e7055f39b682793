package org.loadevents.engine.runs.naming;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.loads.Behaviour;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.signal.Signal;

/**
 * What can be measured of a machine. Figures of one use are the medians over its uses.
 *
 * @param watts the power of its main part, such as its heater or its compressor
 * @param onMinutes how long that part is on in one use
 * @param useMinutes how long a use lasts, with all its parts and pauses
 * @param switchings how often the main part comes on in one use
 * @param motorWatts the mean power of its other parts over a use
 * @param periodMinutes from the start of one use to that of the next; 0 if there is one use
 * @param variety half the interquartile range of the logarithms of the uses' lengths
 * @param ramps whether most of its runs begin or end gradually, as no heater's do
 */
record Traits(
        Behaviour behaviour,
        int uses,
        double recordedDays,
        double watts,
        double onMinutes,
        double useMinutes,
        double switchings,
        double motorWatts,
        double periodMinutes,
        double variety,
        boolean ramps) {

    private static final double RAMP_SECONDS = 20;

    static Traits of(Machine machine, Signal signal) {
        List<Use> uses = machine.uses();
        return new Traits(
                machine.behaviour(),
                uses.size(),
                signal.size() * signal.intervalSeconds() / Seconds.PER_DAY,
                typical(machine, Use::watts),
                typical(machine, Use::mainSeconds) / Seconds.PER_MINUTE,
                typical(machine, Use::seconds) / Seconds.PER_MINUTE,
                typical(machine, use -> use.main().size()),
                typical(machine, Traits::motorWatts),
                periodSeconds(uses) / Seconds.PER_MINUTE,
                Sorted.of(uses, use -> Math.log(use.seconds())).spread(),
                typical(machine, use -> slowestSwitchSeconds(use.first()))
                        > RAMP_SECONDS + 2 * signal.intervalSeconds());
    }

    /** A programme's row also holds the scraps of uses that were seen in part; a plain row's uses are all whole. */
    private static double typical(Machine machine, ToDoubleFunction<Use> figure) {
        boolean isWhole = machine.behaviour() == Behaviour.PLAIN || machine.behaviour() == Behaviour.RHYTHM;
        return isWhole ? machine.typical(figure) : machine.typicalByEnergy(figure);
    }

    private static double motorWatts(Use use) {
        return use.others().stream().mapToDouble(Draw::energyWh).sum() * Seconds.PER_HOUR / use.seconds();
    }

    private static double periodSeconds(List<Use> uses) {
        IntToDoubleFunction sinceLast =
                i -> Seconds.between(uses.get(i - 1).startMicros(), uses.get(i).startMicros());
        return uses.size() < 2 ? 0 : Sorted.of(sinceLast, 1, uses.size() - 1).median();
    }

    private static double slowestSwitchSeconds(Draw run) {
        return run.changes().stream()
                .mapToDouble(change -> change.time().durationSeconds())
                .max()
                .orElse(0);
    }
}
