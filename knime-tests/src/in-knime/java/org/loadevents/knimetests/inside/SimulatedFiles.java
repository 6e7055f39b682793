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
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.loadevents.simulator.Recording;
import org.loadevents.simulator.RecordingFiles;
import org.loadevents.simulator.TrueRun;

/** Writes simulated recordings as a meter would export them: local times and whole watts. */
final class SimulatedFiles {
    /** A name that another file is unlikely to have, so that a workflow converts only a column whose format it knows. */
    static final String TIME = "reading_time";

    static final String HEADER = TIME + ",power_w,reactive_var";

    private static final LocalDateTime START = LocalDateTime.ofInstant(RecordingFiles.START, ZoneOffset.UTC);

    private SimulatedFiles() {}

    static Path power(Recording recording, Path file) throws IOException {
        return power(recording, 1, file);
    }

    static Path power(Recording recording, int everySeconds, Path file) throws IOException {
        IntStream kept = samples(recording).filter(i -> i % everySeconds == 0);
        return write(file, HEADER, kept.mapToObj(i -> time(i) + "," + reading(recording, i)));
    }

    /** A home whose fridge runs a little longer each time, until it is so many seconds more at the end. */
    static Path driftingFridge(Recording home, int moreSeconds, int everySeconds, Path file) throws IOException {
        double[] watts = home.watts().clone();
        for (TrueRun run : home.runs()) {
            if (run.appliance().equals("fridge")) {
                double meanWatts = run.energyWh() * 3600 / (run.end() - run.start());
                long more = (long) moreSeconds * run.start() / watts.length;
                for (int i = run.end(); i < Math.min(watts.length, run.end() + more); i++) {
                    watts[i] += 0.95 * meanWatts;
                }
            }
        }
        IntStream kept = samples(home).filter(i -> i % everySeconds == 0);
        return write(file, TIME + ",power_w", kept.mapToObj(i -> time(i) + "," + Math.round(watts[i])));
    }

    /** Meters named "home 1" and so on, one after the other, each with a reading every few seconds. */
    static Path meters(List<Recording> homes, int everySeconds, Path file) throws IOException {
        Stream<String> rows = IntStream.range(0, homes.size())
                .boxed()
                .flatMap(home -> samples(homes.get(home))
                        .filter(i -> i % everySeconds == 0)
                        .mapToObj(i -> "home " + (home + 1) + "," + time(i) + "," + reading(homes.get(home), i)));
        return write(file, "meter," + HEADER, rows);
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

    /** The cells of active and reactive power. */
    static String reading(Recording recording, int sample) {
        return Math.round(recording.watts()[sample]) + ","
                + Math.round(recording.vars()[sample]);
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
}
