package org.loadevents.tables.cleaning;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.time.Micros;

/** One meter's rows while they are cleaned: the first {@code size} places of parallel arrays, changed in place. */
public final class RawSamples {
    private static final int STEPS_SAMPLED = 1 << 16;

    public long[] micros;
    public double[] watts;
    public double @Nullable [] vars;
    public int size;

    RawSamples(long[] micros, double[] watts, double @Nullable [] vars) {
        this.micros = micros;
        this.watts = watts;
        this.vars = vars;
        this.size = micros.length;
    }

    /** The time from the row before to this one. */
    public long step(int row) {
        return micros[row] - micros[row - 1];
    }

    /** The steps forward in time, or a sample of them from all over a long recording, in ascending order. */
    public long[] sortedSteps() {
        int count = Math.max(0, Math.min(size - 1, STEPS_SAMPLED));
        long[] steps = new long[count];
        int found = 0;
        for (int i = 0; i < count; i++) {
            // Runs of neighbours, because every k-th row could fall in step with a pattern of the logger's.
            int row = 1 + (int) ((long) (i - i % 256) * (size - 1) / count) + i % 256;
            if (step(row) > 0) {
                steps[found++] = step(row);
            }
        }
        Arrays.sort(steps, 0, found);
        return Arrays.copyOf(steps, found);
    }

    /** The median step forward in time; a second if there is none. */
    public long typicalStep() {
        long[] steps = sortedSteps();
        return steps.length == 0 ? Micros.SECOND : steps[(steps.length - 1) / 2];
    }

    /** How many rows after the first pass a test. */
    public int count(IntPredicate test) {
        int count = 0;
        for (int row = 1; row < size; row++) {
            count += test.test(row) ? 1 : 0;
        }
        return count;
    }

    /** Removes rows and gives their number. The test is asked in order, and may look at its row and the one before. */
    public int removeIf(IntPredicate test) {
        int kept = 0;
        for (int row = 0; row < size; row++) {
            if (!test.test(row)) {
                if (kept < row) {
                    copy(row, kept);
                }
                kept++;
            }
        }
        int removed = size - kept;
        size = kept;
        return removed;
    }

    public void reverse() {
        int[] order = new int[size];
        Arrays.setAll(order, i -> size - 1 - i);
        reorder(order);
    }

    /** Sorts by time. Rows of one time keep their order. */
    public void sort() {
        long[] sorted = Arrays.copyOf(micros, size);
        Arrays.sort(sorted);
        int[] order = new int[size];
        int[] placed = new int[size];
        for (int row = 0; row < size; row++) {
            int first = firstAtOrAfter(sorted, micros[row]);
            order[first + placed[first]++] = row;
        }
        reorder(order);
    }

    private static int firstAtOrAfter(long[] sorted, long time) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Puts the rows from one on in another order, which lists their positions. */
    public void reorder(int from, int[] order) {
        int[] all = new int[size];
        Arrays.setAll(all, i -> i);
        System.arraycopy(order, 0, all, from, order.length);
        reorder(all);
    }

    private void reorder(int[] order) {
        long[] times = new long[size];
        Arrays.setAll(times, i -> micros[order[i]]);
        micros = times;
        watts = reordered(watts, order);
        vars = vars == null ? null : reordered(vars, order);
    }

    private static double[] reordered(double[] values, int[] order) {
        double[] result = new double[order.length];
        Arrays.setAll(result, i -> values[order[i]]);
        return result;
    }

    private void copy(int from, int to) {
        micros[to] = micros[from];
        watts[to] = watts[from];
        if (vars != null) {
            vars[to] = vars[from];
        }
    }
}
