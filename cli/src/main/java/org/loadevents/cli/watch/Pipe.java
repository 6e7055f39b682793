package org.loadevents.cli.watch;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of standard input, a named pipe or a device, perhaps gzipped, until it ends. A read of these cannot be given
 * a time limit, so a thread of its own does the waiting.
 */
public final class Pipe implements LineSource {
    private static final int BLOCK_BYTES = 1 << 16;
    private static final int MOST_BLOCKS_AHEAD = 16;

    /** Opens the input. For a named pipe, that waits for a writer. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** Lines; or without them the end, and the failure that caused it if there was one. */
    private static final class Delivery {
        private final byte @Nullable [] lines;
        private final @Nullable IOException failure;

        Delivery(byte @Nullable [] lines, @Nullable IOException failure) {
            this.lines = lines;
            this.failure = failure;
        }
    }

    private final BlockingQueue<Delivery> deliveries = new ArrayBlockingQueue<>(MOST_BLOCKS_AHEAD);
    private final Thread reader;

    public Pipe(Opener input) {
        reader = new Thread(() -> deliver(input), "load-events-pipe");
        reader.setDaemon(true);
        reader.start();
    }

    @Override
    public byte @Nullable [] next(Duration wait) throws IOException, InterruptedException {
        Delivery delivery = deliveries.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
        if (delivery == null) {
            return new byte[0];
        }
        if (delivery.failure != null) {
            throw delivery.failure;
        }
        return delivery.lines;
    }

    @Override
    public void close() {
        reader.interrupt();
    }

    private void deliver(Opener input) {
        try {
            deliveries.put(new Delivery(null, deliverLines(input)));
        } catch (InterruptedException e) {
            // Closed: nobody waits for more.
            Thread.currentThread().interrupt();
        }
    }

    private @Nullable IOException deliverLines(Opener input) throws InterruptedException {
        try (InputStream raw = input.open()) {
            InputStream in = unzipped(raw);
            WholeLines lines = new WholeLines();
            byte[] block = new byte[BLOCK_BYTES];
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                put(lines.completedBy(Arrays.copyOf(block, count)));
            }
            put(lines.rest());
            return null;
        } catch (IOException e) {
            return e;
        }
    }

    private void put(byte[] lines) throws InterruptedException {
        if (lines.length > 0) {
            deliveries.put(new Delivery(lines, null));
        }
    }

    private static InputStream unzipped(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 2) {
            /** Never 0: between two gzip members, the JDK takes a pipe that has nothing ready for one that has ended. */
            @Override
            public int available() {
                return 1;
            }
        };
        byte[] first = in.readNBytes(2);
        in.unread(first);
        return isGzip(first) ? new GZIPInputStream(in, BLOCK_BYTES) : in;
    }

    /** Whether these first two bytes are those of a gzipped file. */
    static boolean isGzip(byte[] first) {
        return Arrays.equals(first, new byte[] {0x1f, (byte) 0x8b});
    }
}
