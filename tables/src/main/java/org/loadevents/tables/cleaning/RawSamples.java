package org.loadevents.tables.cleaning;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.loadevents.tables.time.Micros;

/** Some rows of one series while they are cleaned: the first {@code size} places of parallel arrays, changed in place. */
final class RawSamples {
    /** In place of a reading: the signal must not go on across this moment. NaN only says that a reading is missing. */
    static final double BREAK = Double.POSITIVE_INFINITY;

    final boolean hasReactive;
    long[] micros = {};
    double[] watts = {};

    /** Empty if there is no reactive power. */
    double[] vars = {};

    int size;

    RawSamples(boolean hasReactive) {
        this.hasReactive = hasReactive;
    }

    /** Makes sure that so many more rows fit. */
    void makeRoom(int more) {
        if (size + more > micros.length) {
            int room = Math.max(size + more, size + size / 2);
            micros = Arrays.copyOf(micros, room);
            watts = Arrays.copyOf(watts, room);
            vars = hasReactive ? Arrays.copyOf(vars, room) : vars;
        }
    }

    void add(long time, double p, double q) {
        makeRoom(1);
        micros[size] = time;
        watts[size] = p;
        if (hasReactive) {
            vars[size] = q;
        }
        size++;
    }

    /** NaN if there is none. */
    double reactiveAt(int row) {
        return hasReactive ? vars[row] : Double.NaN;
    }

    /** The time from the row before to this one. */
    long step(int row) {
        return micros[row] - micros[row - 1];
    }

    /** The median step forward in time; a second if there is none. */
    long typicalStep() {
        long[] steps = IntStream.range(1, size)
                .mapToLong(this::step)
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return steps.length == 0 ? Micros.SECOND : steps[(steps.length - 1) / 2];
    }

    /** How many rows after the first pass a test. */
    int count(IntPredicate test) {
        int count = 0;
        for (int row = 1; row < size; row++) {
            count += test.test(row) ? 1 : 0;
        }
        return count;
    }

    /** Removes rows and gives their number. The test is asked in order, and may look at its row and the one before. */
    int removeIf(IntPredicate test) {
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

    void reverse() {
        int[] order = new int[size];
        Arrays.setAll(order, i -> size - 1 - i);
        reorder(0, order);
    }

    /** Sorts by time. Rows of one time keep their order. */
    void sort() {
        long[] sorted = Arrays.copyOf(micros, size);
        Arrays.sort(sorted);
        int[] order = new int[size];
        int[] placed = new int[size];
        for (int row = 0; row < size; row++) {
            int first = firstAtOrAfter(sorted, micros[row]);
            order[first + placed[first]++] = row;
        }
        reorder(0, order);
    }

    /** Puts the rows from one on in another order, which lists their positions. */
    void reorder(int from, int[] order) {
        long[] times = new long[order.length];
        Arrays.setAll(times, i -> micros[order[i]]);
        System.arraycopy(times, 0, micros, from, order.length);
        reorder(watts, from, order);
        if (hasReactive) {
            reorder(vars, from, order);
        }
    }

    private static void reorder(double[] values, int from, int[] order) {
        double[] result = new double[order.length];
        Arrays.setAll(result, i -> values[order[i]]);
        System.arraycopy(result, 0, values, from, order.length);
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

    private void copy(int from, int to) {
        micros[to] = micros[from];
        watts[to] = watts[from];
        if (hasReactive) {
            vars[to] = vars[from];
        }
    }
}
