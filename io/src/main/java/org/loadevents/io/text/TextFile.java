package org.loadevents.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** The decoded text of a file, with its beginning at hand for guessing. */
public final class TextFile extends Reader {
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final Pattern MARKUP = Pattern.compile("\\s*<[?!a-zA-Z]+[^>]*>\\s*<");
    private static final Pattern LINE_PROTOCOL = Pattern.compile("\\w\\S{0,999} \\w+=\\S{1,999} \\d{10,19}[\\r\\n]");

    /** What a file is, by its first bytes, and how to make a table of it. */
    private static final Map<String, String> BINARY = Map.of(
            "\u00d0\u00cf\21\u00e0",
                    "an old or protected Excel workbook. Save it as xlsx without a password, or as CSV",
            "PAR1", "a Parquet file. Export it as CSV",
            "\u0089HDF", "an HDF5 file. Export the meter as CSV",
            "SQLite format", "an SQLite database. Export the table as CSV",
            "%PDF", "a PDF document. Export the readings as CSV",
            "BZh", "compressed with bzip2. Unpack it, or use gzip",
            "\u00fd7zXZ", "compressed with xz. Unpack it, or use gzip",
            "(\u00b5/\u00fd", "compressed with zstd. Unpack it, or use gzip");

    private final FileBytes bytes;
    private final Reader text;
    private final Charset encoding;
    private final String head;

    private boolean tabsAsSpaces;
    private boolean started;
    private boolean exhausted;
    private char last = '\n';

    /** Throws an {@link InputException} if the bytes are not text. */
    public TextFile(FileBytes bytes, @Nullable Charset stated) {
        byte[] first = bytes.head();
        this.bytes = bytes;
        this.encoding = stated == null ? encodingOf(first) : stated;
        this.head = new String(first, encoding);
        refuseIfNoTable(latin(first), head);
        this.text = new InputStreamReader(bytes.stream(), encoding);
    }

    /** Whether a read may have to wait for a meter. */
    public boolean isLive() {
        return bytes.isLive();
    }

    /** Throws an {@link InputException} if one of the first lines is too long for a table. */
    public void requireShortLines() {
        List<String> lines = head.lines().toList();
        if (!bytes.headIsAll() && lines.get(lines.size() - 1).length() > 2 * RowSplitter.LONGEST_LINE) {
            throw RowSplitter.tooLong(lines.size());
        }
    }

    public Charset encoding() {
        return encoding;
    }

    /** The beginning of the text, in whole lines if it has any. */
    public String head() {
        int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1;
        return withoutMark(bytes.headIsAll() || end == 0 ? head : head.substring(0, end));
    }

    void readTabsAsSpaces() {
        tabsAsSpaces = true;
    }

    /** Whether all the text has been read, and its last line has no line end. */
    public boolean endedInMidLine() {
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
        bytes.close();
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
            throw new InputException(Message.of("This is a binary file, not a text table.")
                    .withRemedy(
                            "Export the readings as CSV, or state the text's encoding with {}.", InputOption.ENCODING));
        }
        if (LINE_PROTOCOL.matcher(text).lookingAt()) {
            throw new InputException(
                    Message.of("This is InfluxDB's line protocol, not a table. Export a query as CSV."));
        }
        if (MARKUP.matcher(withoutMark(text)).lookingAt()) {
            throw new InputException(
                    Message.of("This is XML or HTML, not a table. Export the readings as CSV, JSON or a workbook."));
        }
    }

    private static String withoutMark(String text) {
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    private static String latin(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }
}
