package org.loadevents.tables.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers warnings and says each thing once, so that a thousand meters with gaps take one line. Not thread-safe. */
public final class Warnings {
    private static final int SHOWN_OF_A_KIND = 3;

    private final Map<String, Message> general = new LinkedHashMap<>();
    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** The first warning of a kind, the first few meters that had one, and how many did. */
    private static final class Kind {
        private final Message first;
        private final String fate;
        private final List<String> meters = new ArrayList<>();
        private long count;

        Kind(Message first, String fate) {
            this.first = first;
            this.fate = fate;
        }

        Message message() {
            Message told = first.about("Meter \"" + meters.get(0) + '"' + fate);
            String others = Message.names(meters.subList(1, meters.size()));
            String more = count > meters.size() ? " and " + Message.count(count - meters.size(), "more meter") : "";
            return count == 1 ? told : told.followedBy("Likewise " + others + more + ".");
        }
    }

    /** The first warning of each kind. */
    public static List<Message> onceEach(List<Message> warnings) {
        Set<String> seen = new HashSet<>();
        return warnings.stream().filter(warning -> seen.add(warning.kind())).toList();
    }

    /** Adds a warning about a meter, or about the whole table if the name is empty. */
    public void add(String meter, Message warning) {
        add(meter, "", warning);
    }

    public void addAll(String meter, List<Message> warnings) {
        warnings.forEach(warning -> add(meter, warning));
    }

    /** Adds why a meter could not be used. */
    public void addLeftOut(String meter, Message problem) {
        add(meter, " is left out", problem);
    }

    public List<Message> messages() {
        Map<String, Integer> shown = new HashMap<>();
        return Stream.concat(
                        general.values().stream()
                                .filter(warning -> shown.merge(warning.kind(), 1, Integer::sum) <= SHOWN_OF_A_KIND),
                        kinds.values().stream().map(Kind::message))
                .toList();
    }

    private void add(String meter, String fate, Message warning) {
        if (meter.isEmpty()) {
            general.putIfAbsent(warning.forCommandLine(), warning);
            return;
        }
        Kind kind = kinds.computeIfAbsent(fate + warning.kind(), key -> new Kind(warning, fate));
        if (kind.count++ <= SHOWN_OF_A_KIND) {
            kind.meters.add(meter);
        }
    }
}
