package org.loadevents.tables.reading;

import java.util.function.Predicate;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.WrittenNumber;

/** Tells whether the last line of a file, which has no line end, was cut off while it was written. */
final class CutLine {
    private CutLine() {}

    /**
     * It was if it lacks cells, or if its last cell is the beginning of one like that above it.
     *
     * @param time the time column
     * @param isLabel whether a text is the whole name of a series
     */
    static boolean isCutOff(Row row, Row before, int time, Predicate<String> isLabel) {
        int last = row.width() - 1;
        String cell = row.cell(last);
        String above = before.cell(last);
        if (row.width() != before.width() || cell.length() >= above.length()) {
            return row.width() < before.width();
        }
        WrittenNumber number = WrittenNumber.of(cell);
        WrittenNumber numberAbove = WrittenNumber.of(above);
        if (number == null || numberAbove == null) {
            return last == time || (above.startsWith(cell) && !isLabel.test(cell));
        }
        boolean lostDecimals = above.matches(".*[.,]\\d+") && cell.matches("-?\\d+");
        double shortfall = Math.log10(numberAbove.roughly() / number.roughly());
        boolean lostDigits =
                shortfall > 0.5 && Math.abs(shortfall - Math.rint(shortfall)) < (lostDecimals ? 0.31 : 0.1);
        return lostDigits || (above.startsWith(cell) && shortfall > 0.5);
    }
}
