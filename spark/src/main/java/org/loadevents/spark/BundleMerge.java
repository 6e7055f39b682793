package org.loadevents.spark;

import java.util.Iterator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a partition of {@linkplain FleetShuffle#sortedBundles sorted bundles}: meter by meter, in order of time.
 * Rows of one time keep the order that they had, which tells the two passes of a repeated hour apart. A bundle is
 * fetched only when its first row is due, so only those of one span of time are in memory.
 */
final class BundleMerge {
    private final Iterator<InternalRow> bundles;
    private final int fields;
    private final Queue<RowBundle> begun = new PriorityQueue<>(RowBundle::byNextRow);
    private @Nullable RowBundle ahead;
    private @Nullable String meterAhead;
    private @Nullable String meter;

    /** @param fields how many each row in a bundle has */
    BundleMerge(Iterator<InternalRow> bundles, int fields) {
        this.bundles = bundles;
        this.fields = fields;
        fetch();
    }

    /** Turns to the next meter once this one's rows are used up, and gives its name; null after the last. */
    @Nullable
    String nextMeter() {
        meter = meterAhead;
        return meter;
    }

    /** Null after this meter's last. The row stays valid. */
    @Nullable
    InternalRow nextRow() {
        while (ahead != null && isDue(ahead) && meter != null && meter.equals(meterAhead)) {
            begun.add(ahead);
            fetch();
        }
        RowBundle first = begun.poll();
        if (first == null) {
            return null;
        }
        InternalRow row = first.take();
        if (!first.isUsedUp()) {
            begun.add(first);
        }
        return row;
    }

    private boolean isDue(RowBundle bundle) {
        RowBundle first = begun.peek();
        return first == null || RowBundle.byNextRow(bundle, first) < 0;
    }

    private void fetch() {
        InternalRow bundle = bundles.hasNext() ? bundles.next() : null;
        meterAhead = bundle == null ? null : bundle.getString(0);
        ahead = bundle == null ? null : new RowBundle(bundle.getBinary(2), fields, bundle.getLong(3));
    }
}
