package org.loadevents.spark;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.unsafe.Platform;

/**
 * Rows that went through the shuffle as one value, to be taken in order of time. Its bytes hold, for each row, the time,
 * the length and then the row in Spark's own form.
 */
final class RowBundle {
    /** The length takes a whole word, because Spark's rows must begin on one. */
    private static final int HEADER_BYTES = Double.BYTES + Long.BYTES;

    private final List<Entry> entries = new ArrayList<>();
    private final long position;
    private int taken;

    private record Entry(double time, UnsafeRow row) {}

    /** Collects rows in any order. */
    static final class Builder {
        private ByteBuffer bytes = ByteBuffer.allocate(0);
        private double earliest = Double.NaN;

        /** Keeps a copy of the row. */
        void add(double time, UnsafeRow row) {
            int end = size() + HEADER_BYTES + row.getSizeInBytes();
            if (end > capacity()) {
                bytes = ByteBuffer.allocate(Math.max(end, 2 * capacity())).put(bytes.flip());
            }
            bytes.putDouble(time).putLong(row.getSizeInBytes());
            row.writeToMemory(bytes.array(), (long) Platform.BYTE_ARRAY_OFFSET + size());
            bytes.position(end);
            earliest = Double.compare(time, earliest) < 0 ? time : earliest;
        }

        int size() {
            return bytes.position();
        }

        int capacity() {
            return bytes.capacity();
        }

        double earliest() {
            return earliest;
        }

        byte[] bytes() {
            return Arrays.copyOf(bytes.array(), size());
        }
    }

    /** @param position its place among the bundles before the shuffle */
    RowBundle(byte[] packed, int fields, long position) {
        this.position = position;
        for (ByteBuffer bytes = ByteBuffer.wrap(packed); bytes.hasRemaining(); ) {
            double time = bytes.getDouble();
            int length = (int) bytes.getLong();
            UnsafeRow row = new UnsafeRow(fields);
            row.pointTo(packed, (long) Platform.BYTE_ARRAY_OFFSET + bytes.position(), length);
            bytes.position(bytes.position() + length);
            entries.add(new Entry(time, row));
        }
        entries.sort(Comparator.comparingDouble(Entry::time));
    }

    /** Below zero if the next row of the one bundle comes before that of the other. Neither may be used up. */
    static int byNextRow(RowBundle one, RowBundle other) {
        int byTime = Double.compare(one.nextTime(), other.nextTime());
        return byTime == 0 ? Long.compare(one.position, other.position) : byTime;
    }

    boolean isUsedUp() {
        return taken == entries.size();
    }

    UnsafeRow take() {
        return entries.get(taken++).row();
    }

    private double nextTime() {
        return entries.get(taken).time();
    }
}
