package org.loadevents.engine.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Numbers, sorted so as to give statistics that outliers do not move. All but counting need at least one. */
public final class Sorted {
    private final double[] values;

    private Sorted(double[] values) {
        Arrays.sort(values);
        this.values = values;
    }

    /** The values at the indices between two that are both included. */
    public static Sorted of(IntToDoubleFunction value, int from, int through) {
        double[] values = new double[through - from + 1];
        Arrays.setAll(values, i -> value.applyAsDouble(from + i));
        return new Sorted(values);
    }

    public static <T> Sorted of(List<T> items, ToDoubleFunction<T> value) {
        return of(i -> value.applyAsDouble(items.get(i)), 0, items.size() - 1);
    }

    /** The value at which the items with lower ones have half of the weight. */
    public static <T> double weightedMedian(List<T> items, ToDoubleFunction<T> value, ToDoubleFunction<T> weight) {
        double lacking = items.stream().mapToDouble(weight).sum() / 2;
        double median = Double.NaN;
        for (T item : items.stream().sorted(Comparator.comparingDouble(value)).toList()) {
            median = value.applyAsDouble(item);
            lacking -= weight.applyAsDouble(item);
            if (lacking < 0) {
                break;
            }
        }
        return median;
    }

    public double lowest() {
        return values[0];
    }

    public double highest() {
        return values[values.length - 1];
    }

    public double range() {
        return highest() - lowest();
    }

    public double median() {
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }

    /** The value that a share of them, below 1, lie under. */
    public double quantile(double share) {
        return values[(int) (share * values.length)];
    }

    /** Half the interquartile range. */
    public double spread() {
        int quarter = values.length / 4;
        return (values[values.length - 1 - quarter] - values[quarter]) / 2;
    }

    /** Halfway between the quartiles. */
    public double midhinge() {
        return values[values.length / 4] + spread();
    }

    /** How many lie between two bounds, given in either order. */
    public int countBetween(double a, double b) {
        return countBelow(Math.max(a, b)) - countBelow(Math.min(a, b));
    }

    private int countBelow(double bound) {
        int low = 0;
        int high = values.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
