package org.loadevents.tables.reading;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.stream.EventStream;
import org.loadevents.engine.stream.FinishedDay;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.cleaning.RawMeter;

/** Finds the events of a meter of any length: its rows are cleaned and detected a day at a time. */
public final class MeterEvents {
    private final EventStream stream;
    private @Nullable Meter latest;

    private MeterEvents(Settings settings, Work work, BiConsumer<Meter, FinishedDay> days) {
        this.stream = new EventStream(settings, work, day -> days.accept(Objects.requireNonNull(latest), day));
    }

    /**
     * Gives each finished day, in order and on the calling thread, with a meter whose name and axis serve it.
     *
     * @throws InputException if this meter cannot be analysed
     */
    public static MeterSummary stream(
            RawMeter meter, Settings settings, Work work, BiConsumer<Meter, FinishedDay> days) {
        return stream(meter, settings, work, chunk -> {}, days);
    }

    /** As the other {@code stream}, and gives each chunk of the signal before the days that it completes. */
    public static MeterSummary stream(
            RawMeter meter,
            Settings settings,
            Work work,
            Consumer<Signal> chunks,
            BiConsumer<Meter, FinishedDay> days) {
        MeterEvents events = new MeterEvents(settings, work, days);
        MeterSummary summary = meter.stream(
                chunk -> {
                    chunks.accept(chunk.signal());
                    events.accept(chunk);
                },
                work);
        events.stream.finish();
        return summary;
    }

    private void accept(Meter chunk) {
        latest = chunk;
        stream.accept(chunk.signal());
    }
}
