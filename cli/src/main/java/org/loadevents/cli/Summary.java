package org.loadevents.cli;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loadevents.engine.event.Event;
import org.loadevents.io.RecordingFile;
import org.loadevents.tables.cleaning.Count;
import org.loadevents.tables.cleaning.Logging;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.Message;

/** Says how a recording was read, so that a wrong guess can be seen, and what was found in it. */
final class Summary {
    private static final int MOST_LISTED = 4;

    private Summary() {}

    static void tell(RecordingFile file, List<MeterSummary> meters, Console console) {
        console.say("File:    " + file.name() + " (" + file.form() + ")");
        console.say("Columns: " + columns(file.raw().layout(), meters));
        console.say("Rows:    " + counts(file.raw().rows(), meters));
        console.say("Signal:  " + signals(meters));
        console.warn(file.raw().warnings());
    }

    static String ofEvents(List<List<Event>> byMeter) {
        return ofEvents(
                byMeter.stream().mapToLong(List::size).sum(),
                byMeter.stream().mapToLong(Summary::steps).sum());
    }

    static String ofEvents(long all, long steps) {
        return String.format(Locale.ROOT, "Events:  %,d (%,d step, %,d long)", all, steps, all - steps);
    }

    static long steps(List<Event> events) {
        return events.stream().filter(event -> event.kind() == Event.Kind.STEP).count();
    }

    private static String columns(Layout layout, List<MeterSummary> meters) {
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

    private static String counts(long rows, List<MeterSummary> meters) {
        List<String> parts = new ArrayList<>(List.of(Count.ROWS.text(rows)));
        for (Count what : Count.values()) {
            long total = meters.stream().mapToLong(meter -> meter.count(what)).sum();
            if (total > 0 && what != Count.ROWS) {
                parts.add(what.text(total));
            }
        }
        return String.join(", ", parts);
    }

    private static String signals(List<MeterSummary> meters) {
        long samples = meters.stream().mapToLong(MeterSummary::samples).sum();
        String rates = listed(meters.stream()
                .map(meter -> Message.duration(meter.intervalSeconds())
                        + (meter.logging() == Logging.ON_CHANGE ? " (held between changes)" : "")));
        String text = Message.count(samples, "sample") + ", one every " + rates;
        if (meters.size() > 1) {
            return Message.count(meters.size(), "meter") + ", " + text;
        }
        MeterSummary meter = meters.get(0);
        return text + ", from " + meter.axis().timeAt(meter.firstMicros()).text() + " to "
                + meter.axis().timeAt(meter.lastMicros()).text();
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
