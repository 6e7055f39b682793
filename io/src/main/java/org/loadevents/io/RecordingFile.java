package org.loadevents.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.cleaning.RawMeter;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.RawRecording;
import org.loadevents.tables.reading.ReadOptions;

/**
 * A file or a folder whose rows have been read, for a program that streams its meters. Close it to delete the temporary
 * file in which a long recording waits.
 *
 * @param name of the file, for messages
 * @param form how the file is written, in a few words
 */
public record RecordingFile(String name, String form, RawRecording raw) implements AutoCloseable {
    private static final Pattern READABLE =
            Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|dat|log|json|jsonl|ndjson|xlsx)(\\.\\d+)?(\\.gz)?");

    /**
     * Reads a file, all the files of a folder, or standard input for "-".
     *
     * @param onProgress gets the fraction that has been read
     * @throws InputException if a file cannot be understood
     */
    public static RecordingFile read(Path path, ReadOptions options, Work work, DoubleConsumer onProgress) {
        RawRecording raw = new RawRecording(options);
        try {
            boolean isFolder = Files.isDirectory(path);
            List<Path> files = isFolder ? filesIn(path, raw) : List.of(path);
            List<String> forms = new ArrayList<>();
            for (Path file : files) {
                int done = forms.size();
                forms.add(TableFile.read(
                        file,
                        options,
                        work.threads(),
                        fraction -> onProgress.accept((done + fraction) / files.size()),
                        (table, form) -> {
                            if (table.sample().isEmpty() && files.size() == 1) {
                                throw noRows(table);
                            }
                            if (!table.sample().isEmpty()) {
                                raw.add(String.valueOf(file.getFileName()), table, work);
                            }
                            return form;
                        }));
            }
            RecordingFile file = new RecordingFile(
                    TableFile.nameOf(path),
                    (isFolder ? Message.count(files.size(), "file") + ", " : "") + forms.get(0),
                    raw);
            file.requireMeters();
            return file;
        } catch (RuntimeException e) {
            raw.close();
            throw e;
        }
    }

    /**
     * Follows a text that is still being written, until it ends.
     *
     * @param lines gives only whole lines, and may wait for them
     * @param use gets the table once its first rows have come
     */
    public static void follow(InputStream lines, String name, ReadOptions options, BiConsumer<CellTable, String> use) {
        TableFile.follow(lines, name, options, (table, form) -> {
            if (table.sample().isEmpty()) {
                throw noRows(table);
            }
            use.accept(table, form);
            return form;
        });
    }

    /** As {@link RawRecording#each}, with the file's name in a refusal. */
    public <T> List<T> each(BiFunction<RawMeter, Work, T> action, Function<T, MeterSummary> summaryOf, Work work) {
        return named(() -> raw.each(action, summaryOf, work));
    }

    @Override
    public void close() {
        raw.close();
    }

    private void requireMeters() {
        if (raw.isEmpty() || named(raw::meters).isEmpty()) {
            throw new InputException(
                    Message.of("There are no rows of readings. Check that the export covered a time with data.")
                            .about(name));
        }
    }

    private <T> T named(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException(e.problem().about(name));
        }
    }

    private static List<Path> filesIn(Path folder, RawRecording raw) {
        try (Stream<Path> entries = Files.list(folder)) {
            Map<Boolean, List<Path>> readable = entries.filter(
                            entry -> !nameOf(entry).startsWith("."))
                    .sorted(Comparator.comparing(Path::toString))
                    .collect(Collectors.partitioningBy(entry -> Files.isRegularFile(entry)
                            && READABLE.matcher(nameOf(entry)).matches()
                            && !isEmpty(entry)));
            List<Path> files = readable.getOrDefault(true, List.of());
            List<String> others = readable.getOrDefault(false, List.of()).stream()
                    .map(RecordingFile::nameOf)
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(Message.of(
                                "This folder has no file that ends in .csv, .txt, .dat, .json, .xlsx or the like. Name a file.")
                        .about(folder.toString()));
            }
            if (!others.isEmpty()) {
                raw.warn(Message.of("Passed over what is empty or no table of readings: %s.", Message.names(others)));
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(Message.of("The folder cannot be read: %s.", String.valueOf(e.getMessage()))
                    .about(folder.toString()));
        }
    }

    private static boolean isEmpty(Path file) {
        try {
            return Files.size(file) == 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static InputException noRows(CellTable table) {
        return new InputException(Message.of(
                "The file has no rows of readings, only %s. Check that the export covered a time with data.",
                table.names().size() > 1 ? "a header" : "text"));
    }
}
