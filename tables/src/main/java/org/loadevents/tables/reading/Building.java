package org.loadevents.tables.reading;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Description;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.storage.RowStore;

/** Finds the meters that add up to a whole building, so that nothing is counted twice. */
final class Building {
    /** Meters are read a moment apart, and are not exact. */
    private static final double SLACK = 0.05;

    private static final int MOST_COMPARED = 200;

    private Building() {}

    /** Its total if there is one, or else its phases, or else all its circuits. Generation is never among them. */
    static List<MeterRules.Group> partsAmong(List<MeterRules.Group> all) {
        List<MeterRules.Group> read =
                unlessNone(all, group -> group.series().stream().anyMatch(Series::hasReadings));
        List<MeterRules.Group> loads =
                unlessNone(read, group -> group.description().direction() != Description.Direction.GENERATION);
        List<MeterRules.Group> totals = ofPart(loads, Description.Part.TOTAL);
        List<MeterRules.Group> phases = ofPart(loads, Description.Part.PHASE);
        if (!totals.isEmpty() && totals.size() < loads.size()) {
            return List.of(largest(totals));
        }
        if (phases.size() > 1) {
            // Circuits may have a phase in their name too.
            List<MeterRules.Group> mains = phases.stream()
                    .filter(group -> new ColumnName(group.name()).hasWord("main", "mains", "total", "grid"))
                    .toList();
            return mains.size() > 1 ? mains : phases;
        }
        boolean comparable = loads.size() > 1 && loads.size() <= MOST_COMPARED;
        return comparable && holdsTheOthers(largest(loads), loads) ? List.of(largest(loads)) : loads;
    }

    private static List<MeterRules.Group> ofPart(List<MeterRules.Group> all, Description.Part part) {
        return all.stream().filter(group -> group.description().part() == part).toList();
    }

    private static List<MeterRules.Group> unlessNone(List<MeterRules.Group> all, Predicate<MeterRules.Group> test) {
        return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
    }

    private static MeterRules.Group largest(List<MeterRules.Group> all) {
        return Collections.max(
                all,
                Comparator.comparingDouble(group -> Arrays.stream(firstWatts(group))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0)));
    }

    /** Whether, in the first rows, a meter is never less than the sum of the others, and moves when that does. */
    private static boolean holdsTheOthers(MeterRules.Group whole, List<MeterRules.Group> all) {
        double[] total = firstWatts(whole);
        double[] sum = new double[total.length];
        for (MeterRules.Group other : all) {
            double[] watts = firstWatts(other);
            if (watts.length != total.length) {
                return false;
            }
            for (int row = 0; !other.equals(whole) && row < sum.length; row++) {
                sum[row] += Double.isNaN(watts[row]) ? 0 : watts[row];
            }
        }
        double range =
                Arrays.stream(sum).max().orElse(0) - Arrays.stream(sum).min().orElse(0);
        long below = IntStream.range(0, sum.length)
                .filter(row -> total[row] < (1 - SLACK) * sum[row])
                .count();
        int[] steps = IntStream.range(1, sum.length)
                .filter(row -> Math.abs(sum[row] - sum[row - 1]) > SLACK * range)
                .toArray();
        long mirrored = Arrays.stream(steps)
                .filter(row -> Math.abs((total[row] - total[row - 1]) / (sum[row] - sum[row - 1]) - 1) < 0.3)
                .count();
        return below <= SLACK * sum.length && steps.length > 0 && mirrored >= 0.7 * steps.length;
    }

    private static double[] firstWatts(MeterRules.Group group) {
        RowStore store = group.parts().get(0).rows().store();
        PowerUnit unit = group.series().get(0).channel().unit();
        double factor = unit == null ? 1 : unit.factor();
        return store.blocks() == 0
                ? new double[0]
                : Arrays.stream(store.block(0).active())
                        .map(value -> value * factor)
                        .toArray();
    }
}
