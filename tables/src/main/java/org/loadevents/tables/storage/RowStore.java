package org.loadevents.tables.storage;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rows of a time, an active and perhaps a reactive value, in the order in which they were added. They are packed into
 * a {@link Spill} a block at a time. One thread adds; after that, any may read.
 */
public final class RowStore {
    public static final int BLOCK_ROWS = 4096;

    private static final double[] NONE = {};

    private final Spill spill;
    private final boolean hasReactive;
    private final List<Packed> packed = new ArrayList<>();
    private double[] times = NONE;
    private double[] active = NONE;
    private double[] reactive = NONE;
    private int open;
    private long inBlocks;

    /** Some consecutive rows. The arrays are the reader's own; {@code reactive} is empty if there is none. */
    @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
    public record Block(double[] times, double[] active, double[] reactive) {
        public int size() {
            return times.length;
        }

        /** NaN if there is none. */
        public double reactiveAt(int row) {
            return reactive.length == 0 ? Double.NaN : reactive[row];
        }
    }

    private record Packed(Spill.Piece bytes, int size) {}

    public RowStore(Spill spill, boolean hasReactive) {
        this.spill = spill;
        this.hasReactive = hasReactive;
    }

    /** A store of the same kind, with no rows. */
    public RowStore emptyCopy() {
        return new RowStore(spill, hasReactive);
    }

    public boolean hasReactive() {
        return hasReactive;
    }

    public void add(double time, double p, double q) {
        if (open == times.length) {
            makeRoom();
        }
        times[open] = time;
        active[open] = p;
        if (hasReactive) {
            reactive[open] = q;
        }
        open++;
    }

    public long size() {
        return inBlocks + open;
    }

    /** How many blocks there are. The last may still grow. */
    public int blocks() {
        return packed.size() + (open > 0 ? 1 : 0);
    }

    /** How many blocks will not change any more. */
    public int closedBlocks() {
        return packed.size();
    }

    public Block block(int index) {
        if (index == packed.size()) {
            return new Block(
                    Arrays.copyOf(times, open),
                    Arrays.copyOf(active, open),
                    hasReactive ? Arrays.copyOf(reactive, open) : NONE);
        }
        int size = packed.get(index).size();
        ByteBuffer bytes = ByteBuffer.wrap(spill.read(packed.get(index).bytes()));
        return new Block(
                Packing.unpack(bytes, size),
                Packing.unpack(bytes, size),
                hasReactive ? Packing.unpack(bytes, size) : NONE);
    }

    /** Packs the rows of the last block although it is not full, so that they take no memory. */
    public void release() {
        if (open > 0) {
            pack();
        }
        times = NONE;
        active = NONE;
        reactive = NONE;
    }

    /** Forgets all rows. */
    public void clear() {
        packed.clear();
        inBlocks = 0;
        open = 0;
    }

    private void makeRoom() {
        if (open == BLOCK_ROWS) {
            pack();
            return;
        }
        int room = Math.max(4, 2 * open);
        times = Arrays.copyOf(times, room);
        active = Arrays.copyOf(active, room);
        reactive = hasReactive ? Arrays.copyOf(reactive, room) : NONE;
    }

    private void pack() {
        ByteBuffer bytes = ByteBuffer.allocate((hasReactive ? 3 : 2) * Packing.mostBytes(open));
        Packing.pack(times, open, bytes);
        Packing.pack(active, open, bytes);
        if (hasReactive) {
            Packing.pack(reactive, open, bytes);
        }
        packed.add(new Packed(spill.append(bytes.array(), bytes.position()), open));
        inBlocks += open;
        open = 0;
    }
}
