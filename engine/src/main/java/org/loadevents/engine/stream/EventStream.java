package org.loadevents.engine.stream;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/**
 * Finds the events of one meter in a signal of any length. Samples go in, in chunks, and finished days come out, in
 * order. The size of the chunks changes no event. Memory holds the samples of a day for each thread, and the candidates
 * of the days that the method learns from.
 *
 * <p>One thread feeds a stream, and the consumer is called on that thread. A stream that is given up needs no closing.
 */
public final class EventStream {
    /** The days that are under way hold no more samples than this together, unless there is only one. */
    private static final int MOST_SAMPLES_UNDER_WAY = 2_000_000;

    /** A smaller day takes less time than starting a thread. */
    private static final int FEWEST_SAMPLES_FOR_A_THREAD = 4096;

    private final Settings settings;
    private final int threads;
    private final Work work;
    private final Consumer<FinishedDay> consumer;
    private final DaySlicer slicer;
    private final DayDecider decider;
    private final Deque<CompletableFuture<FinishedDay>> underWay = new ArrayDeque<>();

    /**
     * A stream that has seen no sample.
     *
     * @param work gives the threads and can cancel; it hears of no progress, since a stream does not know its length
     */
    public EventStream(Settings settings, Work work, Consumer<FinishedDay> consumer) {
        this.settings = settings;
        this.threads = work.threads();
        this.work = work.part(0).alone();
        this.consumer = consumer;
        this.slicer = new DaySlicer(settings, this::begin);
        this.decider = new DayDecider(settings);
    }

    /**
     * Takes the next samples, and copies them, so the caller may use their arrays again. A chunk that starts exactly
     * one interval after the last sample continues it; any later start is a gap. A chunk with another interval, or that
     * gains or loses reactive power, is treated like one after a long gap.
     *
     * @throws IllegalArgumentException if the chunk does not start after the last sample
     */
    public void accept(Signal chunk) {
        slicer.accept(chunk);
    }

    /** Ends the recording, and gives the days that are left. */
    public void finish() {
        slicer.finish();
        handOverAllBut(0);
    }

    private void begin(DaySlice slice) {
        int samples = slice.signal().size();
        int room = samples < FEWEST_SAMPLES_FOR_A_THREAD ? 1 : Math.min(threads, MOST_SAMPLES_UNDER_WAY / samples);
        handOverAllBut(Math.max(0, room - 1));
        CompletableFuture<?> dayBefore = underWay.isEmpty() ? CompletableFuture.allOf() : underWay.getLast();
        Executor executor = room > 1 ? EventStream::onNewThread : Runnable::run;
        underWay.add(CompletableFuture.supplyAsync(() -> detect(slice, dayBefore), executor));
        if (room <= 1) {
            handOverAllBut(0);
        }
    }

    private FinishedDay detect(DaySlice slice, CompletableFuture<?> dayBefore) {
        DayCandidates candidates = DayCandidates.in(slice, settings, work);
        dayBefore.join();
        return decider.decide(candidates, work);
    }

    private void handOverAllBut(int days) {
        while (underWay.size() > days) {
            consumer.accept(resultOf(underWay.getFirst()));
            underWay.removeFirst();
        }
    }

    /** A failure is thrown as it was on the day's own thread. */
    private static FinishedDay resultOf(CompletableFuture<FinishedDay> day) {
        try {
            return day.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static void onNewThread(Runnable task) {
        Thread thread = new Thread(task, "load-events-day");
        thread.setDaemon(true);
        thread.start();
    }
}
