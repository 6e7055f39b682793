package org.loadevents.engine.stream;

import java.util.List;
import java.util.function.Consumer;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/**
 * Follows a meter that is still recording. Each event is given at most six minutes of signal after its end, and is
 * never taken back. To do so, the day so far is decided as if the recording ended there, once a minute. A few events
 * therefore differ from those of an {@link EventStream}, which waits for the whole day.
 *
 * <p>The day is decided only at the end of a chunk, so large chunks catch up with a long file quickly. Chunks of up to
 * half a minute, or of single samples, keep the six minutes. One thread feeds a stream, and the consumer is called on
 * that thread, in time order.
 */
public final class LiveEventStream {
    private static final long SECOND = Signal.MICROS_PER_SECOND;
    private static final long LATEST_MICROS = 360 * SECOND;
    private static final long PERIOD_MICROS = 60 * SECOND;

    /** An event waits this long for what follows it, which tells a switch from fluctuation. */
    private static final long WAIT_MICROS = 240 * SECOND;

    /** An event that the last look passed over is still given if it was no further beyond its wait than this. */
    private static final long SECOND_CHANCE_MICROS = 30 * SECOND;

    private final Settings settings;
    private final Consumer<Event> consumer;
    private final DaySlicer slicer;
    private final DayDecider decider;
    private long lastLookMicros = Long.MIN_VALUE;
    private long lastSampleMicros = Long.MIN_VALUE;
    private long givenUntilMicros = Long.MIN_VALUE;

    public LiveEventStream(Settings settings, Consumer<Event> consumer) {
        this.settings = settings;
        this.consumer = consumer;
        this.decider = new DayDecider(settings);
        this.slicer = new DaySlicer(settings, day -> give(eventsOf(day, decider), Long.MAX_VALUE));
    }

    /** Takes the next samples, as {@link EventStream#accept} does, and gives the events that are due. */
    public void accept(Signal chunk) {
        if (chunk.size() == 0) {
            return;
        }
        slicer.accept(chunk);
        lastSampleMicros = chunk.timeMicros(chunk.size() - 1);
        if (lastSampleMicros >= lastLookMicros + PERIOD_MICROS) {
            look(lastSampleMicros - Math.min(WAIT_MICROS, LATEST_MICROS - chunk.intervalMicros()));
        }
    }

    /** Gives the events that are still waiting: for a sensor that fell silent, and at the end. Samples may follow. */
    public void flush() {
        look(Long.MAX_VALUE);
    }

    private void look(long dueMicros) {
        DayDecider trial = decider.forTrial();
        slicer.openDays().forEach(day -> give(eventsOf(day, trial), dueMicros));
        lastLookMicros = lastSampleMicros;
    }

    private List<Event> eventsOf(DaySlice day, DayDecider by) {
        return by.decide(DayCandidates.in(day, settings, Work.quiet()), Work.quiet())
                .events();
    }

    private void give(List<Event> events, long dueMicros) {
        for (Event event : events) {
            boolean inTime = event.endMicros() + WAIT_MICROS + SECOND_CHANCE_MICROS > lastLookMicros;
            if (inTime && event.endMicros() <= dueMicros && event.startMicros() >= givenUntilMicros) {
                givenUntilMicros = event.endMicros();
                consumer.accept(event);
            }
        }
    }
}
