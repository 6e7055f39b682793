package org.loadevents.spark;

import static org.loadevents.tables.message.Message.count;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** The files of readings in the folders that the user names, at any depth. They are all Parquet or all CSV. */
final class InputFiles {
    private static final Pattern PARQUET = Pattern.compile(".*\\.(parquet|parq|pq)");
    private static final Pattern CSV = Pattern.compile(".*\\.(csv|tsv|txt)(\\.(gz|bz2))?");
    private static final byte[] PARQUET_START = "PAR1".getBytes(StandardCharsets.US_ASCII);

    private final List<Path> roots = new ArrayList<>();
    private final SortedSet<Path> parquet = new TreeSet<>();
    private final SortedSet<Path> csv = new TreeSet<>();
    private final SortedSet<Path> passedOver = new TreeSet<>();

    private InputFiles() {}

    /** Lists folders, files and patterns, or throws an {@link InputException} if they hold nothing to read. */
    static InputFiles in(List<String> names, Configuration hadoop) throws IOException {
        InputFiles files = new InputFiles();
        for (String name : names) {
            Path path = new Path(name);
            FileSystem system = path.getFileSystem(hadoop);
            FileStatus[] matches =
                    system.exists(path) ? new FileStatus[] {system.getFileStatus(path)} : system.globStatus(path);
            if (matches == null || matches.length == 0) {
                throw new InputException(Message.of("There is no folder or file \"%s\".", name));
            }
            for (FileStatus match : matches) {
                files.roots.add(match.getPath());
                files.add(match, system);
            }
        }
        files.requireOneKind(String.join(", ", names));
        return files;
    }

    /** A path as the user would write it. */
    static String nameOf(Path path) {
        return '"' + ("file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString()) + '"';
    }

    /** What the user named, with patterns expanded. */
    List<Path> roots() {
        return List.copyOf(roots);
    }

    boolean areParquet() {
        return !parquet.isEmpty();
    }

    List<Path> paths() {
        return List.copyOf(areParquet() ? parquet : csv);
    }

    String description() {
        return count(paths().size(), areParquet() ? "Parquet file" : "CSV file");
    }

    List<Message> warnings() {
        return passedOver.isEmpty()
                ? List.of()
                : List.of(Message.of(
                        "Passed over %s that is empty or neither CSV nor Parquet, such as %s.",
                        count(passedOver.size(), "file"), nameOf(passedOver.first())));
    }

    private void add(FileStatus entry, FileSystem system) throws IOException {
        if (entry.isDirectory()) {
            for (FileStatus child : system.listStatus(entry.getPath())) {
                if (!isHidden(child.getPath().getName())) {
                    add(child, system);
                }
            }
            return;
        }
        Path path = entry.getPath();
        String name = path.getName().toLowerCase(Locale.ROOT);
        if (entry.getLen() == 0 || isHidden(name)) {
            passedOver.add(path);
        } else if (CSV.matcher(name).matches()) {
            csv.add(path);
        } else if (PARQUET.matcher(name).matches() || startsAsParquet(path, system)) {
            parquet.add(path);
        } else {
            passedOver.add(path);
        }
    }

    private void requireOneKind(String names) {
        if (parquet.isEmpty() && csv.isEmpty()) {
            throw new InputException(Message.of(
                    "There is no file of readings in \"%s\". A fleet is read from files that are not empty and end in .parquet, .csv,"
                            + " .tsv or .txt, the last three also with .gz or .bz2.",
                    names));
        }
        if (!parquet.isEmpty() && !csv.isEmpty()) {
            throw new InputException(Message.of(
                    "There is both Parquet, such as %s, and text, such as %s. Name one kind with a pattern, such as"
                            + " 'readings/*.parquet'.",
                    nameOf(parquet.first()), nameOf(csv.first())));
        }
    }

    /** As for Spark itself, such names are checksums, marks and unfinished work. */
    private static boolean isHidden(String name) {
        return name.startsWith(".") || (name.startsWith("_") && !name.contains("="));
    }

    /** Hive gives its files no extension. */
    private static boolean startsAsParquet(Path path, FileSystem system) throws IOException {
        try (InputStream in = system.open(path)) {
            return Arrays.equals(in.readNBytes(PARQUET_START.length), PARQUET_START);
        }
    }
}
