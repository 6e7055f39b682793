package org.loadevents.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** The text of a file or of standard input, unzipped and decoded, with its beginning at hand for guessing. */
final class TextFile extends Reader {
    /** Room for a header and a few rows of the longest allowed length, in any encoding. */
    private static final int HEAD_BYTES = 1 << 19;

    private static final int BUFFER_BYTES = 1 << 16;
    private static final int GZIP_BYTES = 1 << 12;
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final Pattern MARKUP = Pattern.compile("\\s*(\\{\\s*\"|\\[\\s*[\\[{]|<[?!a-zA-Z]+[^>]*>\\s*<)");

    private static final Pattern LINE_PROTOCOL = Pattern.compile("\\w\\S{0,999} \\w+=\\S{1,999} \\d{10,19}[\\r\\n]");

    /** What a file is, by its first bytes, and how to make a table of it. */
    private static final Map<String, String> BINARY = Map.of(
            "PK\3\4", "an Excel workbook or a zip archive. Save the sheet as CSV, or unpack the archive",
            "\u00d0\u00cf\21\u00e0", "an Excel workbook. Save the sheet as CSV",
            "PAR1", "a Parquet file. Export it as CSV",
            "\u0089HDF", "an HDF5 file. Export the meter as CSV",
            "SQLite format", "an SQLite database. Export the table as CSV",
            "%PDF", "a PDF document. Export the readings as CSV",
            "BZh", "compressed with bzip2. Unpack it, or use gzip",
            "\u00fd7zXZ", "compressed with xz. Unpack it, or use gzip",
            "(\u00b5/\u00fd", "compressed with zstd. Unpack it, or use gzip");

    private final Counted counted;
    private final Reader text;
    private final Charset encoding;
    private final String head;
    private final boolean headIsAll;
    private boolean tabsAsSpaces;
    private boolean started;
    private boolean exhausted;
    private char last = '\n';

    private TextFile(InputStream raw, long size, @Nullable Charset stated, DoubleConsumer onProgress)
            throws IOException {
        InputStream buffered = new BufferedInputStream(raw, BUFFER_BYTES);
        boolean gzipped = latin(peek(buffered, 2)).equals("\37\u008b");
        counted = new Counted(buffered, size, onProgress);
        InputStream bytes =
                new BufferedInputStream(gzipped ? new GZIPInputStream(counted, GZIP_BYTES) : counted, BUFFER_BYTES);
        byte[] first = peek(bytes, HEAD_BYTES);
        encoding = stated == null ? encodingOf(first) : stated;
        head = new String(first, encoding);
        headIsAll = first.length < HEAD_BYTES;
        refuseIfNoTable(latin(first), head);
        text = new InputStreamReader(bytes, encoding);
    }

    /** Opens a file, or standard input for "-". The observer gets the fraction of a file that has been read. */
    static TextFile open(Path path, @Nullable Charset stated, DoubleConsumer onProgress) throws IOException {
        if (path.toString().equals("-")) {
            return new TextFile(System.in, 0, stated, onProgress);
        }
        if (Files.isDirectory(path)) {
            throw new InputException(Message.of("This is a folder. Name a file in it."));
        }
        if (Files.notExists(path)) {
            throw new InputException(Message.of("There is no such file. Check its name and folder."));
        }
        InputStream raw = new FileInputStream(path.toFile());
        try {
            return new TextFile(raw, Files.size(path), stated, onProgress);
        } catch (IOException | InputException e) {
            raw.close();
            throw e;
        }
    }

    Charset encoding() {
        return encoding;
    }

    /** The beginning of the text, in whole lines if it has any. */
    String head() {
        int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1;
        return withoutMark(headIsAll || end == 0 ? head : head.substring(0, end));
    }

    double fractionRead() {
        return counted.fraction();
    }

    void readTabsAsSpaces() {
        tabsAsSpaces = true;
    }

    /** Whether all the text has been read, and its last line has no line end. */
    boolean endedInMidLine() {
        return exhausted && last != '\n' && last != '\r';
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        boolean atStart = !started;
        started = true;
        int count = text.read(buffer, offset, length);
        exhausted = count < 0;
        if (atStart && count > 0 && buffer[offset] == BYTE_ORDER_MARK) {
            count--;
            System.arraycopy(buffer, offset + 1, buffer, offset, count);
        }
        for (int i = offset; tabsAsSpaces && i < offset + count; i++) {
            buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
        }
        last = count > 0 ? buffer[offset + count - 1] : last;
        return count;
    }

    @Override
    public void close() throws IOException {
        // Not the reader, which would wait for a thread that waits for a pipe.
        counted.close();
    }

    private static Charset encodingOf(byte[] first) {
        String start = latin(first);
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName(first[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        // Digits and separators have a zero as their high byte, which shows UTF-16 without a byte-order mark.
        int[] zeros = new int[2];
        for (int i = 0; i < first.length; i++) {
            zeros[i % 2] += first[i] == 0 ? 1 : 0;
        }
        if (start.startsWith("\u00ff\u00fe") || zeros[1] - zeros[0] > first.length / 4) {
            return UTF_16LE;
        }
        if (start.startsWith("\u00fe\u00ff") || zeros[0] - zeros[1] > first.length / 4) {
            return UTF_16BE;
        }
        boolean isUtf8 = !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(first), CharBuffer.allocate(first.length), false)
                .isError();
        return isUtf8 || start.startsWith("\u00ef\u00bb\u00bf") ? UTF_8 : Charset.forName("windows-1252");
    }

    private static void refuseIfNoTable(String bytes, String text) {
        BINARY.forEach((magic, what) -> {
            if (bytes.startsWith(magic)) {
                throw new InputException(Message.of("This is not a text table but %s.", what));
            }
        });
        // A logger that lost power leaves runs of zeros in its text, so those count only at the very start.
        long controls = text.chars()
                .filter(c -> c > 0 && c < ' ' && !Character.isWhitespace(c))
                .count();
        if (controls > 2 + text.length() / 100 || text.startsWith("\0")) {
            throw new InputException(Message.of("This is a binary file, not a text table. Export the readings as CSV,"
                    + " or state the text's encoding with --encoding."));
        }
        if (LINE_PROTOCOL.matcher(text).lookingAt()) {
            throw new InputException(
                    Message.of("This is InfluxDB's line protocol, not a table. Export a query as CSV."));
        }
        if (MARKUP.matcher(withoutMark(text)).lookingAt()) {
            throw new InputException(Message.of("This is JSON, XML or HTML, not a table. Export the readings as CSV."));
        }
    }

    private static String withoutMark(String text) {
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    private static byte[] peek(InputStream bytes, int count) throws IOException {
        bytes.mark(count);
        byte[] first = bytes.readNBytes(count);
        bytes.reset();
        return first;
    }

    private static String latin(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    /** Reports progress through the bytes as they are on the disk. */
    private static final class Counted extends FilterInputStream {
        private final long size;
        private final DoubleConsumer onProgress;
        private final AtomicLong done = new AtomicLong();

        Counted(InputStream raw, long size, DoubleConsumer onProgress) {
            super(raw);
            this.size = size;
            this.onProgress = onProgress;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            done.addAndGet(Math.max(0, count));
            onProgress.accept(fraction());
            return count;
        }

        double fraction() {
            return size == 0 ? 0 : (double) done.get() / size;
        }

        /** Never 0: between two gzip members, the JDK takes a pipe that has nothing ready for one that has ended. */
        @Override
        public int available() {
            return 1;
        }
    }
}
