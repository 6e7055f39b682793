package org.loadevents.tables.cleaning;

import static org.loadevents.tables.message.Message.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/** Gathers samples into signals of a bounded size, hands those on, and keeps the figures of them all. */
final class SignalChunks {
    private static final int MOST_SAMPLES = 1 << 17;

    /** A building's power in kW stays below this, and one in W does not. */
    private static final double MOST_KILOWATTS = 50;

    /** Power that stays within this range has no events, unless it is in kW. */
    private static final double NARROW_RANGE = 30;

    /** A meter's offset may take it a little below zero. */
    private static final double EXPORT_WATTS = -50;

    private final long interval;
    private final boolean hasReactive;
    private final Consumer<Signal> next;
    private final List<Stretch> stretches = new ArrayList<>();
    private double[] watts = {};
    private double[] vars = {};
    private int size;
    private int expected;
    private int stretchFrom;
    private long stretchStart;

    private long samples;
    private long firstTime;
    private long lastTime;
    private long gaps;
    private long gapMicros;
    private long longestGap;
    private long longestGapFrom;
    private long exporting;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    SignalChunks(long interval, boolean hasReactive, Consumer<Signal> next) {
        this.interval = interval;
        this.hasReactive = hasReactive;
        this.next = next;
    }

    /** Says about how many samples will come before the next flush. */
    void expect(int count) {
        expected = Math.min(MOST_SAMPLES, count + 1);
    }

    void beginStretch(long start) {
        endStretch();
        if (samples == 0) {
            firstTime = start;
        } else {
            long length = start - lastTime;
            gaps++;
            gapMicros += length;
            longestGapFrom = length > longestGap ? lastTime : longestGapFrom;
            longestGap = Math.max(longestGap, length);
        }
        stretchStart = start;
    }

    void add(double p, double q) {
        if (size == watts.length) {
            makeRoom();
        }
        watts[size] = p;
        if (hasReactive) {
            vars[size] = q;
        }
        size++;
    }

    /** Hands on the samples so far. */
    void flush() {
        endStretch();
        if (size == 0) {
            return;
        }
        noteRange();
        Signal chunk = Signal.withGaps(interval, stretches, watts, hasReactive ? vars : null);
        stretches.clear();
        watts = new double[0];
        vars = watts;
        size = 0;
        stretchFrom = 0;
        next.accept(chunk);
    }

    long samples() {
        return samples;
    }

    long firstTime() {
        return firstTime;
    }

    long lastTime() {
        return lastTime;
    }

    /** Whether the values, read as W, are too small or change too little for any event, but would do as kW. */
    boolean looksLikeKilowatts() {
        double range = highest - lowest;
        double size = Math.max(Math.abs(lowest), Math.abs(highest));
        return range > 0 && (size < MOST_KILOWATTS || (range < NARROW_RANGE && range > 2 && size < 1000));
    }

    /** Whether the power is negative for more than a moment. */
    boolean showsExport() {
        return exporting > Math.max(3, samples / 1000);
    }

    /** Whether the power is negative, and never clearly positive. */
    boolean isAlwaysNegative() {
        return 2 * exporting > samples && highest <= Rate.STANDBY_WATTS;
    }

    void reportGaps(Findings findings, TimeAxis axis) {
        findings.report(
                Count.GAPS,
                gaps,
                () -> Message.of(
                                "No event can be seen in %s of %s in all; the longest begins at %s.",
                                count(gaps, "gap"),
                                Message.duration(Micros.seconds(gapMicros)),
                                axis.timeAt(longestGapFrom).text())
                        .withRemedy("To hold the last value through gaps, raise {}.", InputOption.LONGEST_GAP));
    }

    private void endStretch() {
        if (size > stretchFrom) {
            stretches.add(new Stretch(stretchFrom, size, stretchStart));
            samples += size - stretchFrom;
            stretchStart += (size - stretchFrom) * interval;
            lastTime = stretchStart - interval;
            stretchFrom = size;
        }
    }

    private void makeRoom() {
        if (size == MOST_SAMPLES) {
            flush();
            expected = MOST_SAMPLES;
        }
        int room = Math.min(MOST_SAMPLES, Math.max(Math.max(1, expected), 2 * size));
        watts = Arrays.copyOf(watts, room);
        vars = hasReactive ? Arrays.copyOf(vars, room) : vars;
    }

    private void noteRange() {
        for (int i = 0; i < size; i++) {
            double value = watts[i];
            if (value < lowest) {
                lowest = value;
            }
            if (value > highest) {
                highest = value;
            }
            exporting += value < EXPORT_WATTS ? 1 : 0;
        }
    }
}
