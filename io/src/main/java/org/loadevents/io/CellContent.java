package org.loadevents.io;

import org.loadevents.tables.time.TimeReader;

/** What a cell holds, by the look of it. */
enum CellContent {
    MISSING,
    NUMBER,
    DATE,
    CLOCK,
    LOCAL_TIME,
    ZONED_TIME,
    TEXT;

    static CellContent of(String cell, TimeReader times) {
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

    boolean isTime() {
        return isValue() && this != NUMBER;
    }

    boolean isValue() {
        return this != MISSING && this != TEXT;
    }
}
