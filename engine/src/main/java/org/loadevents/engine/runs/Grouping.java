package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts runs into loads, by cutting wherever few runs lie between two crowds of them. */
final class Grouping {
    /** How much one load varies: in phase angle, and in the logarithms of power and of duration. */
    private static final double ANGLE_WIDTH = 0.08;

    private static final double POWER_WIDTH = 0.05;
    private static final double VARIABLE_POWER_WIDTH = 0.3;
    private static final double DURATION_WIDTH = 0.15;

    /** Half the interquartile range of one load's power is at most this many widths. */
    private static final double WIDEST_SPREAD = 2;

    /** Runs of one power come from several loads if this share of them starts while another is under way. */
    private static final double OVERLAPPING_SHARE = 0.05;

    private static final int FEWEST_OF_USUAL_DURATION = 10;

    private static final int BINS_PER_WIDTH = 3;
    private static final int KERNEL_BINS = 3 * BINS_PER_WIDTH;

    private Grouping() {}

    static List<List<Measured>> loads(List<Measured> runs) {
        Map<Boolean, List<Measured>> byVariable = runs.stream()
                .collect(Collectors.partitioningBy(run -> run.spell().isVariable()));
        List<List<Measured>> byPower = new ArrayList<>();
        byVariable.forEach((variable, some) -> {
            double width = variable ? VARIABLE_POWER_WIDTH : POWER_WIDTH;
            crowds(some, Measured::logPower, width).forEach(crowd -> byPower.addAll(bands(crowd, width)));
        });
        return byPower.stream()
                .flatMap(some -> crowds(some, Measured::angle, ANGLE_WIDTH).stream())
                .flatMap(some -> byDurationIfSeveral(some).stream())
                .toList();
    }

    /** A busy house fills the valleys. A crowd too wide for one load is cut where its middle half is thinnest. */
    private static List<List<Measured>> bands(List<Measured> runs, double width) {
        Sorted powers = Sorted.of(runs, Measured::logPower);
        if (powers.spread() <= WIDEST_SPREAD * width) {
            return List.of(runs);
        }
        double cut = IntStream.rangeClosed(-KERNEL_BINS, KERNEL_BINS)
                .mapToObj(step -> powers.midhinge() + powers.spread() * step / (KERNEL_BINS + 1))
                .min(Comparator.comparingInt(power -> powers.countBetween(power - width, power + width)))
                .orElseThrow();
        return runs.stream().collect(Collectors.partitioningBy(run -> run.logPower() < cut)).values().stream()
                .flatMap(side -> bands(side, width).stream())
                .toList();
    }

    /**
     * One lamp is on for any length of time, so duration parts only runs that cannot all be one load's. Each usual
     * duration is then a load, and the other runs stay together.
     */
    private static List<List<Measured>> byDurationIfSeveral(List<Measured> runs) {
        if (overlapping(runs) <= OVERLAPPING_SHARE * runs.size()) {
            return List.of(runs);
        }
        List<List<Measured>> loads = new ArrayList<>();
        List<Measured> others = new ArrayList<>();
        for (List<Measured> crowd : crowds(runs, run -> Math.log(run.spell().seconds()), DURATION_WIDTH)) {
            if (crowd.size() >= FEWEST_OF_USUAL_DURATION) {
                loads.add(crowd);
            } else {
                others.addAll(crowd);
            }
        }
        if (!others.isEmpty()) {
            loads.add(others);
        }
        return loads;
    }

    private static int overlapping(List<Measured> runs) {
        List<Spell> byStart = runs.stream()
                .map(Measured::spell)
                .sorted(Comparator.comparingInt(spell -> spell.rise().start()))
                .toList();
        int overlapping = 0;
        int busyUntil = 0;
        for (Spell spell : byStart) {
            overlapping += spell.rise().start() < busyUntil ? 1 : 0;
            busyUntil = Math.max(busyUntil, spell.fall().start());
        }
        return overlapping;
    }

    /** Cuts at each valley of the smoothed histogram that is less than half as high as the peaks on both sides. */
    private static List<List<Measured>> crowds(List<Measured> runs, ToDoubleFunction<Measured> feature, double width) {
        if (runs.isEmpty()) {
            return List.of();
        }
        Sorted values = Sorted.of(runs, feature);
        double binWidth = width / BINS_PER_WIDTH;
        int[] bins = runs.stream()
                .mapToInt(run -> KERNEL_BINS + (int) ((feature.applyAsDouble(run) - values.lowest()) / binWidth))
                .toArray();
        double[] density = new double[(int) ((values.highest() - values.lowest()) / binWidth) + 2 * KERNEL_BINS + 1];
        for (int bin : bins) {
            for (int offset = -KERNEL_BINS; offset <= KERNEL_BINS; offset++) {
                density[bin + offset] += Math.exp(-0.5 * offset * offset / (BINS_PER_WIDTH * BINS_PER_WIDTH));
            }
        }
        TreeMap<Integer, List<Measured>> byFirstBin = new TreeMap<>(Map.of(0, new ArrayList<>()));
        int peak = 0;
        int valley = 0;
        for (int bin = 1; bin < density.length; bin++) {
            boolean parted = 2 * density[valley] < Math.min(density[peak], density[bin]);
            if (parted) {
                byFirstBin.put(valley, new ArrayList<>());
            }
            if (parted || density[bin] > density[peak]) {
                peak = bin;
                valley = bin;
            } else if (density[bin] < density[valley]) {
                valley = bin;
            }
        }
        for (int i = 0; i < bins.length; i++) {
            byFirstBin.floorEntry(bins[i]).getValue().add(runs.get(i));
        }
        return byFirstBin.values().stream().filter(crowd -> !crowd.isEmpty()).toList();
    }
}
