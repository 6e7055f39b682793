package org.loadevents.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.loadevents.io.json.JsonRecords;
import org.loadevents.io.records.InfluxRecords;
import org.loadevents.io.records.Nem12Records;
import org.loadevents.io.records.RecordRows;
import org.loadevents.io.records.Telegrams;
import org.loadevents.io.text.Dialect;
import org.loadevents.io.text.FileBytes;
import org.loadevents.io.text.HeadedRows;
import org.loadevents.io.text.Lines;
import org.loadevents.io.text.ReadAhead;
import org.loadevents.io.text.TextFile;
import org.loadevents.io.workbook.Workbook;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.cells.Spelling;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.ReadOptions;

/** Opens a file of any format as a table of cells. The first bytes say what format it is, and its name does not. */
final class TableFile {
    private static final int LINES_A_TELEGRAM = 40;
    private static final int FEWEST_LIVE_RECORDS = 5;

    private TableFile() {}

    /** Gets a table, and a few words on how its file is written. */
    interface Use<T> {
        T of(CellTable table, String form);
    }

    /** Opens a file, or standard input for "-". Whatever goes wrong is an {@link InputException} that names it. */
    static <T> T read(Path path, ReadOptions options, int threads, DoubleConsumer onProgress, Use<T> use) {
        return named(nameOf(path), () -> {
            try (FileBytes bytes = FileBytes.open(path, onProgress)) {
                return bytes.startsWith("PK\3\4")
                        ? readWorkbook(bytes, options, use)
                        : readText(new TextFile(bytes, options.encoding()), options, threads, use);
            }
        });
    }

    /** As {@link #read}, for a stream of whole lines that are still being written. */
    static <T> T follow(InputStream lines, String name, ReadOptions options, Use<T> use) {
        return named(name, () -> {
            try (FileBytes bytes = FileBytes.following(lines)) {
                return readText(new TextFile(bytes, options.encoding()), options, 1, use);
            }
        });
    }

    static String nameOf(Path path) {
        return path.toString().equals("-") ? "standard input" : path.toString();
    }

    private interface Reading<T> {
        T get() throws IOException;
    }

    private static <T> T named(String name, Reading<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new InputException(e.problem().about(name));
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e instanceof UncheckedIOException ? Objects.requireNonNull(e.getCause()) : e;
            throw new InputException(Message.of("The file cannot be read: %s.", String.valueOf(cause.getMessage()))
                    .about(name));
        }
    }

    /** An archive has its directory at its end, so it is copied to where it can be read in any order. */
    private static <T> T readWorkbook(FileBytes bytes, ReadOptions options, Use<T> use) throws IOException {
        Path copy = Files.createTempFile("load-events-", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                bytes.stream().transferTo(out);
            }
            try (Workbook book = new Workbook(copy, options.stated().get(InputOption.SHEET))) {
                HeadedRows rows = new HeadedRows(book.firstRows(), book, '\t', options.headerLine());
                return use.of(
                        rows.table(options.spelling('\t')),
                        "workbook, sheet " + Message.quoted(book.sheetName()) + rows.description());
            }
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static <T> T readText(TextFile text, ReadOptions options, int threads, Use<T> use) throws IOException {
        String head = text.head();
        SkippedRows skipped = new SkippedRows();
        Spelling spelling = options.spelling(',');
        if (JsonRecords.areLines(head)) {
            return use.of(
                    RecordRows.table(
                            JsonRecords.ofLines(new Lines(text), skipped),
                            sampleRows(text, 2),
                            spelling.withPointByDefault(),
                            skipped),
                    "JSON Lines");
        }
        if (JsonRecords.isDocument(head)) {
            return use.of(
                    RecordRows.table(
                            JsonRecords.ofDocument(text),
                            sampleRows(text, LINES_A_TELEGRAM),
                            spelling.withPointByDefault(),
                            skipped),
                    "JSON");
        }
        JsonRecords.refuseIfBelowText(head);
        if (Telegrams.begin(head)) {
            return use.of(
                    RecordRows.table(
                            new Telegrams(new Lines(text)),
                            sampleRows(text, LINES_A_TELEGRAM),
                            spelling.withPointByDefault(),
                            skipped),
                    "P1 telegrams");
        }
        text.requireShortLines();
        Dialect dialect = Dialect.sniff(head, options.separator());
        List<Row> first = dialect.rowsOf(head, CellTable.SAMPLE_ROWS);
        spelling = options.spelling(dialect.separator());
        try (ReadAhead rows = new ReadAhead(text, dialect, threads)) {
            if (InfluxRecords.begin(first)) {
                return use.of(
                        RecordRows.table(new InfluxRecords(rows), sampleRows(text, 2), spelling, skipped),
                        "InfluxDB's CSV");
            }
            if (Nem12Records.begin(first)) {
                return use.of(
                        RecordRows.table(
                                new Nem12Records(rows), sampleRows(text, 1), spelling.withPointByDefault(), skipped),
                        "NEM12");
            }
            HeadedRows headed = new HeadedRows(first, rows, dialect.separator(), options.headerLine());
            String encoding =
                    text.encoding().equals(UTF_8) ? "" : ", " + text.encoding().name();
            return use.of(headed.table(spelling), dialect.description() + encoding + headed.description());
        }
    }

    /** A live source is understood from the records that it has so far. */
    private static int sampleRows(TextFile text, int linesARecord) {
        return text.isLive()
                ? (int) Math.min(
                        CellTable.SAMPLE_ROWS,
                        Math.max(FEWEST_LIVE_RECORDS, text.head().lines().count() / linesARecord))
                : CellTable.SAMPLE_ROWS;
    }
}
