package org.loadevents.spark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;

/**
 * Turns a partition of readings into {@linkplain RowBundle bundles}, each of one meter and a short span of time. Rows of
 * one meter and time leave in the order in which they came.
 */
final class RowBundler implements Iterator<Row> {
    static final StructType SCHEMA = StructType.fromDDL("meter string, earliest double, cells binary, texts binary");

    /** A bundle is closed when it has so many bytes. */
    private static final int FULL_BYTES = 64 << 10;

    /** All bundles are closed when they take so much memory together. Spark does not know of this memory. */
    private static final int HELD_BYTES = 32 << 20;

    /** What the objects of an open bundle take besides its rows. */
    private static final int OVERHEAD_BYTES = 320;

    private final Iterator<InternalRow> readings;
    private final BundleLayout layout;

    /** In the order of opening, which is quicker to walk through and leaves less to sort than that of a hash. */
    private final Map<Key, RowBundle.Builder> open = new LinkedHashMap<>();

    private final Deque<Row> closed = new ArrayDeque<>();
    private long heldBytes;

    private record Key(UTF8String meter, int span) {}

    /** @param readings the cells of the layout, then the meter */
    RowBundler(Iterator<InternalRow> readings, BundleLayout layout) {
        this.readings = readings;
        this.layout = layout;
    }

    @Override
    public boolean hasNext() {
        while (closed.isEmpty() && heldBytes < HELD_BYTES && readings.hasNext()) {
            add(readings.next());
        }
        if (closed.isEmpty()) {
            open.forEach(this::close);
            open.clear();
            heldBytes = 0;
        }
        return !closed.isEmpty();
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return closed.remove();
    }

    private void add(InternalRow reading) {
        Key key = new Key(reading.getUTF8String(layout.kinds().size()), spanOf(RowBundle.timeOf(reading, layout)));
        RowBundle.Builder bundle = open.get(key);
        if (bundle == null) {
            bundle = new RowBundle.Builder();
            open.put(new Key(key.meter().copy(), key.span()), bundle);
            heldBytes += OVERHEAD_BYTES + key.meter().numBytes();
        }
        heldBytes -= bundle.capacity();
        bundle.add(reading, layout);
        if (bundle.size() < FULL_BYTES) {
            heldBytes += bundle.capacity();
        } else {
            open.remove(key);
            close(key, bundle);
        }
    }

    private void close(Key key, RowBundle.Builder rows) {
        RowBundle bundle = rows.build(layout);
        closed.add(
                RowFactory.create(key.meter().toString(), bundle.earliest(), bundle.cellBytes(), bundle.textBytes()));
    }

    /**
     * Times are of one span if they agree in their first six digits or so, which takes no knowledge of their unit. For
     * today's times from 1970, in seconds or nanoseconds alike, that is about a quarter of an hour. The spans bound
     * how many rows the merge holds, however the readings were shuffled.
     */
    private static int spanOf(double time) {
        return (int) (Double.doubleToLongBits(time) >> Integer.SIZE);
    }
}
