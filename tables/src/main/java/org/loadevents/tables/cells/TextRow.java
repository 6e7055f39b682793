package org.loadevents.tables.cells;

import java.util.List;

/** A row of text. Many rows share one string, because making one for each cell of a year would take longer than detection. */
public final class TextRow extends Row {
    private final long line;
    private final String text;
    private final int[] bounds;
    private final int first;
    private final int width;

    /** Takes, in the bounds from the index {@code first} on, where each cell begins in the text and where the last ends. */
    public TextRow(long line, String text, int[] bounds, int first, int width) {
        this.line = line;
        this.text = text;
        this.bounds = bounds;
        this.first = first;
        this.width = width;
    }

    public static Row of(long line, List<String> cells) {
        int[] bounds = new int[cells.size() + 1];
        for (int i = 0; i < cells.size(); i++) {
            bounds[i + 1] = bounds[i] + cells.get(i).length();
        }
        return new TextRow(line, String.join("", cells), bounds, 0, cells.size());
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public String cell(int column) {
        return text.substring(start(column), start(column + 1));
    }

    @Override
    public double number(int column, NumberReader reader) {
        return reader.read(text, start(column), start(column + 1));
    }

    @Override
    public boolean has(int column, String cell) {
        return start(column + 1) - start(column) == cell.length() && text.startsWith(cell, start(column));
    }

    @Override
    public boolean isWord(int column) {
        int start = start(column);
        return start < start(column + 1) && beginsWord(text.charAt(start));
    }

    private int start(int column) {
        return bounds[first + Math.min(column, width)];
    }
}
