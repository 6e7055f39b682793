package org.loadevents.cli.input;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The trimmed cells of a line, without the empty ones at its end. They share one string, because making one for each
 * cell of a year would take longer than detection.
 */
final class Row {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|average|mean)\\b.*");

    private final long line;
    private final String text;
    private final int[] ends;

    /** @param ends where each cell ends in the text, which is where the next begins */
    Row(long line, String text, int[] ends) {
        this.line = line;
        this.text = text;
        this.ends = ends;
    }

    static Row of(long line, List<String> cells) {
        int[] ends = cells.stream().mapToInt(String::length).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        return new Row(line, String.join("", cells), ends);
    }

    /** From 1. */
    long line() {
        return line;
    }

    /** All cells, joined. */
    String text() {
        return text;
    }

    /** Where a cell begins in the {@link #text}; the next column's is where it ends. */
    int start(int column) {
        return column == 0 ? 0 : column <= ends.length ? ends[column - 1] : text.length();
    }

    /** The cell, or nothing if the row is too short. */
    String cell(int column) {
        return text.substring(start(column), start(column + 1));
    }

    /** Whether a cell is just this text. */
    boolean has(int column, String cell) {
        return start(column + 1) - start(column) == cell.length() && text.startsWith(cell, start(column));
    }

    /** Whether a cell begins with something other than a number does. */
    boolean isWord(int column) {
        int start = start(column);
        return start < start(column + 1) && (text.charAt(start) > '9' || text.charAt(start) < '-');
    }

    List<String> cells() {
        return IntStream.range(0, ends.length).mapToObj(this::cell).toList();
    }

    int width() {
        return ends.length;
    }

    int filled() {
        int filled = 0;
        for (int i = 0; i < ends.length; i++) {
            filled += start(i) < ends[i] ? 1 : 0;
        }
        return filled;
    }

    boolean isComment() {
        return start(1) > 0 && (text.startsWith("#") || text.startsWith("//") || text.startsWith("```"));
    }

    boolean isTotal() {
        return isWord(0) && TOTAL.matcher(cell(0)).matches();
    }

    /** A text in quotes for a message: short, and on one line. */
    static String quoted(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
