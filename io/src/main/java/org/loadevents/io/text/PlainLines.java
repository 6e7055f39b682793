package org.loadevents.io.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.NumberReader;
import org.loadevents.tables.cells.TextBatch;

/**
 * Splits lines that have no quotes and no padding, and reads their simple numbers in the same pass. Nearly all lines of
 * a long recording are such, and reading them is most of the work. The rows are those that {@link RowSplitter} gives.
 */
final class PlainLines {
    private final char separator;
    private final char[] text;
    private final int[] bounds;
    private final int[] firsts;
    private final long[] lineNumbers;
    private final double[] numbers;
    private final byte[] marks;
    private int lines;
    private int rows;
    private int cells;

    PlainLines(char separator, int mostCharacters) {
        this.separator = separator;
        this.text = new char[mostCharacters];
        this.bounds = new int[mostCharacters + 1];
        this.firsts = new int[mostCharacters + 1];
        this.lineNumbers = new long[mostCharacters];
        this.numbers = new double[mostCharacters];
        this.marks = new byte[mostCharacters];
    }

    /** The rows of a block that ends in a line feed at an index; null if it is not plain. */
    @Nullable
    TextBatch split(char[] block, int end, long linesBefore) {
        lines = 0;
        rows = 0;
        cells = 0;
        for (int at = 0; at < end; at++) {
            at = addCell(block, at);
            if (at < 0) {
                return null;
            }
            at += block[at] == '\r' ? 1 : 0;
            if (block[at] == '\n') {
                endRow(linesBefore + ++lines);
            } else if (block[at] != separator
                    || block[at - Math.min(at, 1)] == '\r'
                    || cells - firsts[rows] >= RowSplitter.MOST_COLUMNS) {
                return null;
            }
        }
        return new TextBatch(
                        new String(text, 0, bounds[cells]),
                        Arrays.copyOf(bounds, cells + 1),
                        Arrays.copyOf(firsts, rows + 1),
                        Arrays.copyOf(lineNumbers, rows))
                .withNumbers(Arrays.copyOf(numbers, cells), Arrays.copyOf(marks, cells));
    }

    /** How many lines the last block had, blank ones included. */
    int lines() {
        return lines;
    }

    /** Gives where the cell ends, or -1 if it is not plain. */
    private int addCell(char[] block, int from) {
        int shift = bounds[cells] - from;
        int start = block[from] == '-' && separator != '-' ? from + 1 : from;
        text[from + shift] = block[from];
        int at = start;
        int markAt = -1;
        long digits = 0;
        for (char next = block[at]; next != separator; next = block[++at]) {
            if (next >= '0' && next <= '9') {
                digits = 10 * digits + next - '0';
            } else if (markAt < 0 && (next == '.' || next == ',')) {
                markAt = at;
            } else if (next == '\n' || next == '\r') {
                break;
            } else {
                return addText(block, from, at);
            }
            text[at + shift] = next;
        }
        double size = NumberReader.exactly(digits, start, markAt, at);
        numbers[cells] = start == from ? size : -size;
        marks[cells] = markAt < 0 ? 0 : (byte) block[markAt];
        endCell(at - from);
        return at;
    }

    /** The same for a cell that has turned out at an index to be no simple number. */
    private int addText(char[] block, int from, int index) {
        int shift = bounds[cells] - from;
        int at = index;
        for (char next = block[at]; next != separator && next != '\n' && next != '\r'; next = block[++at]) {
            if (next == '"' || next == '\'') {
                return -1;
            }
            text[at + shift] = next;
        }
        numbers[cells] = Double.NaN;
        endCell(at - from);
        return RowSplitter.isBlank(block[from]) || RowSplitter.isBlank(block[at - 1]) ? -1 : at;
    }

    /** Where spaces part the cells, several count as one. */
    private void endCell(int length) {
        if (length > 0 || separator != ' ') {
            bounds[cells + 1] = bounds[cells] + length;
            cells++;
        }
    }

    private void endRow(long line) {
        while (cells > firsts[rows] && bounds[cells] == bounds[cells - 1]) {
            cells--;
        }
        if (cells > firsts[rows]) {
            lineNumbers[rows++] = line;
            firsts[rows] = cells;
        }
    }
}
