package org.loadevents.engine.stream;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.internal.Days;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;

/** Turns chunks of any size into days with their margins. The clock alone says where a slice begins and ends. */
final class DaySlicer {
    /** A transition is seen whole if it goes on for no longer than this past midnight. */
    private static final double LONGEST_TRANSITION_SECONDS = 1800;

    /** On a slow meter the margin before a day must still hold a block of the threshold, and the one after an edge. */
    private static final int SAMPLES_BEFORE = 70;

    private static final int SAMPLES_AFTER = 8;

    private final long marginMicros;
    private final Consumer<DaySlice> slices;

    /** The samples of the first open day and all after it, and the margin before; null if no day is open. */
    private @Nullable SampleBuffer buffer;

    private long openDay;
    private long lastMicros = Long.MIN_VALUE;

    DaySlicer(Settings settings, Consumer<DaySlice> slices) {
        double seconds = LONGEST_TRANSITION_SECONDS
                + settings.get(Settings.FLUCTUATION_REACH)
                + settings.get(Settings.LASTING_TIME)
                + 2 * Collections.max(settings.get(Settings.WINDOWS));
        this.marginMicros = Math.round(seconds * Signal.MICROS_PER_SECOND);
        this.slices = slices;
    }

    /** Hands on each day whose margin the chunk goes beyond. */
    void accept(Signal chunk) {
        if (chunk.size() == 0) {
            return;
        }
        if (chunk.timeMicros(0) <= lastMicros) {
            throw new IllegalArgumentException("A chunk must start after the one before it ends.");
        }
        lastMicros = chunk.timeMicros(chunk.size() - 1);
        if (buffer != null && !buffer.fits(chunk)) {
            finish();
        }
        if (buffer == null) {
            openDay = Days.of(chunk.timeMicros(0));
        }
        SampleBuffer open = buffer == null ? new SampleBuffer(chunk, 0) : buffer;
        int at = 0;
        while (true) {
            int beyond = Days.firstSampleFrom(chunk, endOfSlice(openDay, chunk));
            open.add(chunk, at, beyond);
            buffer = open;
            if (beyond == chunk.size()) {
                return;
            }
            Signal held = open.signal();
            slices.accept(new DaySlice(openDay, held));
            int next = Days.firstSampleFrom(held, Days.startOf(openDay + 1));
            openDay = Days.of(next < held.size() ? held.timeMicros(next) : chunk.timeMicros(beyond));
            open = SampleBuffer.tailOf(held, startOfSlice(openDay, held));
            at = beyond;
        }
    }

    /** Hands on the open days as they are. */
    void finish() {
        List<DaySlice> open = openDays();
        buffer = null;
        open.forEach(slices);
    }

    /** The days that have begun and were not handed on, in order. They stay open. */
    List<DaySlice> openDays() {
        List<DaySlice> days = new ArrayList<>();
        if (buffer != null) {
            Signal held = buffer.signal();
            days.add(new DaySlice(openDay, held));
            int next = Days.firstSampleFrom(held, Days.startOf(openDay + 1));
            while (next < held.size()) {
                long day = Days.of(held.timeMicros(next));
                days.add(new DaySlice(
                        day, SampleBuffer.tailOf(held, startOfSlice(day, held)).signal()));
                next = Days.firstSampleFrom(held, Days.startOf(day + 1));
            }
        }
        return days;
    }

    private long startOfSlice(long day, Signal signal) {
        return Days.startOf(day) - Math.max(marginMicros, SAMPLES_BEFORE * signal.intervalMicros());
    }

    private long endOfSlice(long day, Signal signal) {
        return Days.startOf(day + 1) + Math.max(marginMicros, SAMPLES_AFTER * signal.intervalMicros());
    }
}
