package org.loadevents.tables.cells;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.loadevents.tables.time.TimeReader;

/** The cells of one row, as text. A source whose cells have types overrides the two methods that read a value. */
public abstract class Row {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|average|mean)\\b.*");
    private static final Pattern COMMENT = Pattern.compile("#|//|```");

    /** Its place in the source, from 1. */
    public abstract long line();

    public abstract int width();

    /** The trimmed cell, or nothing if the row is too short. */
    public abstract String cell(int column);

    /** NaN if the cell holds no number. */
    public double number(int column, NumberReader reader) {
        return reader.read(cell(column));
    }

    /** Leaves the cell's time in the reader; false if it holds none. */
    public boolean readTime(int column, TimeReader reader) {
        return reader.read(cell(column));
    }

    /** Whether a cell is just this text. */
    public boolean has(int column, String cell) {
        return cell(column).equals(cell);
    }

    /** Whether a cell begins with something other than a number does. */
    public boolean isWord(int column) {
        String cell = cell(column);
        return !cell.isEmpty() && beginsWord(cell.charAt(0));
    }

    public final List<String> cells() {
        return IntStream.range(0, width()).mapToObj(this::cell).toList();
    }

    /** How many cells are not empty. */
    public final int filled() {
        int filled = 0;
        for (int i = 0; i < width(); i++) {
            filled += has(i, "") ? 0 : 1;
        }
        return filled;
    }

    public final boolean isComment() {
        return COMMENT.matcher(cell(0)).lookingAt();
    }

    public final boolean isTotal() {
        return isWord(0) && TOTAL.matcher(cell(0)).matches();
    }

    static boolean beginsWord(char first) {
        return first > '9' || first < '-';
    }
}
