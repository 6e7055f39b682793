package org.loadevents.benchmarks.baseline;

import java.util.List;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.baseline.Baseline;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/** The detectors that are compared, each with its default settings. */
enum Detector {
    DEFAULT("Our default"),
    PAPER("Paper preset"),
    HYBRID("Hybrid"),
    DBSCAN("DBSCAN");

    private final String label;

    Detector(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    List<Interval> detect(Signal signal, Work work) {
        List<Event> events =
                switch (this) {
                    case DEFAULT ->
                        new Pipeline(Settings.defaults()).detect(signal, work).events();
                    case PAPER ->
                        new Pipeline(Settings.paper()).detect(signal, work).events();
                    case HYBRID -> Baseline.HYBRID.detect(signal, work);
                    case DBSCAN -> Baseline.DBSCAN.detect(signal, work);
                };
        return events.stream().map(Event::interval).toList();
    }
}
