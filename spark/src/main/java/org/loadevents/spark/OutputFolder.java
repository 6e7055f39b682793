package org.loadevents.spark;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/**
 * The folder of a result, which appears whole or not at all. The tables are written to a hidden folder beside it, and
 * that is renamed. An object store renames file by file, so the mark of success is written last.
 */
final class OutputFolder implements AutoCloseable {
    private static final String SUCCESS = "_SUCCESS";

    private final FileSystem files;
    private final Path folder;
    private final Path draft;
    private final boolean overwrite;

    /** Refuses, before any work is done, a place that could not or must not be written. */
    OutputFolder(String name, boolean overwrite, List<Path> inputs, Configuration hadoop) throws IOException {
        this.files = new Path(name).getFileSystem(hadoop);
        this.folder = resolved(new Path(name), hadoop);
        this.overwrite = overwrite;
        for (Path input : inputs) {
            Path read = resolved(input, hadoop);
            if (contains(read, folder) || contains(folder, read)) {
                throw refusal("overlaps the input " + InputFiles.nameOf(input) + ". Choose a folder outside it.");
            }
        }
        requireFree();
        this.draft = hiddenBeside("partial");
        try {
            if (!files.mkdirs(draft)) {
                throw refusal("cannot be made. Check that you may write to the folder around it.");
            }
        } catch (IOException e) {
            throw refusal("cannot be made: " + e.getMessage());
        }
        // For Ctrl-C, which gives close() no chance.
        files.deleteOnExit(draft);
    }

    /** Where a table is to be written. */
    String draftOf(ResultTable table) {
        return new Path(draft, table.title()).toString();
    }

    /** Puts the tables in their place. An earlier result is deleted only once they are there. */
    void publish() throws IOException {
        requireFree();
        Path earlier = hiddenBeside("replaced");
        boolean replaces = files.exists(folder);
        if (replaces) {
            files.delete(new Path(folder, SUCCESS), false);
            rename(folder, earlier);
        }
        rename(draft, folder);
        files.create(new Path(folder, SUCCESS)).close();
        if (replaces) {
            files.delete(earlier, true);
        }
    }

    /** Deletes whatever has not been published. */
    @Override
    public void close() throws IOException {
        files.delete(draft, true);
    }

    private void requireFree() throws IOException {
        if (!files.exists(folder)) {
            return;
        }
        if (!files.getFileStatus(folder).isDirectory()) {
            throw refusal("is a file. Name a folder that does not exist yet.");
        }
        for (FileStatus entry : files.listStatus(folder)) {
            String name = entry.getPath().getName();
            if (!name.equals(SUCCESS)
                    && Stream.of(ResultTable.values())
                            .noneMatch(table -> table.title().equals(name))) {
                throw refusal("holds \"" + name + "\", which is no part of a result, so it is never replaced."
                        + " Choose another folder.");
            }
        }
        if (!overwrite && files.listStatus(folder).length > 0) {
            throw refusal("exists already. Choose another folder, or replace it with --overwrite.");
        }
    }

    private Path hiddenBeside(String purpose) {
        if (folder.isRoot()) {
            throw refusal("is the root of its file system. Name a folder in it.");
        }
        return new Path(folder.getParent(), "." + folder.getName() + "." + purpose + "-" + UUID.randomUUID());
    }

    private void rename(Path from, Path to) throws IOException {
        if (!files.rename(from, to)) {
            throw new IOException(InputFiles.nameOf(from) + " could not be renamed to " + InputFiles.nameOf(to));
        }
    }

    private InputException refusal(String reason) {
        return new InputException(Message.of("The output %s %s", InputFiles.nameOf(folder), reason));
    }

    /** The full path, with links followed. */
    private static Path resolved(Path path, Configuration hadoop) throws IOException {
        FileSystem system = path.getFileSystem(hadoop);
        if (system instanceof LocalFileSystem local) {
            File real = local.pathToFile(path).getCanonicalFile();
            // The address of a folder that exists ends in a slash, which would leave it without a name.
            return system.makeQualified(new Path(null, null, real.toURI().getPath()));
        }
        return system.makeQualified(path);
    }

    private static boolean contains(Path outer, Path inner) {
        return inner.equals(outer) || (!inner.isRoot() && contains(outer, inner.getParent()));
    }
}
