package org.loadevents.benchmarks.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.loadevents.engine.runs.Run;
import org.loadevents.engine.work.Work;
import org.loadevents.io.EventFile;
import org.loadevents.io.Recording;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/**
 * A folder of labelled recordings, read as the command line reads them. A recording is NAME.power.csv.gz or
 * NAME.power.csv, with NAME.events.csv and perhaps NAME.runs.csv. Those in one folder form a group.
 */
public final class DataFolder {
    private static final String EVENTS = ".events.csv";

    private DataFolder() {}

    /** The folder, if it has recordings of its own, and those directly in it that do; by name. */
    public static List<Path> groupsIn(Path folder) {
        List<Path> groups = Stream.concat(
                        Stream.of(folder), list(folder).stream().filter(Files::isDirectory))
                .filter(group -> !namesIn(group).isEmpty())
                .toList();
        if (groups.isEmpty()) {
            throw new InputException(Message.of(
                    "%s has no labelled recordings. Give a folder with NAME.power.csv.gz and NAME.events.csv in it, or"
                            + " in folders directly below it.",
                    folder));
        }
        return groups;
    }

    public static String nameOf(Path group) {
        return String.valueOf(group.toAbsolutePath().normalize().getFileName());
    }

    /** Reads one of the folders that {@link #groupsIn} gives. */
    public static Group read(Path group, Work work) {
        List<String> names = namesIn(group);
        return new Group(nameOf(group), work.map(names.size(), (i, unused) -> read(group, names.get(i))));
    }

    private static Labelled read(Path folder, String name) {
        Path plain = folder.resolve(name + ".power.csv");
        Recording recording = Recording.read(Files.exists(plain) ? plain : folder.resolve(name + ".power.csv.gz"));
        if (recording.meters().size() > 1) {
            throw new InputException(
                    Message.of("%s has several meters. Give each a file of its own.", recording.name()));
        }
        List<Labelled.Label> events = rows(folder.resolve(name + EVENTS), recording).stream()
                .map(row -> new Labelled.Label(row.interval(), row.cell("kind").equals("long")))
                .toList();
        Path runsFile = folder.resolve(name + ".runs.csv");
        List<Run> runs = Files.exists(runsFile)
                ? rows(runsFile, recording).stream()
                        .map(row -> runOf(row, runsFile))
                        .toList()
                : List.of();
        return new Labelled(name, recording.meters().get(0).signal(), events, runs);
    }

    private static List<EventFile.Label> rows(Path path, Recording recording) {
        EventFile file = EventFile.read(path, recording);
        file.warnings().forEach(warning -> System.err.println(warning.forCommandLine()));
        return file.byMeter().get(0);
    }

    private static Run runOf(EventFile.Label row, Path file) {
        try {
            return new Run(
                    row.cell("appliance"),
                    row.interval().startMicros(),
                    row.interval().endMicros(),
                    Double.parseDouble(row.cell("energy_wh")));
        } catch (IllegalArgumentException e) {
            throw new InputException(Message.of(
                    "%s has the row %s. A run needs an end after its start, and a number in energy_wh.",
                    file, row.cells()));
        }
    }

    private static List<String> namesIn(Path folder) {
        return list(folder).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(file -> file.endsWith(EVENTS))
                .map(file -> file.substring(0, file.length() - EVENTS.length()))
                .toList();
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new InputException(Message.of("%s is not a folder that can be read. Check its name.", folder));
        }
    }
}
