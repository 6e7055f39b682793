package org.loadevents.tables.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loadevents.tables.cleaning.Meter;

/** Gathers the warnings of many meters, so that a thousand meters with gaps take a few lines. Not thread-safe. */
public final class Warnings {
    private static final int SHOWN_OF_A_KIND = 3;

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    private static final class Kind {
        private final List<Message> shown = new ArrayList<>();
        private long hidden;
    }

    /** Adds a warning about a meter, or about the whole table if the name is empty. */
    public void add(String meter, Message warning) {
        addOfKind(meter.isEmpty() ? warning : warning.about("Meter \"" + meter + "\""));
    }

    /** Adds why a meter could not be used. */
    public void addLeftOut(String meter, Message problem) {
        addOfKind(problem.about("Meter \"" + meter + "\" is left out"));
    }

    /** Adds all that cleaning a meter gave rise to. */
    public void addAll(Meter meter) {
        meter.warnings().forEach(warning -> add(meter.name(), warning));
    }

    public List<Message> messages() {
        List<Message> messages = new ArrayList<>();
        for (Kind kind : kinds.values()) {
            messages.addAll(kind.shown);
            if (kind.hidden > 0) {
                messages.add(Message.of(
                        "%s of this kind, about other meters or columns.", Message.count(kind.hidden, "more warning")));
            }
        }
        return messages;
    }

    private void addOfKind(Message warning) {
        Kind kind = kinds.computeIfAbsent(warning.kind(), key -> new Kind());
        if (kind.shown.size() < SHOWN_OF_A_KIND) {
            kind.shown.add(warning);
        } else {
            kind.hidden++;
        }
    }
}
