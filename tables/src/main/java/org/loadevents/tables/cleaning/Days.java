package org.loadevents.tables.cleaning;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.storage.RowStore;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/**
 * Hands out the rows of a series a day at a time, by the clock and from the earliest day on. Within a day, the rows are
 * in the order in which they were written. For a logger so fast that a day is too large, a "day" is an hour or a minute.
 */
final class Days {
    /** The number of the day after the last. */
    static final long NONE = Long.MAX_VALUE;

    /** Rows that are farther apart belong to different recordings, or to a clock that was wrong. */
    private static final long FAR = 180 * Micros.DAY;

    /** Clocks that were not yet set start in 1900, 1970, 1980, 2000 or 2001. */
    private static final long AFTER_UNSET_CLOCKS = Micros.of(LocalDateTime.of(2001, 7, 1, 0, 0));

    private static final int MOST_STRAYS_TOGETHER = 100;
    private static final int MOST_ROWS_A_DAY = 500_000;
    private static final int ROWS_IN_MEMORY = 1 << 19;

    private final TimeAxis axis;
    private final long length;
    private final boolean hasReactive;
    private final Iterator<RowStore> stores;
    private @Nullable RowStore store;
    private int nextBlock;
    private RowStore.Block block = new RowStore.Block(new double[0], new double[0], new double[0]);
    private int row;
    private final RawSamples rows;

    /**
     * A series' rows, kept so that no day comes after a later one.
     *
     * @param strays how many rows were left out because they are far in time from the rest
     * @param firstStray the time of the first of them
     */
    record Ordered(List<RowStore> stores, long strays, long firstStray) {}

    /** @param length of a day, in microseconds */
    Days(List<RowStore> ordered, boolean hasReactive, TimeAxis axis, long length) {
        this.axis = axis;
        this.length = length;
        this.hasReactive = hasReactive;
        this.stores = ordered.iterator();
        this.rows = new RawSamples(hasReactive);
    }

    /** The length of a day for some rows, from how densely the first of them come. */
    static long lengthFor(MeterRows rows, TimeAxis axis) {
        if (rows.store().blocks() == 0) {
            return Micros.DAY;
        }
        DoubleSummaryStatistics times =
                Arrays.stream(rows.store().block(0).times()).summaryStatistics();
        double span = (double) axis.microsOfNumber(times.getMax()) - axis.microsOfNumber(times.getMin());
        double step = span / times.getCount();
        if (times.getCount() < RowStore.BLOCK_ROWS || step * MOST_ROWS_A_DAY > Micros.DAY) {
            return Micros.DAY;
        }
        return step * MOST_ROWS_A_DAY > Micros.HOUR ? Micros.HOUR : Micros.MINUTE;
    }

    /** Whether the rows can be read as they were added: no day comes after a later one, and no row can be a stray. */
    static boolean areInOrder(MeterRows rows, TimeAxis axis, long length) {
        return axis.microsOfNumber(rows.longestStep()) - axis.microsOfNumber(0) <= FAR
                && rows.stepsBackOnly(step -> Math.floorDiv(axis.microsOfNumber(step.from()), length)
                        == Math.floorDiv(axis.microsOfNumber(step.to()), length));
    }

    /** Deals the rows out to their days if they are not in order, which takes one pass however they are shuffled. */
    static Ordered order(MeterRows rows, TimeAxis axis, long length, Work work) {
        RowStore all = rows.store();
        if (areInOrder(rows, axis, length)) {
            return new Ordered(List.of(all), 0, 0);
        }
        NavigableMap<Long, RowStore> days = new TreeMap<>();
        long inMemory = 0;
        for (int index = 0; index < all.blocks(); index++) {
            work.checkCancelled();
            RowStore.Block block = all.block(index);
            RowStore day = all;
            long lastNumber = NONE;
            for (int row = 0; row < block.size(); row++) {
                long number = Math.floorDiv(axis.microsOfNumber(block.times()[row]), length);
                day = number == lastNumber ? day : days.computeIfAbsent(number * length, start -> all.emptyCopy());
                lastNumber = number;
                day.add(block.times()[row], block.active()[row], block.reactiveAt(row));
            }
            inMemory += block.size();
            if (inMemory > ROWS_IN_MEMORY) {
                days.values().forEach(RowStore::release);
                inMemory = 0;
            }
        }
        return withoutStrays(days, all.size(), axis);
    }

    /** The number of the next day that has rows, or {@link #NONE}. */
    long next() {
        return hasRow() ? Math.floorDiv(axis.microsOfNumber(block.times()[row]), length) : NONE;
    }

    /** The rows up to the end of a day. They are overwritten by the next call. */
    RawSamples take(long day) {
        long end = day == NONE ? Long.MAX_VALUE : (day + 1) * length;
        rows.size = 0;
        while (hasRow()) {
            double[] times = block.times();
            rows.makeRoom(times.length - row);
            long[] micros = rows.micros;
            int count = 0;
            for (; row + count < times.length; count++) {
                long time = axis.microsOfNumber(times[row + count]);
                if (time >= end) {
                    break;
                }
                micros[rows.size + count] = time;
            }
            System.arraycopy(block.active(), row, rows.watts, rows.size, count);
            if (hasReactive) {
                System.arraycopy(block.reactive(), row, rows.vars, rows.size, count);
            }
            rows.size += count;
            row += count;
            if (row < times.length) {
                break;
            }
        }
        return rows;
    }

    private boolean hasRow() {
        while (row == block.size()) {
            if (store != null && nextBlock < store.blocks()) {
                block = store.block(nextBlock++);
                row = 0;
            } else if (stores.hasNext()) {
                store = stores.next();
                nextBlock = 0;
            } else {
                return false;
            }
        }
        return true;
    }

    private static Ordered withoutStrays(NavigableMap<Long, RowStore> days, long size, TimeAxis axis) {
        NavigableMap<Long, RowStore> strays = new TreeMap<>();
        boolean laterClockIsSet = false;
        // From the latest group of days to the earliest, because an unset clock is known by a set one after it.
        Long last = days.lastKey();
        for (long first : days.descendingKeySet()) {
            Long before = days.lowerKey(first);
            if (last != null && (before == null || first - before > FAR)) {
                Map<Long, RowStore> group = days.subMap(first, true, last, true);
                boolean early = last < AFTER_UNSET_CLOCKS;
                if ((early && laterClockIsSet) || rowsIn(group) <= Math.min(MOST_STRAYS_TOGETHER, (size + 6) / 10)) {
                    strays.putAll(group);
                } else {
                    laterClockIsSet |= !early;
                }
                last = before;
            }
        }
        if (strays.isEmpty() || strays.size() == days.size()) {
            return new Ordered(List.copyOf(days.values()), 0, 0);
        }
        days.keySet().removeAll(strays.keySet());
        double example = strays.firstEntry().getValue().block(0).times()[0];
        return new Ordered(List.copyOf(days.values()), rowsIn(strays), axis.microsOfNumber(example));
    }

    private static long rowsIn(Map<Long, RowStore> days) {
        return days.values().stream().mapToLong(RowStore::size).sum();
    }
}
