package org.loadevents.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The trimmed cells of a line, without the empty ones at its end. Many rows share one string, because making one for
 * each cell of a year would take longer than detection.
 */
final class Row {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|average|mean)\\b.*");

    private static final Pattern COMMENT = Pattern.compile("#|//|```");

    private final long line;
    private final String text;
    private final int[] bounds;
    private final int first;
    private final int width;

    /** @param bounds from the index {@code first} on: where each cell begins in the text, and where the last ends */
    Row(long line, String text, int[] bounds, int first, int width) {
        this.line = line;
        this.text = text;
        this.bounds = bounds;
        this.first = first;
        this.width = width;
    }

    static Row of(long line, List<String> cells) {
        int[] bounds = new int[cells.size() + 1];
        for (int i = 0; i < cells.size(); i++) {
            bounds[i + 1] = bounds[i] + cells.get(i).length();
        }
        return new Row(line, String.join("", cells), bounds, 0, cells.size());
    }

    /** From 1. */
    long line() {
        return line;
    }

    /** What holds the cells, among those of other rows. */
    String text() {
        return text;
    }

    /** Where a cell begins in the {@link #text}; the next column's is where it ends. */
    int start(int column) {
        return bounds[first + Math.min(column, width)];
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
        return IntStream.range(0, width).mapToObj(this::cell).toList();
    }

    int width() {
        return width;
    }

    int filled() {
        int filled = 0;
        for (int i = 0; i < width; i++) {
            filled += start(i) < start(i + 1) ? 1 : 0;
        }
        return filled;
    }

    boolean isComment() {
        return (isWord(0) || text.startsWith("//", start(0)))
                && COMMENT.matcher(cell(0)).lookingAt();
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
