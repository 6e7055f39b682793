package org.loadevents.knimetests.inside;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.loadevents.simulator.Recording;
import org.loadevents.simulator.RecordingFiles;

/** Writes simulated recordings as a meter would export them: local times and whole watts. */
final class SimulatedFiles {
    private static final LocalDateTime START = LocalDateTime.ofInstant(RecordingFiles.START, ZoneOffset.UTC);

    private SimulatedFiles() {}

    static Path power(Recording recording, Path file) throws IOException {
        return write(
                file,
                "time,power_w,reactive_var",
                samples(recording).mapToObj(i -> time(i) + "," + watts(recording, i) + "," + vars(recording, i)));
    }

    static Path trueEvents(Recording recording, Path file) throws IOException {
        return write(
                file,
                "start,end",
                recording.events().stream().map(event -> time(event.start()) + "," + time(event.end())));
    }

    static IntStream samples(Recording recording) {
        return IntStream.range(0, recording.watts().length);
    }

    static String time(int sample) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(START.plusSeconds(sample));
    }

    static long watts(Recording recording, int sample) {
        return Math.round(recording.watts()[sample]);
    }

    /** Gzipped if the name ends in .gz, which KNIME's CSV Reader understands. */
    static Path write(Path file, String header, Stream<String> rows) throws IOException {
        Files.createDirectories(file.getParent());
        try (OutputStream bytes = Files.newOutputStream(file);
                Writer out = new BufferedWriter(new OutputStreamWriter(
                        file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes,
                        StandardCharsets.UTF_8))) {
            out.write(header + "\n");
            for (Iterator<String> row = rows.iterator(); row.hasNext(); ) {
                out.write(row.next() + "\n");
            }
        }
        return file;
    }

    private static long vars(Recording recording, int sample) {
        return Math.round(recording.vars()[sample]);
    }
}
