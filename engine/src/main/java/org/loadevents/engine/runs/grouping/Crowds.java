package org.loadevents.engine.runs.grouping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loadevents.engine.numeric.Sorted;

/** Parts things by one figure, cutting wherever few of them lie between two crowds. */
public final class Crowds {
    /** Half the interquartile range of one crowd is at most this many widths. */
    private static final double WIDEST_SPREAD = 2;

    private static final int BINS_PER_WIDTH = 3;
    private static final int KERNEL_BINS = 3 * BINS_PER_WIDTH;

    private Crowds() {}

    /** As {@link #of}; but a busy house fills the valleys, so a crowd that is too wide is also cut into bands. */
    public static <T> List<List<T>> narrow(List<T> items, ToDoubleFunction<T> feature, double width) {
        return of(items, feature, width).stream()
                .flatMap(crowd -> bands(crowd, feature, width).stream())
                .toList();
    }

    /** Cuts where the middle half is thinnest. */
    private static <T> List<List<T>> bands(List<T> items, ToDoubleFunction<T> feature, double width) {
        Sorted values = Sorted.of(items, feature);
        if (values.spread() <= WIDEST_SPREAD * width) {
            return List.of(items);
        }
        double cut = IntStream.rangeClosed(-KERNEL_BINS, KERNEL_BINS)
                .mapToObj(step -> values.midhinge() + values.spread() * step / (KERNEL_BINS + 1))
                .min(Comparator.comparingInt(value -> values.countBetween(value - width, value + width)))
                .orElseThrow();
        return items.stream()
                .collect(Collectors.partitioningBy(item -> feature.applyAsDouble(item) < cut))
                .values()
                .stream()
                .flatMap(side -> bands(side, feature, width).stream())
                .toList();
    }

    /** Cuts at each valley of the smoothed histogram that is less than half as high as the peaks on both sides. */
    public static <T> List<List<T>> of(List<T> items, ToDoubleFunction<T> feature, double width) {
        if (items.isEmpty()) {
            return List.of();
        }
        Sorted values = Sorted.of(items, feature);
        double binWidth = width / BINS_PER_WIDTH;
        int[] bins = items.stream()
                .mapToInt(item -> KERNEL_BINS + (int) ((feature.applyAsDouble(item) - values.lowest()) / binWidth))
                .toArray();
        double[] density = new double[(int) ((values.highest() - values.lowest()) / binWidth) + 2 * KERNEL_BINS + 1];
        for (int bin : bins) {
            for (int offset = -KERNEL_BINS; offset <= KERNEL_BINS; offset++) {
                density[bin + offset] += Math.exp(-0.5 * offset * offset / (BINS_PER_WIDTH * BINS_PER_WIDTH));
            }
        }
        TreeMap<Integer, List<T>> byFirstBin = new TreeMap<>(Map.of(0, new ArrayList<>()));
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
            byFirstBin.floorEntry(bins[i]).getValue().add(items.get(i));
        }
        return byFirstBin.values().stream().filter(crowd -> !crowd.isEmpty()).toList();
    }
}
