package org.loadevents.cli.watch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file that grows, from its beginning and without end.
 *
 * <p>One rule covers every way to rotate, cut or replace a file: if the file of this name still has the bytes that were
 * read last, in the same place, it is read on from there, and otherwise from its beginning. A file that was renamed is
 * first read to its end.
 */
public final class FollowedFile implements LineSource {
    private static final int BLOCK_BYTES = 1 << 16;
    private static final int REMEMBERED_BYTES = 1 << 10;

    private final Path path;
    private final Consumer<String> notices;
    private final WholeLines lines = new WholeLines();
    private final ByteBuffer buffer = ByteBuffer.allocate(REMEMBERED_BYTES + BLOCK_BYTES);
    private FileChannel file;
    private long position;
    private byte[] lastRead = {};

    /** Opens the file. The consumer is told, in a sentence, each time that the file starts anew. */
    public FollowedFile(Path path, Consumer<String> notices) throws IOException {
        this.path = path;
        this.notices = notices;
        this.file = FileChannel.open(path);
    }

    @Override
    public byte[] next(Duration wait) throws IOException, InterruptedException {
        for (byte[] bytes = nextBytes(); bytes.length > 0; bytes = nextBytes()) {
            byte[] whole = lines.completedBy(bytes);
            if (whole.length > 0) {
                return whole;
            }
        }
        Thread.sleep(wait.toMillis());
        return new byte[0];
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private byte[] nextBytes() throws IOException {
        // Opened first, so that nothing that the old file got before the new one began is passed over.
        FileChannel named = openIfNotEmpty();
        try {
            byte[] bytes = readOn(file);
            if (named != null && (bytes == null || bytes.length == 0)) {
                FileChannel old = file;
                file = named;
                named = old;
                bytes = readOnOrAnew();
            }
            return bytes == null ? new byte[0] : bytes;
        } finally {
            if (named != null) {
                named.close();
            }
        }
    }

    private byte @Nullable [] readOnOrAnew() throws IOException {
        byte[] bytes = readOn(file);
        if (bytes != null) {
            return bytes;
        }
        position = 0;
        lastRead = new byte[0];
        notices.accept(path + " was rotated or cut, and is read from its beginning."
                + (lines.startAnotherFile() ? " Its half-written last line was dropped." : ""));
        return readOn(file);
    }

    /** Null while there is no such file, or its writer may still be busy with the old one. */
    private @Nullable FileChannel openIfNotEmpty() throws IOException {
        try {
            FileChannel opened = FileChannel.open(path);
            if (opened.size() > 0) {
                return opened;
            }
            opened.close();
            return null;
        } catch (NoSuchFileException | AccessDeniedException e) {
            // A program that rotates files may set the permissions a moment after it has made the new one.
            return null;
        }
    }

    /** The bytes after those that were read last; null if this file does not have those. */
    private byte @Nullable [] readOn(FileChannel from) throws IOException {
        buffer.clear();
        int count = Math.max(0, from.read(buffer, position - lastRead.length));
        byte[] read = buffer.array();
        if (count < lastRead.length || !Arrays.equals(read, 0, lastRead.length, lastRead, 0, lastRead.length)) {
            return null;
        }
        byte[] fresh = Arrays.copyOfRange(read, lastRead.length, count);
        position += fresh.length;
        lastRead = Arrays.copyOfRange(read, Math.max(0, count - REMEMBERED_BYTES), count);
        return fresh;
    }
}
