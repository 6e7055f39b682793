package org.loadevents.tables.cleaning;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.storage.RowStore;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/**
 * Cleans a meter that is still recording, and forgets its rows as it goes. The rules are those for a whole recording,
 * but what kind of series it is can only be judged from the rows so far. When later rows overturn that judgement, a new
 * signal begins, perhaps with another interval.
 */
public final class LiveMeter {
    private static final int FEWEST_ROWS = 5;

    private final RawMeter meter;
    private final Consumer<Meter> chunks;
    private @Nullable Pass pass;
    private @Nullable TimeAxis axis;
    private @Nullable Cleaning cleaning;
    private long nextReview;
    private long handedOnUntil = Long.MIN_VALUE;

    public LiveMeter(RawMeter meter, Consumer<Meter> chunks) {
        this.meter = meter;
        this.chunks = chunks;
    }

    /** Ends this meter, and gives the one that goes on with other parts, as when a tariff is first heard of. */
    public LiveMeter continuedAs(RawMeter other) {
        if (cleaning != null) {
            cleaning.finish();
        }
        LiveMeter next = new LiveMeter(other, chunks);
        next.handedOnUntil = handedOnUntil;
        return next;
    }

    public RawMeter meter() {
        return meter;
    }

    /**
     * Cleans the rows that have been added since the last call, unless they are still too few to tell their rate.
     *
     * @throws InputException if this meter cannot be analysed
     */
    public void advance() {
        if (pass != null || meter.rows() >= (long) FEWEST_ROWS * meter.parts().size()) {
            cleanNewRows().settle();
        }
    }

    /** Cleans the last rows, and gives all that was done. */
    public MeterSummary finish() {
        Cleaning last = cleanNewRows();
        last.finish();
        return last.summary();
    }

    /** What has been dropped, bridged or assumed so far. */
    public List<Message> warnings() {
        return cleaning == null ? List.of() : cleaning.summary().warnings();
    }

    private Cleaning cleanNewRows() {
        TimeAxis times = axis == null ? meter.axis() : axis;
        Pass through = pass == null ? Pass.asAdded(meter, times, Micros.DAY) : pass;
        axis = times;
        pass = through;
        List<RawSamples> rows = through.surveyed(through.inOrder(meter.parts().stream()
                .map(part -> taken(part.rows().store(), times))
                .toList()));
        Cleaning current = reviewed(through);
        cleaning = current;
        current.add(rows);
        return current;
    }

    /** Judges the series anew whenever its rows have grown by half. */
    private Cleaning reviewed(Pass through) {
        if (cleaning != null && through.rowsTaken() < nextReview) {
            return cleaning;
        }
        nextReview = through.rowsTaken() * 3 / 2;
        List<Profile> profiles;
        try {
            profiles = through.profiles();
        } catch (InputException e) {
            // A few readings of power that happen to rise are no counter.
            if (cleaning == null || through.spanMicros() > Micros.HOUR) {
                throw e;
            }
            return cleaning;
        }
        if (cleaning != null && profiles.equals(cleaning.profiles())) {
            return cleaning;
        }
        if (cleaning != null) {
            cleaning.finish();
        }
        return new Cleaning(meter, through, profiles, this::handOn);
    }

    /** The first sample of a new signal may fall on the last of the old one. */
    private void handOn(Meter chunk) {
        Signal signal = chunk.signal();
        int from = 0;
        while (from < signal.size() && signal.timeMicros(from) <= handedOnUntil) {
            from++;
        }
        if (from < signal.size()) {
            handedOnUntil = signal.timeMicros(signal.size() - 1);
            chunks.accept(
                    from == 0
                            ? chunk
                            : new Meter(
                                    chunk.name(),
                                    tail(signal, from),
                                    chunk.axis(),
                                    chunk.unit(),
                                    chunk.logging(),
                                    Map.of(),
                                    List.of()));
        }
    }

    private static Signal tail(Signal signal, int from) {
        List<Stretch> stretches = signal.stretches().stream()
                .filter(stretch -> stretch.to() > from)
                .map(stretch -> new Stretch(
                        Math.max(0, stretch.from() - from),
                        stretch.to() - from,
                        signal.timeMicros(Math.max(from, stretch.from()))))
                .toList();
        return Signal.withGaps(
                signal.intervalMicros(),
                stretches,
                IntStream.range(from, signal.size()).mapToDouble(signal::p).toArray(),
                signal.hasReactive()
                        ? IntStream.range(from, signal.size())
                                .mapToDouble(signal::q)
                                .toArray()
                        : null);
    }

    private static RawSamples taken(RowStore store, TimeAxis axis) {
        RawSamples rows = new Days(List.of(store), store.hasReactive(), axis, Micros.DAY).take(Days.NONE);
        store.clear();
        return rows;
    }
}
