package org.loadevents.tables.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.Appliance;
import org.loadevents.engine.runs.RunFinder;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.stream.FinishedDay;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cleaning.JoinedSignal;

/**
 * Finds the machines of a meter of any length. That search needs its signal in memory, so a long meter is cut into
 * periods, each with a table of its own.
 */
public final class MachinesByPeriod {
    /** A month and a day at 1 Hz, so that a calendar month is never cut. The search takes about 130 MB for them. */
    public static final int SAMPLES = 32 * 86_400;

    private final int samples;
    private final Work work;
    private final Consumer<Period> periods;
    private final List<Signal> chunks = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();

    /** How many of the samples in the chunks lie in finished days. */
    private long decided;

    /** The appliance table of the samples from one time to another, both included. */
    public record Period(long firstMicros, long lastMicros, List<Appliance> machines) {}

    /** A period ends with the last chunk that fits into so many samples. */
    public MachinesByPeriod(int samples, Work work, Consumer<Period> periods) {
        this.samples = samples;
        this.work = work;
        this.periods = periods;
    }

    public void add(Signal chunk) {
        if (chunk.size() > 0) {
            chunks.add(chunk);
        }
    }

    public void add(FinishedDay day) {
        events.addAll(day.events());
        decided += day.samples();
        while (decided > samples) {
            int fitting = 1;
            long size = chunks.get(0).size();
            while (fitting < chunks.size() && size + chunks.get(fitting).size() <= samples) {
                size += chunks.get(fitting++).size();
            }
            close(chunks.subList(0, fitting));
        }
    }

    /** Gives the last period, once all chunks and days have been added. */
    public void finish() {
        if (!chunks.isEmpty()) {
            close(chunks);
        }
    }

    private void close(List<Signal> first) {
        Signal signal = JoinedSignal.of(first, first.get(0).intervalMicros());
        first.clear();
        decided -= signal.size();
        long last = signal.timeMicros(signal.size() - 1);
        List<Event> own = events.subList(0, (int)
                events.stream().filter(event -> event.startMicros() <= last).count());
        periods.accept(new Period(
                signal.timeMicros(0), last, RunFinder.find(signal, own, work).appliances()));
        own.clear();
    }
}
