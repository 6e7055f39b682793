package org.loadevents.tables.storage;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/**
 * Bytes that are appended and later read again. The last few megabytes are in memory, and the rest in a temporary file
 * that is made when first needed and is gone when this is closed or the program ends. Thread-safe.
 */
public final class Spill implements AutoCloseable {
    private static final int BYTES_IN_MEMORY = 2 << 20;

    private byte[] tail = new byte[0];
    private int inTail;
    private long inFile;
    private @Nullable FileChannel file;

    /** Where some bytes are. */
    public record Piece(long position, int length) {}

    /** Keeps a copy of the first bytes of an array. Throws an {@link InputException} if the disk is full. */
    public synchronized Piece append(byte[] bytes, int length) {
        if (inTail + length > BYTES_IN_MEMORY) {
            writeTail();
        }
        if (inTail + length > tail.length) {
            tail = Arrays.copyOf(tail, Math.max(inTail + length, Math.min(BYTES_IN_MEMORY, 4 * tail.length)));
        }
        System.arraycopy(bytes, 0, tail, inTail, length);
        inTail += length;
        return new Piece(inFile + inTail - length, length);
    }

    public synchronized byte[] read(Piece piece) {
        if (piece.position() >= inFile) {
            int from = (int) (piece.position() - inFile);
            return Arrays.copyOfRange(tail, from, from + piece.length());
        }
        ByteBuffer bytes = ByteBuffer.allocate(piece.length());
        try {
            while (bytes.hasRemaining()) {
                if (file().read(bytes, piece.position() + bytes.position()) < 0) {
                    throw new EOFException("it was cut off");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return bytes.array();
    }

    @Override
    public synchronized void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void writeTail() {
        try {
            for (ByteBuffer bytes = ByteBuffer.wrap(tail, 0, inTail); bytes.hasRemaining(); ) {
                file().write(bytes, inFile + bytes.position());
            }
        } catch (IOException e) {
            throw failure(e);
        }
        inFile += inTail;
        inTail = 0;
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("load-events-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }

    private static RuntimeException failure(IOException cause) {
        if (Thread.currentThread().isInterrupted()) {
            return new CancellationException("Interrupted.");
        }
        return new InputException(Message.of(
                "A long recording needs a temporary file, and the folder %s does not take it (%s). Free some space"
                        + " there, or name another folder with the Java option -Djava.io.tmpdir=FOLDER.",
                System.getProperty("java.io.tmpdir"), String.valueOf(cause.getMessage())));
    }
}
