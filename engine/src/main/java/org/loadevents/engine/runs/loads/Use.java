package org.loadevents.engine.runs.loads;

import java.util.List;
import java.util.stream.Stream;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.switches.Seconds;

/**
 * A cycle before it is known whose it is: runs that belong together.
 *
 * @param main the runs of the part that the machine is known by, such as its heater; by start, and at least one
 * @param others the runs of its other parts
 */
public record Use(List<Draw> main, List<Draw> others) {
    public static Use of(List<Draw> main) {
        return new Use(main, List.of());
    }

    public Use with(List<Draw> more) {
        return new Use(main, Stream.concat(others.stream(), more.stream()).toList());
    }

    public List<Draw> runs() {
        return Stream.concat(main.stream(), others.stream()).toList();
    }

    public long startMicros() {
        return runs().stream().mapToLong(Draw::startMicros).min().orElseThrow();
    }

    public long endMicros() {
        return runs().stream().mapToLong(Draw::endMicros).max().orElseThrow();
    }

    /** The sample after its last with any part on. */
    public int to() {
        return runs().stream().mapToInt(Draw::to).max().orElseThrow();
    }

    public double seconds() {
        return Seconds.between(startMicros(), endMicros());
    }

    public double energyWh() {
        return runs().stream().mapToDouble(Draw::energyWh).sum();
    }

    /** The power of its main part: that of the run in the middle by power, with each counted by its duration. */
    public double watts() {
        return Sorted.weightedMedian(main, Draw::watts, Draw::seconds);
    }

    /** How long its main part was on. */
    public double mainSeconds() {
        return main.stream().mapToDouble(Draw::seconds).sum();
    }

    public Draw first() {
        return main.get(0);
    }

    public Draw last() {
        return main.get(main.size() - 1);
    }
}
