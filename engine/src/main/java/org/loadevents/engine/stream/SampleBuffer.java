package org.loadevents.engine.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.loadevents.engine.internal.Days;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/** Samples at one interval, which grow at the end. A sample is never overwritten, so a signal can share the arrays. */
final class SampleBuffer {
    private final long intervalMicros;
    private final boolean hasReactive;
    private final List<Stretch> stretches = new ArrayList<>();
    private double[] watts;
    private double[] vars;
    private int size;

    /** An empty buffer for samples of the same sort as a signal's. */
    SampleBuffer(Signal model, int room) {
        this.intervalMicros = model.intervalMicros();
        this.hasReactive = model.hasReactive();
        this.watts = new double[room];
        this.vars = new double[hasReactive ? room : 0];
    }

    boolean fits(Signal chunk) {
        return chunk.intervalMicros() == intervalMicros && chunk.hasReactive() == hasReactive;
    }

    /**
     * Adds a chunk's samples from one index up to another. The chunk's own gaps stay; its first sample continues the
     * buffer's last stretch if it comes exactly one interval later.
     */
    void add(Signal chunk, int from, int to) {
        makeRoom(size + to - from);
        int at = from;
        while (at < to) {
            Stretch source = chunk.stretchOf(at);
            int count = Math.min(to, source.to()) - at;
            Stretch added = new Stretch(size, size + count, chunk.timeMicros(at));
            if ((at == 0 || at > source.from()) && continuesLast(added)) {
                Stretch last = stretches.remove(stretches.size() - 1);
                added = new Stretch(last.from(), added.to(), last.startMicros());
            }
            stretches.add(added);
            copy(chunk, at, count);
            at += count;
        }
    }

    Signal signal() {
        return Signal.withGaps(intervalMicros, stretches, watts, hasReactive ? vars : null);
    }

    /** A new buffer with the samples of a signal from a time on, and room for as many as the signal has. */
    static SampleBuffer tailOf(Signal signal, long fromMicros) {
        SampleBuffer tail = new SampleBuffer(signal, signal.size());
        tail.add(signal, Days.firstSampleFrom(signal, fromMicros), signal.size());
        return tail;
    }

    private boolean continuesLast(Stretch next) {
        if (stretches.isEmpty()) {
            return false;
        }
        Stretch last = stretches.get(stretches.size() - 1);
        return next.startMicros() == last.startMicros() + last.size() * intervalMicros;
    }

    private void copy(Signal chunk, int from, int count) {
        for (int i = 0; i < count; i++) {
            watts[size + i] = chunk.p(from + i);
        }
        if (hasReactive) {
            for (int i = 0; i < count; i++) {
                vars[size + i] = chunk.q(from + i);
            }
        }
        size += count;
    }

    private void makeRoom(int needed) {
        if (needed > watts.length) {
            watts = Arrays.copyOf(watts, Math.max(needed, watts.length + watts.length / 2));
            vars = Arrays.copyOf(vars, hasReactive ? watts.length : 0);
        }
    }
}
