package org.loadevents.cli.watch;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** A source of lines as the stream that a reader wants. It says when it has to wait, and it can be made to end. */
final class LiveInput extends InputStream {
    private static final Duration WAIT = Duration.ofMillis(200);

    /** After a stop, the lines that are already there are still read, unless that takes longer than this. */
    private static final long LAST_READ_NANOS = Duration.ofSeconds(2).toNanos();

    private final LineSource source;
    private final Runnable whileWaiting;
    private final BooleanSupplier stopped;
    private byte[] lines = {};
    private int taken;
    private boolean ended;
    private boolean stopping;
    private long stopNanos;

    /** {@code whileWaiting} runs on the reading thread once all that has come is read, and then a few times a second. */
    LiveInput(LineSource source, Runnable whileWaiting, BooleanSupplier stopped) {
        this.source = source;
        this.whileWaiting = whileWaiting;
        this.stopped = stopped;
    }

    @Override
    public int available() throws IOException {
        if (taken == lines.length) {
            fetch(Duration.ZERO);
        }
        return lines.length - taken;
    }

    @Override
    public int read() throws IOException {
        return awaitLines() ? Byte.toUnsignedInt(lines[taken++]) : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        if (length == 0) {
            return 0;
        }
        if (!awaitLines()) {
            return -1;
        }
        int count = Math.min(length, lines.length - taken);
        System.arraycopy(lines, taken, into, offset, count);
        taken += count;
        return count;
    }

    private boolean awaitLines() throws IOException {
        while (available() == 0 && !ended) {
            whileWaiting.run();
            fetch(WAIT);
        }
        return !ended;
    }

    private void fetch(Duration wait) throws IOException {
        if (!stopping && stopped.getAsBoolean()) {
            stopping = true;
            stopNanos = System.nanoTime();
        }
        if (ended || (stopping && System.nanoTime() - stopNanos > LAST_READ_NANOS)) {
            ended = true;
            return;
        }
        try {
            // After a stop, a pipe's thread gets a moment to hand over what it has.
            byte[] next = source.next(stopping ? WAIT : wait);
            ended = next == null || (stopping && next.length == 0);
            lines = next == null ? new byte[0] : next;
            taken = 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the wait for more lines was interrupted");
        }
    }
}
