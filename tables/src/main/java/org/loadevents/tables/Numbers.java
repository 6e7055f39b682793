package org.loadevents.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;

/** A column of numbers that grows in blocks, so that it never needs room for a second copy of itself to grow. */
final class Numbers {
    private static final int SMALL_BLOCK = 1 << 13;

    /** Just under 4 MB with its header: the garbage collector does not move arrays of that size. */
    private static final int LARGE_BLOCK = (1 << 19) - 8;

    private static final double[] NONE = {};

    private final List<double[]> blocks = new ArrayList<>();
    private double[] last = NONE;
    private int inLast;
    private int size;

    void add(double value) {
        if (inLast == last.length) {
            last = new double[size >= 4 * LARGE_BLOCK ? LARGE_BLOCK : Math.min(SMALL_BLOCK, 8 + size / 4)];
            blocks.add(last);
            inLast = 0;
        }
        last[inLast++] = value;
        size++;
    }

    int size() {
        return size;
    }

    /** So many numbers, at even distances from the first on. */
    double[] sample(int count) {
        double[] sample = new double[count];
        int block = 0;
        int start = 0;
        for (int i = 0; i < count; i++) {
            int index = (int) ((long) i * size / count);
            while (index - start >= blocks.get(block).length) {
                start += blocks.get(block++).length;
            }
            sample[i] = blocks.get(block)[index - start];
        }
        return sample;
    }

    void replaceAll(DoubleUnaryOperator change) {
        int done = 0;
        for (double[] block : blocks) {
            for (int i = 0; i < block.length && done < size; i++, done++) {
                block[i] = change.applyAsDouble(block[i]);
            }
        }
    }

    /** Gives the numbers and lets go of them. */
    double[] drain() {
        double[] all = new double[size];
        int done = 0;
        for (double[] block : blocks) {
            System.arraycopy(block, 0, all, done, Math.min(block.length, size - done));
            done += block.length;
        }
        clear();
        return all;
    }

    /** Gives the numbers, converted, and lets go of them. */
    long[] drain(DoubleToLongFunction conversion) {
        long[] all = new long[size];
        int done = 0;
        for (double[] block : blocks) {
            for (int i = 0; i < block.length && done < size; i++) {
                all[done++] = conversion.applyAsLong(block[i]);
            }
        }
        clear();
        return all;
    }

    private void clear() {
        blocks.clear();
        last = NONE;
        inLast = 0;
        size = 0;
    }
}
