package org.loadevents.tables.cells;

import java.util.List;
import java.util.stream.IntStream;

/** Rows of text in a few arrays, which pass from one core to another far more quickly than objects do. It is read once. */
public final class TextBatch {
    /** It has no rows. */
    public static final TextBatch NONE = new TextBatch("", new int[1], new int[1], new long[0]);

    final String text;
    final int[] bounds;
    final int[] firsts;
    private final long[] lines;

    private double[] numbers = {};
    private byte[] marks = {};

    /** Of the next row. */
    int position;

    /**
     * Takes the arrays over.
     *
     * @param bounds where each cell begins in the text, and where the last ends
     * @param firsts the position of each row's first cell in the bounds, and the number of all cells
     */
    public TextBatch(String text, int[] bounds, int[] firsts, long[] lines) {
        this.text = text;
        this.bounds = bounds;
        this.firsts = firsts;
        this.lines = lines;
    }

    /**
     * Adds what the cells are as numbers, and takes the arrays over.
     *
     * @param values NaN for a cell that is more than a sign, some digits and a mark
     * @param decimalMarks the mark that was taken for a decimal one in each cell, or 0
     */
    public TextBatch withNumbers(double[] values, byte[] decimalMarks) {
        numbers = values;
        marks = decimalMarks;
        return this;
    }

    /** How many rows have not been read yet. */
    public int remaining() {
        return lines.length - position;
    }

    public Row next() {
        return row(position++);
    }

    /** All rows, whether read or not. */
    public List<Row> rows() {
        return IntStream.range(0, lines.length).mapToObj(this::row).toList();
    }

    /** As {@link NumberReader#readPlain}. */
    double plainNumber(int cell, NumberReader reader) {
        if (cell < numbers.length && !Double.isNaN(numbers[cell]) && reader.isSureOf((char) marks[cell])) {
            return numbers[cell];
        }
        return reader.readPlain(text, bounds[cell], bounds[cell + 1]);
    }

    Row row(int index) {
        return new TextRow(lines[index], text, bounds, firsts[index], firsts[index + 1] - firsts[index]);
    }
}
