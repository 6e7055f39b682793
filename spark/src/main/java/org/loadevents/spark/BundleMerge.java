package org.loadevents.spark;

import java.util.Iterator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a partition of sorted bundles: meter by meter, in order of time. Rows of one time keep the order that they
 * had, which tells the two passes of a repeated hour apart. A bundle is begun only when its first row is due, so only
 * those of one span of time are in memory.
 */
final class BundleMerge {
    private final Iterator<InternalRow> bundles;
    private final BundleLayout layout;
    private final Queue<Cursor> begun = new PriorityQueue<>(Cursor::byNextRow);
    private @Nullable Cursor ahead;
    private @Nullable String meter;
    private long rows;

    /** A bundle, and how many of its rows have been given. */
    private static final class Cursor {
        final String meter;
        final RowBundle bundle;
        final long position;
        final int[] order;
        int taken;
        double nextTime;

        Cursor(InternalRow row, BundleLayout layout) {
            meter = row.getString(0);
            nextTime = row.getDouble(1);
            bundle = new RowBundle(layout, row.getBinary(2), row.getBinary(3));
            position = row.getLong(4);
            order = bundle.order();
        }

        static int byNextRow(Cursor one, Cursor other) {
            int byTime = Double.compare(one.nextTime, other.nextTime);
            return byTime == 0 ? Long.compare(one.position, other.position) : byTime;
        }
    }

    /**
     * @param bundles the columns of {@link RowBundler#SCHEMA}, then a bundle's position before the shuffle; sorted by
     *     meter, earliest time and position
     */
    BundleMerge(Iterator<InternalRow> bundles, BundleLayout layout) {
        this.bundles = bundles;
        this.layout = layout;
        this.ahead = fetch();
    }

    /** Turns to the next meter, and gives its name; null after the last. */
    @Nullable
    String nextMeter() {
        finishMeter();
        if (ahead == null) {
            return null;
        }
        meter = ahead.meter;
        rows = 0;
        return meter;
    }

    /** Null after this meter's last. */
    @Nullable
    SparkRow nextRow() {
        while (ahead != null && isDue(ahead)) {
            begun.add(ahead);
            ahead = fetch();
        }
        Cursor first = begun.poll();
        if (first == null) {
            return null;
        }
        SparkRow row = new SparkRow(++rows, first.bundle, first.order[first.taken++]);
        if (first.taken < first.order.length) {
            first.nextTime = first.bundle.time(first.order[first.taken]);
            begun.add(first);
        }
        return row;
    }

    /** Passes over what is left of this meter, and gives the number of all its rows. */
    long finishMeter() {
        SparkRow row = nextRow();
        while (row != null) {
            row = nextRow();
        }
        return rows;
    }

    private boolean isDue(Cursor next) {
        Cursor first = begun.peek();
        return (first == null || Cursor.byNextRow(next, first) < 0) && next.meter.equals(meter);
    }

    private @Nullable Cursor fetch() {
        return bundles.hasNext() ? new Cursor(bundles.next(), layout) : null;
    }
}
