package org.loadevents.io.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.RowSource;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** The rows of one sheet of an xlsx workbook. */
public final class Workbook implements RowSource, Closeable {
    private static final int MOST_SHEETS_TRIED = 50;
    private static final int MOST_SAMPLED_CHARACTERS = 1 << 22;

    private final ReadableWorkbook book;
    private final SheetCells cells;
    private final Sheet sheet;
    private final List<String> passedOver;
    private final Stream<Row> all;
    private final Iterator<Row> rows;

    /** Opens the sheet with this name or number, or else the one whose first rows have the most numbers. */
    public Workbook(Path file, @Nullable String wanted) throws IOException {
        ArchiveLimits.check(file);
        this.book = guarded(() -> open(file));
        try {
            this.cells = new SheetCells(book.isDate1904());
            List<Sheet> sheets = book.getSheets().toList();
            Map<Sheet, Long> filled = new LinkedHashMap<>();
            sheets.stream()
                    .filter(one -> wanted == null && one.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(MOST_SHEETS_TRIED)
                    .forEach(one -> filled.put(one, rowsWithNumbers(one)));
            this.sheet = wanted != null
                    ? named(sheets, wanted)
                    : filled.keySet().stream()
                            .reduce((best, next) ->
                                    filled.getOrDefault(next, 0L) > 2 * filled.getOrDefault(best, 0L) ? next : best)
                            .orElseThrow(Workbook::damaged);
            this.passedOver = filled.keySet().stream()
                    .filter(one -> !one.equals(sheet) && filled.getOrDefault(one, 0L) > 2)
                    .map(Sheet::getName)
                    .toList();
            this.all = rowsOf(sheet);
            this.rows = all.iterator();
        } catch (InputException e) {
            book.close();
            throw e;
        }
    }

    public String sheetName() {
        return sheet.getName();
    }

    /** The first rows, which {@link #next} gives again. */
    public List<Row> firstRows() {
        return firstRows(sheet);
    }

    @Override
    public @Nullable Row next() {
        return guarded(rows::hasNext) ? guarded(rows::next) : null;
    }

    @Override
    public List<Message> warnings() {
        return passedOver.isEmpty()
                ? List.of()
                : List.of(Message.of(
                                "Read the sheet %s, and not %s.",
                                Message.quoted(sheet.getName()), Message.names(passedOver))
                        .withRemedy("Choose another with {}.", InputOption.SHEET));
    }

    @Override
    public void close() throws IOException {
        all.close();
        book.close();
    }

    private static ReadableWorkbook open(Path file) {
        try (ZipFile archive = new ZipFile(file.toFile())) {
            boolean hasStyles = archive.stream().anyMatch(part -> part.getName().matches(".*styles\\d*\\.xml"));
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true));
        } catch (IOException e) {
            throw damaged();
        }
    }

    private static Sheet named(List<Sheet> sheets, String wanted) {
        return Stream.concat(
                        sheets.stream().filter(one -> one.getName().equalsIgnoreCase(wanted)),
                        sheets.stream()
                                .filter(one ->
                                        String.valueOf(one.getIndex() + 1).equals(wanted)))
                .findFirst()
                .orElseThrow(() -> new InputException(Message.of(
                                "There is no sheet \"%s\". The sheets are %s.",
                                wanted,
                                Message.names(
                                        sheets.stream().map(Sheet::getName).toList()))
                        .withRemedy("Choose one of them with {}.", InputOption.SHEET)));
    }

    private long rowsWithNumbers(Sheet one) {
        return firstRows(one).stream()
                .filter(row -> IntStream.range(0, row.width()).anyMatch(i -> !row.isWord(i) && !row.has(i, "")))
                .count();
    }

    private List<Row> firstRows(Sheet one) {
        AtomicLong characters = new AtomicLong();
        try (Stream<Row> first = rowsOf(one)) {
            return guarded(() -> first.limit(CellTable.SAMPLE_ROWS)
                    .takeWhile(row -> characters.addAndGet(row.width()
                                    + (long) String.join("", row.cells()).length())
                            < MOST_SAMPLED_CHARACTERS)
                    .toList());
        }
    }

    private Stream<Row> rowsOf(Sheet one) {
        return guarded(() -> {
            try {
                return one.openStream().map(cells::rowOf).filter(row -> row.width() > 0);
            } catch (IOException e) {
                throw damaged();
            }
        });
    }

    /** The library throws what it meets, of many classes, at a workbook that breaks the format. */
    private static <T> T guarded(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw damaged();
        }
    }

    static InputException damaged() {
        return new InputException(
                Message.of("The workbook is cut off or damaged. Save it again, or save the sheet as CSV."));
    }
}
