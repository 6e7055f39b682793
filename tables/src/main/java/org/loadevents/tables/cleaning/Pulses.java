package org.loadevents.tables.cleaning;

/**
 * Rebuilds the steps of a power that was worked out from a meter's pulses.
 *
 * <p>Each row gives the mean power since the pulse before. So it holds for the time before it, not after; and the row
 * in which a load switches is a mixture of the old and the new level, which makes one step look like two. The share of
 * each level in that mixture tells when the switch came.
 */
final class Pulses {
    /** A row is judged with the two before and the two after it. */
    private static final int AROUND = 2;

    /** The levels on both sides count as steady if they move by less than this share of the step between them. */
    private static final double STEADY = 0.15;

    private final RawSamples waiting;
    private final RawSamples power;

    /** The first of the waiting rows whose interval has not been given yet. */
    private int next = 1;

    Pulses(boolean hasReactive) {
        waiting = new RawSamples(hasReactive);
        power = new RawSamples(hasReactive);
    }

    /** Takes the next rows, and gives rows that hold until the next one. They are overwritten by the next call. */
    RawSamples rebuild(RawSamples rows) {
        for (int row = 0; row < rows.size; row++) {
            if (Double.isFinite(rows.watts[row])) {
                waiting.add(rows.micros[row], rows.watts[row], rows.reactiveAt(row));
            }
        }
        giveUpTo(waiting.size - AROUND);
        int done = next - AROUND;
        next -= waiting.removeIf(row -> row < done);
        return power;
    }

    /** The rows that were still waiting. */
    RawSamples finish() {
        giveUpTo(waiting.size);
        if (waiting.size > 0) {
            give(waiting.micros[waiting.size - 1], waiting.size - 1);
        }
        return power;
    }

    private void giveUpTo(int end) {
        power.size = 0;
        for (; next < end; next++) {
            long start = waiting.micros[next - 1];
            if (isMixture(next)) {
                double[] watts = waiting.watts;
                double shareOfOld = (watts[next] - watts[next + 1]) / (watts[next - 1] - watts[next + 1]);
                give(start, next - 1);
                give(start + Math.round(shareOfOld * waiting.step(next)), next + 1);
            } else {
                give(start, isSurge(next) ? next + 1 : next);
            }
        }
    }

    private boolean isMixture(int row) {
        if (row < AROUND || row + AROUND >= waiting.size) {
            return false;
        }
        double[] watts = waiting.watts;
        double step = Math.abs(watts[row + 1] - watts[row - 1]);

        return (watts[row] - watts[row - 1]) * (watts[row + 1] - watts[row]) > 0 && unrestAround(row) < STEADY * step;
    }

    /** A motor's inrush lasts a moment, but raises the mean of its whole row above the level that follows. */
    private boolean isSurge(int row) {
        if (row < AROUND || row + AROUND >= waiting.size) {
            return false;
        }
        double[] watts = waiting.watts;
        double step = watts[row + 1] - watts[row - 1];
        return watts[row] > watts[row + 1] && watts[row] < 2 * watts[row + 1] && unrestAround(row) < STEADY * step;
    }

    private double unrestAround(int row) {
        double[] watts = waiting.watts;
        return Math.max(Math.abs(watts[row - 1] - watts[row - 2]), Math.abs(watts[row + 2] - watts[row + 1]));
    }

    private void give(long time, int row) {
        power.add(time, waiting.watts[row], waiting.reactiveAt(row));
    }
}
