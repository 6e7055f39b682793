package org.loadevents.engine.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** How a long computation runs: on how many threads, whom it tells of its progress, and when it is to stop. */
public final class Work {
    private static final int BATCH = 256;

    private final int threads;
    private final DoubleConsumer onAdvance;
    private final BooleanSupplier cancelled;
    private final double share;

    /** One of several independent pieces of a computation. */
    @FunctionalInterface
    public interface Task<T> {
        /** Computes the piece at {@code index}, with its own share of the threads and of the progress. */
        T run(int index, Work work);
    }

    /** Work on the items from one index up to another. */
    @FunctionalInterface
    public interface RangeTask {
        void run(int from, int to);
    }

    private Work(int threads, DoubleConsumer onAdvance, BooleanSupplier cancelled, double share) {
        if (threads < 1) {
            throw new IllegalArgumentException("The number of threads must be at least 1, not " + threads + ".");
        }
        this.threads = threads;
        this.onAdvance = onAdvance;
        this.cancelled = cancelled;
        this.share = share;
    }

    /** On the calling thread, unobserved. */
    public static Work quiet() {
        return onThreads(1);
    }

    /** On up to so many threads, unobserved. The result does not depend on their number. */
    public static Work onThreads(int threads) {
        return new Work(threads, advance -> {}, () -> false, 1);
    }

    /**
     * Observed work. Both callbacks may be called from any of the threads.
     *
     * @param onProgress gets the fraction done, which never falls, one call at a time
     * @param cancelled once it answers true, the computation ends with a {@link CancellationException}
     */
    public static Work observed(int threads, DoubleConsumer onProgress, BooleanSupplier cancelled) {
        double[] done = {0};
        DoubleConsumer onAdvance = advance -> {
            synchronized (done) {
                done[0] += advance;
                onProgress.accept(Math.min(1, done[0]));
            }
        };
        return new Work(threads, onAdvance, cancelled, 1);
    }

    public int threads() {
        return threads;
    }

    /** A step that takes this fraction of the whole. The fractions of all steps add up to 1. */
    public Work part(double fraction) {
        return new Work(threads, onAdvance, cancelled, share * fraction);
    }

    /** The same work on the calling thread alone. */
    public Work alone() {
        return new Work(1, onAdvance, cancelled, share);
    }

    /** Reports this step as finished. Only for a step that ran no tasks, since those report themselves. */
    public void done() {
        onAdvance.accept(share);
    }

    /** Throws a {@link CancellationException} if the work is to stop. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** Runs {@code count} tasks, side by side if there are threads for it, and gives their results in order. */
    public <T> List<T> map(int count, Task<T> task) {
        checkCancelled();
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    results.set(i, runOne(task, i, count));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        runOnThreads(worker, Math.min(threads, count), failure);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (count == 0) {
            done();
        }
        List<T> ordered = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            ordered.add(Objects.requireNonNull(results.get(i)));
        }
        return ordered;
    }

    /** As {@link #map}, with the tasks' lists joined in order. */
    public <T> List<T> flatMap(int count, Task<List<T>> task) {
        List<T> joined = new ArrayList<>();
        map(count, task).forEach(joined::addAll);
        return joined;
    }

    /** Cuts {@code count} items into ranges of a fixed length, and runs a task on each. */
    public void forRanges(int count, int length, RangeTask task) {
        map((count + length - 1) / length, (range, unused) -> {
            task.run(range * length, Math.min(count, (range + 1) * length));
            return range;
        });
    }

    /** Applies a quick function to each item, in batches, and gives the results in order. */
    public <T, R> List<R> mapEach(List<T> items, Function<T, R> function) {
        return flatMap((items.size() + BATCH - 1) / BATCH, (batch, unused) -> {
            List<R> results = new ArrayList<>();
            for (T item : items.subList(batch * BATCH, Math.min(items.size(), (batch + 1) * BATCH))) {
                results.add(function.apply(item));
            }
            return results;
        });
    }

    /** Whatever part of its share a task does not report itself is reported when it ends. */
    private <T> T runOne(Task<T> task, int index, int count) {
        checkCancelled();
        double[] unreported = {share / count};
        DoubleConsumer counted = advance -> {
            synchronized (unreported) {
                unreported[0] -= advance;
            }
            onAdvance.accept(advance);
        };
        T result = task.run(index, new Work(Math.max(1, threads / count), counted, cancelled, share / count));
        onAdvance.accept(Math.max(0, unreported[0]));
        return result;
    }

    private static void runOnThreads(Runnable worker, int count, AtomicReference<Throwable> failure) {
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < count; i++) {
            Thread thread = new Thread(worker, "load-events-" + i);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        worker.run();
        try {
            for (Thread thread : others) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure.compareAndSet(null, new CancellationException("Interrupted."));
        }
    }
}
