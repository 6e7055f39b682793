package org.loadevents.engine.runs.switches;

import java.util.List;
import java.util.stream.Stream;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;

/**
 * The samples in which a load changed its power.
 *
 * @param events those that report it, in time order: nearly always one, and none if it was overlooked
 */
public record Switch(Segment samples, List<Event> events) {
    /** This and a later one, as one. */
    Switch then(Switch later) {
        return new Switch(
                new Segment(samples.first(), later.samples.last()),
                Stream.concat(events.stream(), later.events.stream()).toList());
    }
}
