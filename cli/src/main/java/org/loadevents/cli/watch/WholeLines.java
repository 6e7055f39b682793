package org.loadevents.cli.watch;

import java.util.Arrays;

/**
 * Holds back the bytes after the last line end. A writer may stop anywhere, and the first digits of 1500 W must not
 * be read as 15 W.
 */
final class WholeLines {
    /** Far beyond the longest line that can be read. It is passed on, for the reader to refuse. */
    private static final int MOST_HELD = 1 << 20;

    private static final byte[] UTF_8_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

    /** How a character such as the line feed is written. */
    private enum Coding {
        UNKNOWN,
        SINGLE_BYTE,
        LITTLE_ENDIAN,
        BIG_ENDIAN
    }

    private Coding coding = Coding.UNKNOWN;
    private byte[] held = {};
    private boolean atStartOfLaterFile;

    /** Takes the next bytes, and gives the lines that they complete. */
    byte[] completedBy(byte[] bytes) {
        int before = held.length;
        held = Arrays.copyOf(held, before + bytes.length);
        System.arraycopy(bytes, 0, held, before, bytes.length);
        if (coding == Coding.UNKNOWN && held.length >= 2) {
            coding = codingOf(held[0], held[1]);
        }
        if (atStartOfLaterFile) {
            dropLeadingMarks();
        }
        int end = coding == Coding.UNKNOWN ? 0 : endOfLastLine();
        atStartOfLaterFile &= end == 0;
        return take(held.length - end > MOST_HELD ? held.length : end);
    }

    /** Gives what is held back, for a text that has ended. */
    byte[] rest() {
        return take(held.length);
    }

    /**
     * Goes on with another file, as if it were more of this one.
     *
     * @return whether a half-written line was dropped
     */
    boolean startAnotherFile() {
        atStartOfLaterFile = true;
        return rest().length > 0;
    }

    private byte[] take(int count) {
        byte[] taken = Arrays.copyOf(held, count);
        held = Arrays.copyOfRange(held, count, held.length);
        return taken;
    }

    /** UTF-16 shows by its byte-order mark, or by the zero that goes with a Latin letter or a digit. */
    private static Coding codingOf(byte first, byte second) {
        if (second == 0 || (first == (byte) 0xff && second == (byte) 0xfe)) {
            return Coding.LITTLE_ENDIAN;
        }
        return first == 0 || (first == (byte) 0xfe && second == (byte) 0xff) ? Coding.BIG_ENDIAN : Coding.SINGLE_BYTE;
    }

    private int endOfLastLine() {
        for (int at = held.length / width() * width() - width(); at >= 0; at -= width()) {
            if (unitAt(at) == '\n' || unitAt(at) == '\r') {
                return at + width();
            }
        }
        return 0;
    }

    /** A byte-order mark; and the zeros that fill a cut file up to where its writer goes on. */
    private void dropLeadingMarks() {
        int at = 0;
        while (at + width() <= held.length && (unitAt(at) == 0 || unitAt(at) == 0xfeff)) {
            at += width();
        }
        int markEnd = at + UTF_8_MARK.length;
        boolean marked = markEnd <= held.length && Arrays.equals(held, at, markEnd, UTF_8_MARK, 0, UTF_8_MARK.length);
        held = Arrays.copyOfRange(held, marked ? markEnd : at, held.length);
    }

    private int width() {
        return coding == Coding.LITTLE_ENDIAN || coding == Coding.BIG_ENDIAN ? 2 : 1;
    }

    private int unitAt(int at) {
        int first = Byte.toUnsignedInt(held[at]);
        return switch (coding) {
            case UNKNOWN, SINGLE_BYTE -> first;
            case LITTLE_ENDIAN -> first | Byte.toUnsignedInt(held[at + 1]) << 8;
            case BIG_ENDIAN -> first << 8 | Byte.toUnsignedInt(held[at + 1]);
        };
    }
}
