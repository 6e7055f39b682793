package org.loadevents.knime.execution;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.loadevents.engine.work.Work;

/** Lets Cancel work at once during a step that cannot stop at once, such as sorting a year or drawing it. */
public final class Background {
    private static final long MILLIS_BETWEEN_CHECKS = 100;

    private Background() {}

    /**
     * Runs a step on a thread of its own, and waits for it. If the work is cancelled, the step is left to end by itself,
     * so it must not write to the node.
     */
    public static <T> T await(Work work, Supplier<T> step) {
        FutureTask<T> task = new FutureTask<>(step::get);
        Thread thread = new Thread(task, "load-events");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return task.get(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                work.checkCancelled();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                work.checkCancelled();
                throw new CancellationException("Interrupted.");
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
