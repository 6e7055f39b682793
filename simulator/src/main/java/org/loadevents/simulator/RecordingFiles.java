package org.loadevents.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;

/** Writes a recording as CSV with ISO 8601 times. Run as a program, it makes the sample. */
public final class RecordingFiles {
    /** The time of every recording's first sample. */
    public static final Instant START = Instant.parse("2024-07-01T00:00:00Z");

    private RecordingFiles() {}

    /** Writes the sample's files into the folder that is named. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("Name the folder to write the sample into.");
            System.exit(2);
        }
        write(Household.seeded(1).days(3), Path.of(args[0]), "household");
    }

    /** Writes NAME.power.csv.gz, NAME.events.csv and NAME.runs.csv. */
    public static void write(Recording recording, Path folder, String name) throws IOException {
        Files.createDirectories(folder);
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                new GZIPOutputStream(Files.newOutputStream(folder.resolve(name + ".power.csv.gz"))), UTF_8))) {
            writePower(recording, Instant::toString, out);
        }
        try (Writer out = Files.newBufferedWriter(folder.resolve(name + ".events.csv"))) {
            out.write("start,end,kind\n");
            for (TrueEvent event : recording.events()) {
                String kind = event.kind().name().toLowerCase(Locale.ROOT);
                out.write(time(event.start()) + "," + time(event.end()) + "," + kind + "\n");
            }
        }
        try (Writer out = Files.newBufferedWriter(folder.resolve(name + ".runs.csv"))) {
            out.write("appliance,start,end,energy_wh\n");
            for (TrueRun run : recording.runs()) {
                out.write(run.appliance() + "," + time(run.start()) + "," + time(run.end()) + ","
                        + tenths(run.energyWh()) + "\n");
            }
        }
    }

    /** Writes the columns time, p and q. */
    public static void writePower(Recording recording, Function<Instant, ?> timeFormat, Writer out) throws IOException {
        out.write("time,p,q\n");
        for (int i = 0; i < recording.watts().length; i++) {
            out.write(timeFormat.apply(time(i)) + "," + tenths(recording.watts()[i]) + ","
                    + tenths(recording.vars()[i]) + "\n");
        }
    }

    private static Instant time(int sample) {
        return START.plusSeconds(sample);
    }

    /** By whole numbers, because the digits of Double.toString differ between versions of Java. */
    private static String tenths(double value) {
        long tenths = Math.round(value * 10);
        return (tenths < 0 ? "-" : "") + Math.abs(tenths / 10) + "." + Math.abs(tenths % 10);
    }
}
