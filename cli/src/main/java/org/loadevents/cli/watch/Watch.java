package org.loadevents.cli.watch;

import java.io.OutputStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.stream.LiveEventStream;
import org.loadevents.io.CsvTable;
import org.loadevents.io.RecordingFile;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.LiveRecording;
import org.loadevents.tables.reading.ReadOptions;

/** Follows a recording that is still being written, and writes each event as soon as it is settled. */
public final class Watch {
    /** A sensor is silent, and its waiting events are written, after this long and three of its intervals. */
    private static final Duration SILENCE = Duration.ofSeconds(30);

    private static final Duration BETWEEN_WARNINGS = Duration.ofSeconds(2);

    private final Settings settings;
    private final ReadOptions options;
    private final Consumer<String> say;
    private final Map<String, Follower> meters = new LinkedHashMap<>();
    private final Set<String> warned = new HashSet<>();
    private @Nullable LiveRecording recording;
    private long lastWarnedNanos = System.nanoTime();
    private long events;

    /** The detector of one meter. */
    private final class Follower {
        private final LiveEventStream stream;
        private Meter latest;
        private long heardNanos;
        private boolean waits;

        Follower(Meter first, CsvTable<Event> table, OutputStream out) {
            this.latest = first;
            this.stream = new LiveEventStream(settings, event -> {
                table.writeRows(out, latest, List.of(event));
                events++;
            });
        }

        void accept(Meter chunk) {
            latest = chunk;
            heardNanos = System.nanoTime();
            waits = true;
            stream.accept(chunk.signal());
        }

        boolean isSilent() {
            return System.nanoTime() - heardNanos
                    > SILENCE.toNanos() + 3000 * latest.signal().intervalMicros();
        }

        void flush() {
            if (waits) {
                waits = false;
                stream.flush();
            }
        }
    }

    /** The consumer gets the lines that are meant for the user. */
    public Watch(Settings settings, ReadOptions options, Consumer<String> say) {
        this.settings = settings;
        this.options = options;
        this.say = say;
    }

    /** Runs until the source ends or is stopped. The events that are still waiting are written even if reading fails. */
    public void follow(LineSource source, String name, OutputStream out, BooleanSupplier stopped) {
        try {
            RecordingFile.follow(new LiveInput(source, this::whileWaiting, stopped), name, options, (table, form) -> {
                say.accept("File:    " + name + " (" + form + ")");
                follow(table, out);
            });
        } finally {
            meters.values().forEach(Follower::flush);
        }
        warn();
        say.accept(String.format(Locale.ROOT, "Events:  %,d", events));
    }

    private void follow(CellTable cells, OutputStream out) {
        LiveRecording live = new LiveRecording(cells, options);
        CsvTable<Event> table = CsvTable.ofEvents(live.hasMeters());
        table.writeHeader(out);
        say.accept("Columns: power "
                + Message.names(live.layout().channels().stream()
                        .map(Layout.Channel::name)
                        .toList()));
        recording = live;
        live.follow(chunk -> meters.computeIfAbsent(chunk.name(), name -> new Follower(chunk, table, out))
                .accept(chunk));
    }

    private void whileWaiting() {
        if (recording != null) {
            recording.advance();
        }
        meters.values().stream().filter(Follower::isSilent).forEach(Follower::flush);
        if (System.nanoTime() - lastWarnedNanos > BETWEEN_WARNINGS.toNanos()) {
            warn();
        }
    }

    /** Says each kind of thing once, however its counts grow. */
    private void warn() {
        lastWarnedNanos = System.nanoTime();
        if (recording != null) {
            recording.warnings().stream()
                    .filter(warning -> warned.add(warning.kind()))
                    .forEach(warning -> say.accept("Warning: " + warning.forCommandLine()));
        }
    }
}
