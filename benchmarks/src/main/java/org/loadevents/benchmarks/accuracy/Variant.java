package org.loadevents.benchmarks.accuracy;

import java.util.List;
import java.util.function.Function;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/** A way to find events: a row of a table. */
record Variant(String name, Function<Signal, List<Event>> detector) {
    /** The product, with these settings. */
    static Variant of(String name, Settings settings) {
        Pipeline pipeline = new Pipeline(settings);
        return new Variant(name, signal -> pipeline.detect(signal, Work.quiet()).events());
    }
}
