package org.loadevents.engine.runs.cycles;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.runs.grouping.Crowds;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.FreeRuns;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.work.Work;

/**
 * Finds the machines whose every use has several parts. Each is found by its heater, which stands out in any home, and
 * told from other heaters by what goes on around it. The most telling shape is sought first.
 */
public final class Programmes {
    /** The least power of a heating element. Motors, lamps and electronics mostly draw less. */
    static final double HEATER_WATTS = 450;

    /** How much the power of one heater differs between uses, in logarithms. */
    private static final double POWER_WIDTH = 0.04;

    private Programmes() {}

    /** Takes their runs from the free ones. {@code found} are the machines that have taken theirs. */
    public static List<Machine> take(
            Minutes minutes, List<Change> changes, List<Machine> found, FreeRuns free, Work work) {
        List<Draw> taken =
                found.stream().flatMap(machine -> machine.runs().stream()).toList();
        Motors motors = new Motors(minutes, taken, free);
        work.checkCancelled();
        List<Machine> machines = new ArrayList<>(new WashingCycles(minutes, taken, free, motors).take());
        work.checkCancelled();
        machines.addAll(new ThermostatCycles(free, motors).take());
        machines.addAll(new DishwasherCycles(minutes, changes, free, motors).take());
        return machines;
    }

    static List<Draw> heaters(List<Draw> runs) {
        return runs.stream().filter(run -> run.watts() >= HEATER_WATTS).toList();
    }

    static List<List<Use>> byHeater(List<Use> uses) {
        return Crowds.narrow(uses, use -> Math.log(use.watts()), POWER_WIDTH);
    }
}
