package org.loadevents.engine.window;

import org.loadevents.engine.signal.Signal;

/**
 * Running sums over a piece of a signal, which give any window's mean and variance in constant time. The sums start
 * afresh with each piece and leave out its first value, so that they stay small and their differences exact.
 */
final class WindowSums {
    private final double[] sums;
    private final double[] squares;
    private int first;

    WindowSums(int capacity) {
        this.sums = new double[capacity + 1];
        this.squares = new double[capacity + 1];
    }

    void load(Signal signal, int from, int to) {
        first = from;
        double origin = signal.p(from);
        double sum = 0;
        double square = 0;
        for (int i = 0; i < to - from; i++) {
            double value = signal.p(from + i) - origin;
            sum += value;
            square += value * value;
            sums[i + 1] = sum;
            squares[i + 1] = square;
        }
    }

    /** The sum of the {@code width} samples from {@code at} on, less the sum of those before. */
    double rise(int at, int width) {
        int i = at - first;
        return sums[i + width] - 2 * sums[i] + sums[i - width];
    }

    /** For the {@code count} samples from {@code from} on, their count times their squared distances from their mean. */
    double scatter(int from, int count) {
        int i = from - first;
        double sum = sums[i + count] - sums[i];
        return count * (squares[i + count] - squares[i]) - sum * sum;
    }
}
