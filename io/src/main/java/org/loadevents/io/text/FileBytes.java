package org.loadevents.io.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** The bytes of a file or a pipe, unzipped, with their beginning at hand for guessing. */
public final class FileBytes implements Closeable {
    /** Room for a header and a few rows of the longest allowed length, in any encoding. */
    private static final int HEAD_BYTES = 1 << 19;

    private static final int BUFFER_BYTES = 1 << 16;

    /** A source that is still being written is understood from so many lines, or from all that it has so far. */
    private static final int FEWEST_LIVE_LINES = 12;

    private final InputStream raw;
    private final InputStream bytes;
    private final byte[] head;
    private final boolean live;

    private FileBytes(InputStream raw, InputStream unzipped, boolean live) throws IOException {
        this.raw = raw;
        this.head = live ? linesSoFar(unzipped) : unzipped.readNBytes(HEAD_BYTES);
        this.bytes = new SequenceInputStream(new ByteArrayInputStream(head), unzipped);
        this.live = live;
    }

    /** Opens a file, or standard input for "-". The observer gets the fraction of a file that has been read. */
    public static FileBytes open(Path path, DoubleConsumer onProgress) throws IOException {
        boolean standard = path.toString().equals("-");
        if (!standard && Files.isDirectory(path)) {
            throw new InputException(Message.of("This is a folder. Name a file in it."));
        }
        if (!standard && Files.notExists(path)) {
            throw new InputException(Message.of("There is no such file. Check its name and folder."));
        }
        boolean local = path.getFileSystem().equals(FileSystems.getDefault());
        InputStream raw =
                standard ? System.in : local ? new FileInputStream(path.toFile()) : Files.newInputStream(path);
        try {
            InputStream buffered = new BufferedInputStream(
                    new Counted(raw, standard ? 0 : Files.size(path), onProgress), BUFFER_BYTES);
            buffered.mark(2);
            boolean gzipped = buffered.read() == 0x1f && buffered.read() == 0x8b;
            buffered.reset();
            return new FileBytes(raw, gzipped ? new Unzipped(buffered) : buffered, false);
        } catch (IOException | InputException e) {
            raw.close();
            throw e;
        }
    }

    /** Follows a stream that gives whole lines, and that may have to wait for them. */
    public static FileBytes following(InputStream lines) throws IOException {
        return new FileBytes(lines, lines, true);
    }

    /** All the bytes, from the first. */
    public InputStream stream() {
        return bytes;
    }

    public boolean startsWith(String latin) {
        return new String(head, 0, Math.min(head.length, latin.length()), StandardCharsets.ISO_8859_1).equals(latin);
    }

    byte[] head() {
        return head;
    }

    boolean headIsAll() {
        return head.length < HEAD_BYTES;
    }

    boolean isLive() {
        return live;
    }

    @Override
    public void close() throws IOException {
        // Not the buffers, which would wait for a thread that waits for a pipe.
        raw.close();
    }

    private static byte[] linesSoFar(InputStream lines) throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        int count = 0;
        while (head.size() < HEAD_BYTES && (count < FEWEST_LIVE_LINES || lines.available() > 0)) {
            int next = lines.read();
            if (next < 0) {
                break;
            }
            head.write(next);
            count += next == '\n' ? 1 : 0;
        }
        return head.toByteArray();
    }

    /** The JDK's own reader takes a damaged later member, and rows that were appended, for the end of the data. */
    private static final class Unzipped extends FilterInputStream {
        Unzipped(InputStream zipped) {
            super(members(zipped));
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            try {
                return in.read(buffer, offset, length);
            } catch (IOException e) {
                throw damaged();
            }
        }

        private static InputStream members(InputStream zipped) {
            try {
                return GzipCompressorInputStream.builder()
                        .setInputStream(zipped)
                        .setDecompressConcatenated(true)
                        .get();
            } catch (IOException e) {
                throw damaged();
            }
        }

        private static InputException damaged() {
            return new InputException(Message.of(
                    "The gzip data is cut off or damaged, or has other data after it. Copy or export the file again."));
        }
    }

    /** Reports progress through the bytes as they are on the disk. */
    private static final class Counted extends FilterInputStream {
        private final long size;
        private final DoubleConsumer onProgress;
        private long done;

        Counted(InputStream raw, long size, DoubleConsumer onProgress) {
            super(raw);
            this.size = size;
            this.onProgress = onProgress;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            done += Math.max(0, count);
            onProgress.accept(size == 0 ? 0 : (double) done / size);
            return count;
        }
    }
}
