package org.loadevents.spark;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;

/**
 * Rows that go through the shuffle as one. Each cell is a long: the bits of a number, the microseconds of a timestamp,
 * or the place and the length of a text, whose bytes are kept apart.
 */
final class RowBundle {
    /** As a number it is a NaN that no cell is given, and as a timestamp it lies 290,000 years ahead. */
    private static final long EMPTY = Long.MAX_VALUE;

    private final BundleLayout layout;
    private final int rowBytes;
    private final ByteBuffer cells;
    private final byte[] texts;

    /** Collects rows in any order. */
    static final class Builder {
        private ByteBuffer cells = ByteBuffer.allocate(0);
        private ByteBuffer texts = ByteBuffer.allocate(0);

        /** @param row begins with the cells of the layout */
        void add(InternalRow row, BundleLayout layout) {
            int count = layout.kinds().size();
            cells = withRoom(cells, count * Long.BYTES);
            for (int column = 0; column < count; column++) {
                CellKind kind = layout.kinds().get(column);
                boolean isText = kind == CellKind.TEXT && !row.isNullAt(column);
                cells.putLong(isText ? addText(row.getUTF8String(column).getBytes()) : bitsOf(row, column, kind));
            }
        }

        int size() {
            return cells.position() + texts.position();
        }

        int capacity() {
            return cells.capacity() + texts.capacity();
        }

        RowBundle build(BundleLayout layout) {
            return new RowBundle(
                    layout,
                    Arrays.copyOf(cells.array(), cells.position()),
                    Arrays.copyOf(texts.array(), texts.position()));
        }

        private long addText(byte[] text) {
            long place = texts.position();
            texts = withRoom(texts, text.length).put(text);
            return place << Integer.SIZE | text.length;
        }

        private static ByteBuffer withRoom(ByteBuffer bytes, int needed) {
            return bytes.remaining() >= needed
                    ? bytes
                    : ByteBuffer.allocate(Math.max(bytes.position() + needed, 2 * bytes.capacity()))
                            .put(bytes.flip());
        }
    }

    RowBundle(BundleLayout layout, byte[] cells, byte[] texts) {
        this.layout = layout;
        this.rowBytes = layout.kinds().size() * Long.BYTES;
        this.cells = ByteBuffer.wrap(cells);
        this.texts = texts;
    }

    /** What {@link #time} will give for a row that begins with the cells of the layout. */
    static double timeOf(InternalRow row, BundleLayout layout) {
        CellKind kind = layout.kinds().get(layout.time());
        return asTime(bitsOf(row, layout.time(), kind), kind);
    }

    BundleLayout layout() {
        return layout;
    }

    byte[] cellBytes() {
        return cells.array();
    }

    byte[] textBytes() {
        return texts;
    }

    int rows() {
        return cells.capacity() / rowBytes;
    }

    /** What a row is sorted by, as {@link Double#compare} does. Rows with no time come first. */
    double time(int row) {
        return asTime(bits(row, layout.time()), layout.kinds().get(layout.time()));
    }

    double earliest() {
        double earliest = time(0);
        for (int row = 1; row < rows(); row++) {
            earliest = Double.compare(time(row), earliest) < 0 ? time(row) : earliest;
        }
        return earliest;
    }

    /** The numbers of the rows in order of time. Rows of one time keep their order. */
    int[] order() {
        int[] order = new int[rows()];
        boolean isSorted = true;
        for (int row = 1; row < order.length; row++) {
            order[row] = row;
            isSorted &= Double.compare(time(row - 1), time(row)) <= 0;
        }
        return isSorted
                ? order
                : IntStream.of(order)
                        .boxed()
                        .sorted(Comparator.comparingDouble(this::time))
                        .mapToInt(row -> row)
                        .toArray();
    }

    boolean isEmpty(int row, int column) {
        return bits(row, column) == EMPTY;
    }

    double number(int row, int column) {
        return Double.longBitsToDouble(bits(row, column));
    }

    long micros(int row, int column) {
        return bits(row, column);
    }

    String text(int row, int column) {
        long place = bits(row, column);
        return new String(texts, (int) (place >> Integer.SIZE), (int) place, StandardCharsets.UTF_8);
    }

    private long bits(int row, int column) {
        return cells.getLong(row * rowBytes + column * Long.BYTES);
    }

    private static long bitsOf(InternalRow row, int column, CellKind kind) {
        if (row.isNullAt(column)) {
            return EMPTY;
        }
        return kind.isTimestamp() ? row.getLong(column) : Double.doubleToLongBits(row.getDouble(column));
    }

    /** Adding zero makes one time of 0.0 and -0.0. */
    private static double asTime(long bits, CellKind kind) {
        if (bits == EMPTY) {
            return Double.NEGATIVE_INFINITY;
        }
        return kind.isTimestamp() ? (double) bits : Double.longBitsToDouble(bits) + 0.0;
    }
}
