package org.loadevents.engine.runs.loads;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.loadevents.engine.numeric.Sorted;

/**
 * One machine, or one class of loads that cannot be told apart.
 *
 * @param uses by start, and at least one
 */
public record Machine(Behaviour behaviour, List<Use> uses) {
    public Machine {
        uses = uses.stream().sorted(Comparator.comparingLong(Use::startMicros)).toList();
    }

    public Machine with(List<Use> more) {
        return new Machine(
                behaviour, Stream.concat(uses.stream(), more.stream()).toList());
    }

    public List<Draw> runs() {
        return uses.stream().flatMap(use -> use.runs().stream()).toList();
    }

    public double energyWh() {
        return uses.stream().mapToDouble(Use::energyWh).sum();
    }

    /** The median of a figure over its uses, each counted by its energy, so that a few scraps do not move it. */
    public double typicalByEnergy(ToDoubleFunction<Use> figure) {
        return Sorted.weightedMedian(uses, figure, Use::energyWh);
    }

    /** The median of a figure over its uses. */
    public double typical(ToDoubleFunction<Use> figure) {
        return Sorted.of(uses, figure).median();
    }
}
