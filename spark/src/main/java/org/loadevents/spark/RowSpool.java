package org.loadevents.spark;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The result rows of a meter, held back until it is known that the meter does not fail. All but the last few thousand
 * wait in a temporary file, so a meter of any length takes the same memory. All rows are added before any is taken.
 */
final class RowSpool {
    private static final int BATCH = 10_000;

    private final List<Row> latest = new ArrayList<>();
    private final Deque<Long> batchPositions = new ArrayDeque<>();
    private final Deque<Row> taken = new ArrayDeque<>();
    private @Nullable FileChannel file;

    void add(Row row) {
        latest.add(row);
        if (latest.size() == BATCH) {
            try {
                writeBatch();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The next row in the order of adding; null once there is none. */
    @Nullable
    Row poll() {
        if (taken.isEmpty() && file != null && !batchPositions.isEmpty()) {
            Collections.addAll(taken, readBatch(file, batchPositions.removeFirst()));
        } else if (taken.isEmpty()) {
            taken.addAll(latest);
            latest.clear();
        }
        return taken.poll();
    }

    /** Drops all rows and the file. It can be filled again. */
    void clear() {
        latest.clear();
        batchPositions.clear();
        taken.clear();
        try {
            if (file != null) {
                file.close();
                file = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeBatch() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("load-events-", ".rows"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        batchPositions.add(file.position());
        // Closing the stream would close the file.
        ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
        out.writeObject(latest.toArray(Row[]::new));
        out.flush();
        latest.clear();
    }

    private static Row[] readBatch(FileChannel file, long position) {
        try {
            return (Row[])
                    new ObjectInputStream(new BufferedInputStream(Channels.newInputStream(file.position(position))))
                            .readObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
