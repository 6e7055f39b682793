package org.loadevents.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.io.CsvTable;
import org.loadevents.io.Recording;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.OutputColumn;

/** Writes a command's results so that a file appears whole or not at all, and never in the place of an input. */
final class Outputs {
    /** What goes into a file. */
    interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Standard input or output. */
    static final Path STANDARD = Path.of("-");

    private final Console console;
    private final List<Path> inputs;
    private final List<Path> claimed = new ArrayList<>();

    /** Inputs that were not given are null. */
    Outputs(Console console, @Nullable Path... inputs) {
        this.console = console;
        if (Arrays.stream(inputs).filter(STANDARD::equals).count() > 1) {
            throw new InputException(Message.of("Only one file can be standard input. Name the others."));
        }
        this.inputs = Arrays.stream(inputs)
                .filter(Objects::nonNull)
                .map(input -> input.equals(STANDARD) ? Path.of("/dev/stdin") : input)
                .toList();
    }

    /** Refuses, before any work is done, the paths that could not or must not be written. Null asks for nothing. */
    Outputs claim(@Nullable Path... paths) {
        for (Path path : paths) {
            try {
                if (path != null && (isStandardOutput(path) || !isDevice(path))) {
                    claimOne(path);
                }
            } catch (IOException e) {
                throw failure(String.valueOf(path), e);
            }
        }
        return this;
    }

    /** Claims the place of a command's main table: by default standard output, unless another output has that. */
    @Nullable
    Path claimMain(@Nullable Path stated) {
        Path path = stated == null && !claimed.contains(STANDARD) ? STANDARD : stated;
        claim(path);
        return path;
    }

    /** Writes to a path, gzipped if it ends in .gz; to standard output if it is "-"; and nowhere if it is null. */
    void write(@Nullable Path path, Contents contents) {
        if (path == null) {
            return;
        }
        boolean standard = isStandardOutput(path);
        try {
            if (standard) {
                console.endProgress();
                send(contents, console.out());
            } else if (isDevice(path)) {
                try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.WRITE)) {
                    send(contents, out);
                }
            } else {
                replace(targetOf(path), path.toString().endsWith(".gz") ? gzipped(contents) : contents);
            }
        } catch (IOException e) {
            // A reader such as head has seen all it wants.
            if (!standard || !isBrokenPipe(e)) {
                throw failure(standard ? "standard output" : String.valueOf(path), e);
            }
        }
    }

    private static boolean isStandardOutput(Path path) {
        return path.equals(STANDARD) || path.equals(Path.of("/dev/stdout"));
    }

    private void claimOne(Path path) throws IOException {
        Path target = isStandardOutput(path) ? STANDARD : targetOf(path);
        if (claimed.contains(target)) {
            throw refusal(path, "it is named for two outputs", "Give each its own name");
        }
        claimed.add(target);
        if (!target.equals(STANDARD)) {
            check(path, target);
        }
    }

    private void check(Path path, Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw refusal(path, "it is a folder", "Name a file in it");
        }
        for (Path input : inputs) {
            if (Files.isDirectory(input) && Files.isSameFile(input, Objects.requireNonNull(target.getParent()))) {
                throw refusal(path, "its folder is an input", "Choose another place");
            }
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(input, target)) {
                throw refusal(path, "it is an input", "Choose another name");
            }
        }
        if (!Files.isWritable(Objects.requireNonNull(target.getParent()))
                || (Files.exists(target) && !Files.isWritable(target))) {
            throw refusal(path, "it or its folder is read-only", "Choose another place");
        }
    }

    /** The file that a path leads to through any links. */
    private static Path targetOf(Path path) throws IOException {
        if (Files.exists(path)) {
            return path.toRealPath();
        }
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal(path, "its folder does not exist", "Create it, or choose another place");
        }
        return folder.toRealPath().resolve(path.getFileName());
    }

    private static boolean isDevice(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    private static void replace(Path target, Contents contents) throws IOException {
        Path draft = target.resolveSibling(
                ".load-events-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel file = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                send(contents, Channels.newOutputStream(file));
                file.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Contents gzipped(Contents contents) {
        return out -> {
            GZIPOutputStream gzip = new GZIPOutputStream(out);
            contents.writeTo(gzip);
            gzip.finish();
        };
    }

    private static void send(Contents contents, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        try {
            contents.writeTo(buffered);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        buffered.flush();
    }

    private static InputException refusal(Path path, String cause, String remedy) {
        return new InputException(Message.of("Cannot write %s: %s. %s.", path, cause, remedy));
    }

    private static InputException failure(String name, IOException cause) {
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        return new InputException(Message.of(
                "Cannot write %s: %s. Free some space, close programs that have it open, or choose another place.",
                name,
                reason != null
                        ? reason
                        : cause instanceof AccessDeniedException ? "permission denied" : "the system refuses"));
    }

    /** A table about the meters of a recording, with the rows of each in the recording's order. */
    static <T> Contents table(Recording recording, List<OutputColumn<T>> columns, List<List<T>> rows) {
        return out -> {
            CsvTable<T> table = new CsvTable<>(columns, recording.hasMeters());
            table.writeHeader(out);
            IntStream.range(0, rows.size())
                    .forEach(i -> table.writeRows(out, recording.meters().get(i), rows.get(i)));
        };
    }

    static boolean isBrokenPipe(IOException failure) {
        return String.valueOf(failure.getMessage()).matches("(?i).*\\bpipe\\b.*");
    }
}
