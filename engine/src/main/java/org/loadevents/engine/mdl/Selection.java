package org.loadevents.engine.mdl;

import java.util.List;
import org.loadevents.engine.event.Event;

/** The events that the MDL selector chose, which do not overlap, and the areas in which it had to choose. */
public record Selection(List<Event> chosen, List<ContestedArea> contested) {
    public Selection {
        chosen = List.copyOf(chosen);
        contested = List.copyOf(contested);
    }
}
