package org.loadevents.tables.cells;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.loadevents.tables.time.TimeReader;

/** What a cell holds, by the look of it. */
public enum CellContent {
    MISSING,
    NUMBER,
    DATE,
    CLOCK,
    LOCAL_TIME,
    ZONED_TIME,
    TEXT;

    public static CellContent of(String cell, TimeReader times) {
        // 20240321090000 is a date; as milliseconds it would be in the year 2611.
        boolean compact = cell.length() == 14 && cell.startsWith("20") && times.shapeOf(cell) == TimeReader.Shape.LOCAL;
        if (!compact && WrittenNumber.of(cell) != null) {
            return NUMBER;
        }
        return switch (times.shapeOf(cell)) {
            case DATE -> DATE;
            case CLOCK -> CLOCK;
            case LOCAL -> LOCAL_TIME;
            case ZONED -> ZONED_TIME;
            case NONE -> WrittenNumber.isMissing(cell) ? MISSING : TEXT;
        };
    }

    public boolean isTime() {
        return isValue() && this != NUMBER;
    }

    public boolean isValue() {
        return this != MISSING && this != TEXT;
    }

    /** What most of a column's cells hold that are not missing. */
    public static CellContent ofColumn(List<Row> rows, int column, TimeReader times) {
        List<CellContent> found = rows.stream()
                .map(row -> of(row.cell(column), times))
                .filter(content -> content != MISSING)
                .toList();
        return found.stream()
                .distinct()
                .sorted()
                .max(Comparator.comparingInt(content -> Collections.frequency(found, content)))
                .orElse(MISSING);
    }
}
