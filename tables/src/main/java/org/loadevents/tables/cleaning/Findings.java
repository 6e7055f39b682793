package org.loadevents.tables.cleaning;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.loadevents.tables.message.Message;

/** The counts and warnings of one meter, as the steps of cleaning come upon them. */
record Findings(Map<Count, Long> counts, List<Message> warnings) {
    Findings() {
        this(new EnumMap<>(Count.class), new ArrayList<>());
    }

    void count(Count what, long number) {
        counts.merge(what, number, Long::sum);
    }

    long counted(Count what) {
        return counts.getOrDefault(what, 0L);
    }

    void warn(Message warning) {
        warnings.add(warning);
    }

    /** Counts and warns, unless the number is 0. */
    void report(Count what, long number, Supplier<Message> warning) {
        if (number > 0) {
            count(what, number);
            warn(warning.get());
        }
    }
}
