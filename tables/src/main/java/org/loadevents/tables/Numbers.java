package org.loadevents.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;

/** A column of numbers that grows in blocks, so that it never needs room for a second copy of itself to grow. */
final class Numbers {
    private static final int BLOCK = 1 << 13;

    private final List<double[]> full = new ArrayList<>();
    private double[] last = new double[4];
    private int inLast;

    void add(double value) {
        if (inLast == BLOCK) {
            full.add(last);
            last = new double[BLOCK];
            inLast = 0;
        } else if (inLast == last.length) {
            last = Arrays.copyOf(last, 2 * inLast);
        }
        last[inLast++] = value;
    }

    int size() {
        return full.size() * BLOCK + inLast;
    }

    double get(int index) {
        return blockOf(index)[index % BLOCK];
    }

    void replaceAll(DoubleUnaryOperator change) {
        for (int i = 0; i < size(); i++) {
            blockOf(i)[i % BLOCK] = change.applyAsDouble(get(i));
        }
    }

    /** Gives the numbers and lets go of them. */
    double[] drain() {
        double[] all = new double[size()];
        for (int block = 0; block < full.size(); block++) {
            System.arraycopy(full.get(block), 0, all, block * BLOCK, BLOCK);
        }
        System.arraycopy(last, 0, all, full.size() * BLOCK, inLast);
        clear();
        return all;
    }

    /** Gives the numbers, converted, and lets go of them. */
    long[] drain(DoubleToLongFunction conversion) {
        long[] all = new long[size()];
        Arrays.setAll(all, i -> conversion.applyAsLong(get(i)));
        clear();
        return all;
    }

    private double[] blockOf(int index) {
        return index / BLOCK < full.size() ? full.get(index / BLOCK) : last;
    }

    private void clear() {
        full.clear();
        last = new double[4];
        inLast = 0;
    }
}
