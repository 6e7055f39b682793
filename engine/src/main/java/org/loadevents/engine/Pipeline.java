package org.loadevents.engine;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.stream.EventStream;
import org.loadevents.engine.stream.FinishedDay;
import org.loadevents.engine.work.Work;

/**
 * The whole method on a signal that is in memory: an {@link EventStream} whose days are collected. One pipeline can
 * serve many signals, also at the same time.
 */
public final class Pipeline {
    private final Settings settings;

    public Pipeline(Settings settings) {
        this.settings = settings;
    }

    public Detection detect(Signal signal, Work work) {
        List<FinishedDay> days = new ArrayList<>();
        EventStream stream = new EventStream(settings, work, day -> {
            days.add(day);
            work.part((double) day.samples() / signal.size()).done();
        });
        work.checkCancelled();
        stream.accept(signal);
        stream.finish();
        if (days.isEmpty()) {
            work.done();
        }
        return new Detection(days);
    }
}
