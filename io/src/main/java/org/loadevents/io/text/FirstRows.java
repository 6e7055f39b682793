package org.loadevents.io.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.loadevents.tables.cells.CellContent;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.time.TimeReader;

/**
 * The first rows of a file, and what its data looks like.
 *
 * @param contents what each column mostly holds, up to the last one that a usual row fills
 * @param aboveData the rows before the first one that looks like data
 */
record FirstRows(List<Row> rows, List<CellContent> contents, List<Row> aboveData) {

    private static final int ROWS_TYPED = 40;

    static FirstRows of(List<Row> first) {
        List<Row> rows = untilColumnsMove(first);
        TimeReader times = new TimeReader(null);
        // Titles and the like are at the top, so the data is what the lower half of the rows with values looks like.
        List<Row> typical = new ArrayList<>();
        for (int i = rows.size() - 1; i >= 0 && typical.size() < 2 * ROWS_TYPED; i--) {
            Row row = rows.get(i);
            if (!row.isComment()
                    && row.cells().stream()
                            .anyMatch(cell -> CellContent.of(cell, times).isValue())) {
                typical.add(row);
            }
        }
        List<Row> lower = typical.subList(0, typical.size() < 4 ? typical.size() : (typical.size() + 1) / 2);
        int width = lower.stream()
                .mapToInt(Row::width)
                .sorted()
                .skip(lower.size() / 2)
                .findFirst()
                .orElse(0);
        List<CellContent> contents = IntStream.range(0, width)
                .mapToObj(i -> CellContent.ofColumn(lower, i, times))
                .toList();
        int start = 0;
        while (start < rows.size() && !beginsData(rows.subList(start, rows.size()), contents, times)) {
            start++;
        }
        return new FirstRows(rows, contents, rows.subList(0, start));
    }

    int width() {
        return contents.size();
    }

    /** The rows before a header that is repeated with its names in another order. */
    private static List<Row> untilColumnsMove(List<Row> rows) {
        Map<Set<String>, List<String>> headers = new HashMap<>();
        return rows.stream()
                .takeWhile(row ->
                        row.cells().stream().anyMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
                                || row.filled() < 2
                                || row.isComment()
                                || headers.computeIfAbsent(Set.copyOf(row.cells()), names -> row.cells())
                                        .equals(row.cells()))
                .toList();
    }

    /** A title may have a date where the data has its times, but then it has no readings, and the next row no time. */
    private static boolean beginsData(List<Row> rows, List<CellContent> contents, TimeReader times) {
        Row row = rows.get(0);
        if (!hasKey(row, contents, times)) {
            return false;
        }
        boolean lacksNumbers = contents.contains(CellContent.NUMBER)
                && IntStream.range(0, contents.size())
                        .noneMatch(i -> contents.get(i) == CellContent.NUMBER
                                && CellContent.of(row.cell(i), times) == CellContent.NUMBER);
        boolean hasReadings = !lacksNumbers
                && row.filled() >= Math.min(2, contents.size())
                && IntStream.range(0, contents.size())
                        .noneMatch(i -> contents.get(i) == CellContent.NUMBER
                                && CellContent.of(row.cell(i), times) == CellContent.TEXT);
        return hasReadings || rows.size() == 1 || hasKey(rows.get(1), contents, times);
    }

    /** Whether a row has a time where the others have one, or else a number. */
    private static boolean hasKey(Row row, List<CellContent> contents, TimeReader times) {
        int key = IntStream.range(0, contents.size())
                .filter(i -> contents.get(i).isTime())
                .findFirst()
                .orElse(contents.indexOf(CellContent.NUMBER));
        CellContent content = key < 0 ? CellContent.MISSING : CellContent.of(row.cell(key), times);
        return content.isValue() && content.isTime() == contents.get(key).isTime();
    }
}
