package org.loadevents.tables.cleaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers that grows in blocks, so that it never needs room for a second copy of itself to grow. A block of
 * evenly spaced numbers, as most times are, takes no room.
 */
final class Numbers {
    private static final int BLOCK = 1 << 10;

    /** @param values null if they are evenly spaced */
    @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared or changed.
    private record Block(double @Nullable [] values, double first, double step) {
        double get(int index) {
            return values == null ? first + index * step : values[index];
        }
    }

    private List<Block> full = new ArrayList<>();
    private double[] last = new double[4];
    private int inLast;

    void add(double value) {
        if (inLast == BLOCK) {
            full.add(packed(last));
            inLast = 0;
        } else if (inLast == last.length) {
            last = Arrays.copyOf(last, 4 * inLast);
        }
        last[inLast++] = value;
    }

    int size() {
        return full.size() * BLOCK + inLast;
    }

    double get(int index) {
        return index / BLOCK < full.size() ? full.get(index / BLOCK).get(index % BLOCK) : last[index % BLOCK];
    }

    void replaceAll(DoubleUnaryOperator change) {
        for (double value : drain()) {
            add(change.applyAsDouble(value));
        }
    }

    /** Gives the numbers and lets go of them. */
    double[] drain() {
        double[] all = new double[size()];
        int done = 0;
        for (Block block : takeBlocks()) {
            for (int i = 0; i < BLOCK && done < all.length; i++) {
                all[done++] = block.get(i);
            }
        }
        return all;
    }

    /** Gives the numbers, converted, and lets go of them. */
    long[] drain(DoubleToLongFunction conversion) {
        long[] all = new long[size()];
        int done = 0;
        for (Block block : takeBlocks()) {
            for (int i = 0; i < BLOCK && done < all.length; i++) {
                all[done++] = conversion.applyAsLong(block.get(i));
            }
        }
        return all;
    }

    private static Block packed(double[] values) {
        Block even = new Block(null, values[0], values[1] - values[0]);
        for (int i = 0; i < BLOCK; i++) {
            if (even.get(i) != values[i]) {
                return new Block(values.clone(), 0, 0);
            }
        }
        return even;
    }

    private List<Block> takeBlocks() {
        List<Block> blocks = full;
        blocks.add(new Block(last, 0, 0));
        full = new ArrayList<>();
        last = new double[4];
        inLast = 0;
        return blocks;
    }
}
