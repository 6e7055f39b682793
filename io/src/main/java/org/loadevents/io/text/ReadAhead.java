package org.loadevents.io.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.RowSource;
import org.loadevents.tables.cells.TextBatch;

/** Hands out the rows of a text in order, while another thread, if there is one, unzips and splits the next ones. */
public final class ReadAhead implements RowSource, AutoCloseable {

    private static final int BATCHES_AHEAD = 16;

    /** @param endsInMidLine whether its last row is the last of all, and has no line end */
    private record Batch(TextBatch rows, boolean endsInMidLine) {}

    private final TextFile text;
    /** Made by the thread that splits and known to no other, so that it shares no cache line with their objects. */
    private final ThreadLocal<BlockSplitter> rows;

    private final @Nullable ExecutorService splitter;
    private final Deque<Future<Batch>> coming = new ArrayDeque<>();
    private Batch batch = new Batch(TextBatch.NONE, false);

    public ReadAhead(TextFile text, Dialect dialect, int threads) {
        this.text = text;
        if (dialect.separator() == ' ') {
            text.readTabsAsSpaces();
        }
        this.rows = ThreadLocal.withInitial(() -> new BlockSplitter(text, dialect));
        this.splitter = threads < 2
                ? null
                : Executors.newSingleThreadExecutor(task -> {
                    Thread thread = new Thread(task, "load-events-reader");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** The next row that is not blank; null after the last. */
    @Override
    public @Nullable Row next() {
        if (batch.rows().remaining() == 0) {
            batch = splitter == null ? split() : take(splitter);
        }
        return batch.rows().remaining() == 0 ? null : batch.rows().next();
    }

    @Override
    public TextBatch batch() {
        return batch.rows();
    }

    /** Whether the row last given is the last of all and has no line end, so that it may be cut off. */
    @Override
    public boolean endedInMidLine() {
        return batch.endsInMidLine() && batch.rows().remaining() == 0;
    }

    @Override
    public void close() {
        rows.remove();
        if (splitter != null) {
            splitter.shutdownNow();
        }
    }

    private Batch split() {
        return new Batch(rows.get().next(), text.endedInMidLine());
    }

    private Batch take(ExecutorService from) {
        while (coming.size() < BATCHES_AHEAD) {
            coming.add(from.submit(this::split));
        }
        try {
            return coming.remove().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
