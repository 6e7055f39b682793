package org.loadevents.cli;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.io.Recording;
import org.loadevents.tables.cleaning.Count;
import org.loadevents.tables.cleaning.Logging;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.Message;

/** Says how a recording was read, so that a wrong guess can be seen, and what was found in it. */
final class Summary {
    private static final int MOST_LISTED = 4;

    private Summary() {}

    static List<String> of(Recording recording) {
        return List.of(
                "File:    " + recording.name() + " (" + recording.form() + ")",
                "Columns: " + columns(recording.layout(), recording.meters()),
                "Rows:    " + counts(recording),
                "Signal:  " + signals(recording.meters()));
    }

    static String ofEvents(List<List<Event>> byMeter) {
        long all = byMeter.stream().mapToLong(List::size).sum();
        long steps = byMeter.stream()
                .flatMap(List::stream)
                .filter(event -> event.kind() == Event.Kind.STEP)
                .count();
        return String.format(Locale.ROOT, "Events:  %,d (%,d step, %,d long)", all, steps, all - steps);
    }

    private static String columns(Layout layout, List<Meter> meters) {
        List<String> parts = new ArrayList<>();
        String times = listed(meters.stream().map(meter -> meter.axis().description()));
        parts.add("time " + (layout.time() == ABSENT ? "none" : name(layout, layout.time())) + " (" + times + ")");
        parts.add("power " + listed(layout.channels().stream().map(channel -> name(layout, channel.power()))) + " ("
                + listed(meters.stream().map(meter -> meter.unit().symbol())) + ")");
        String reactive = listed(layout.channels().stream()
                .filter(channel -> channel.reactive() != ABSENT)
                .map(channel -> name(layout, channel.reactive())));
        if (!reactive.isEmpty()) {
            parts.add("reactive " + reactive);
        }
        if (layout.meter() != ABSENT) {
            parts.add("meter " + name(layout, layout.meter()));
        }
        return String.join("; ", parts);
    }

    private static String counts(Recording recording) {
        List<String> parts = new ArrayList<>(List.of(Count.ROWS.text(recording.rows())));
        for (Count what : Count.values()) {
            long total = recording.meters().stream()
                    .mapToLong(meter -> meter.count(what))
                    .sum();
            if (total > 0 && what != Count.ROWS) {
                parts.add(what.text(total));
            }
        }
        return String.join(", ", parts);
    }

    private static String signals(List<Meter> meters) {
        long samples = meters.stream().mapToLong(meter -> meter.signal().size()).sum();
        String rates = listed(meters.stream()
                .map(meter -> Message.duration(meter.signal().intervalSeconds())
                        + (meter.logging() == Logging.ON_CHANGE ? " (held between changes)" : "")));
        String text = Message.count(samples, "sample") + ", one every " + rates;
        if (meters.size() > 1) {
            return Message.count(meters.size(), "meter") + ", " + text;
        }
        Meter meter = meters.get(0);
        Signal signal = meter.signal();
        return text + ", from " + meter.axis().timeAt(signal.timeMicros(0)).text() + " to "
                + meter.axis().timeAt(signal.timeMicros(signal.size() - 1)).text();
    }

    private static String name(Layout layout, int column) {
        return '"' + layout.columns().get(column).name() + '"';
    }

    private static String listed(Stream<String> texts) {
        List<String> distinct = texts.distinct().toList();
        return distinct.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (distinct.size() > MOST_LISTED ? " and " + (distinct.size() - MOST_LISTED) + " more" : "");
    }
}
