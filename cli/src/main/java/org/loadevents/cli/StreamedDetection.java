package org.loadevents.cli;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;
import org.loadevents.io.CsvTable;
import org.loadevents.io.RecordingFile;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.cleaning.RawMeter;
import org.loadevents.tables.reading.MeterEvents;
import org.loadevents.tables.storage.Spill;

/**
 * Finds the events of a recording of any length. They wait in a temporary file until every meter is done, so that a
 * failure leaves no half-written table.
 */
final class StreamedDetection {
    private final Settings settings;

    /** The lines of one meter's events. */
    private static final class Lines {
        private final List<Spill.Piece> pieces = new ArrayList<>();
        private long events;
        private long steps;
    }

    private record Found(MeterSummary summary, Lines lines) {}

    StreamedDetection(Settings settings) {
        this.settings = settings;
    }

    void run(RecordingFile file, Work work, Consumer<Outputs.Contents> output, Console console) {
        CsvTable<Event> table = CsvTable.ofEvents(file.raw().hasMeters());
        try (Spill spill = new Spill()) {
            List<Found> found = file.each((meter, share) -> detect(meter, table, spill, share), Found::summary, work);
            Summary.tell(file, found.stream().map(Found::summary).toList(), console);
            output.accept(out -> {
                table.writeHeader(out);
                for (Found meter : found) {
                    for (Spill.Piece piece : meter.lines.pieces) {
                        out.write(spill.read(piece));
                    }
                }
            });
            console.say(Summary.ofEvents(
                    found.stream().mapToLong(meter -> meter.lines.events).sum(),
                    found.stream().mapToLong(meter -> meter.lines.steps).sum()));
        }
    }

    private Found detect(RawMeter meter, CsvTable<Event> table, Spill spill, Work work) {
        Lines lines = new Lines();
        MeterSummary summary = MeterEvents.stream(meter, settings, work, (chunk, day) -> {
            List<Event> events = day.events();
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            table.writeRows(text, chunk, events);
            lines.pieces.add(spill.append(text.toByteArray(), text.size()));
            lines.events += events.size();
            lines.steps += Summary.steps(events);
        });
        return new Found(summary, lines);
    }
}
