package org.loadevents.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
        Kind kind = kinds.computeIfAbsent(warning.kind(), key -> new Kind());
        if (meter.isEmpty()) {
            kind.shown.add(warning);
        } else if (kind.shown.size() < SHOWN_OF_A_KIND) {
            kind.shown.add(warning.about("Meter \"" + meter + "\""));
        } else {
            kind.hidden++;
        }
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
                messages.add(Message.of("The like holds for %s.", Message.count(kind.hidden, "more meter")));
            }
        }
        return messages;
    }
}
