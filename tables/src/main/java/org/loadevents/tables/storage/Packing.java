package org.loadevents.tables.storage;

import java.nio.ByteBuffer;

/**
 * Packs a column of numbers without loss. Readings have few decimals and change little from row to row, so each is kept
 * as a whole-numbered difference from the one before, mostly in one byte. Evenly spaced times take no room at all.
 */
final class Packing {
    private static final double[] SCALES = {1, 10, 100, 1e3, 1e4, 1e6};
    private static final double LARGEST_EXACT = 0x1p52;
    private static final byte EVEN = -1;
    private static final byte PLAIN = -2;

    /** Stands for NaN among the differences, which are even. */
    private static final int MISSING = 1;

    private Packing() {}

    /** The most bytes that so many numbers take. */
    static int mostBytes(int count) {
        return 17 + 9 * count;
    }

    static void pack(double[] values, int count, ByteBuffer out) {
        if (isEven(values, count)) {
            out.put(EVEN).putDouble(values[0]).putDouble(values[1] - values[0]);
            return;
        }
        for (byte scale = 0; scale < SCALES.length; scale++) {
            int end = packScaled(values, count, SCALES[scale], out.array(), out.arrayOffset() + out.position() + 1);
            if (end >= 0) {
                out.put(scale).position(end - out.arrayOffset());
                return;
            }
        }
        out.put(PLAIN).asDoubleBuffer().put(values, 0, count);
        out.position(out.position() + Double.BYTES * count);
    }

    static double[] unpack(ByteBuffer in, int count) {
        double[] values = new double[count];
        byte form = in.get();
        if (form == EVEN) {
            double first = in.getDouble();
            double step = in.getDouble();
            for (int i = 0; i < count; i++) {
                values[i] = first + i * step;
            }
        } else if (form == PLAIN) {
            in.asDoubleBuffer().get(values);
            in.position(in.position() + Double.BYTES * count);
        } else {
            int offset = in.arrayOffset();
            in.position(unpackScaled(in.array(), offset + in.position(), SCALES[form], values) - offset);
        }
        return values;
    }

    private static boolean isEven(double[] values, int count) {
        if (count < 2) {
            return false;
        }
        double step = values[1] - values[0];
        for (int i = 0; i < count; i++) {
            if (values[0] + i * step != values[i]) {
                return false;
            }
        }
        return true;
    }

    /** Gives where the bytes end, or -1 if a number has more decimals than the scale keeps. */
    private static int packScaled(double[] values, int count, double scale, byte[] out, int from) {
        int at = from;
        long before = 0;
        for (int i = 0; i < count; i++) {
            double whole = Math.rint(values[i] * scale);
            long code = MISSING;
            if (whole / scale == values[i] && Math.abs(whole) < LARGEST_EXACT) {
                long difference = (long) whole - before;
                before += difference;
                code = ((difference << 1) ^ (difference >> 63)) << 1;
            } else if (!Double.isNaN(whole)) {
                return -1;
            }
            for (; code >= 0x80; code >>>= 7) {
                out[at++] = (byte) (code | 0x80);
            }
            out[at++] = (byte) code;
        }
        return at;
    }

    private static int unpackScaled(byte[] in, int from, double scale, double[] values) {
        int at = from;
        long whole = 0;
        for (int i = 0; i < values.length; i++) {
            byte next = in[at++];
            long code = next & 0x7f;
            for (int shift = 7; next < 0; shift += 7) {
                next = in[at++];
                code |= (next & 0x7fL) << shift;
            }
            whole += (code >>> 2) ^ -((code >>> 1) & 1);
            values[i] = code == MISSING ? Double.NaN : whole / scale;
        }
        return at;
    }
}
