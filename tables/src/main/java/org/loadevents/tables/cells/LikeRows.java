package org.loadevents.tables.cells;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadevents.tables.time.Micros;

/**
 * The quick way through a long file. Nearly every row differs from the one above only in some numbers and in the
 * seconds of its time, so all that was decided about that row holds for this one. Any other row is left where it is,
 * to be read in full.
 */
public final class LikeRows {
    private static final int MICRO_DIGITS = 6;

    private final int[] numberColumns;
    private final NumberReader[] readers;
    private final int[] clockColumns;
    private final int[] sameColumns;
    private final int fewestCells;
    private final double[] numbers;
    private long stepMicros;

    /**
     * Columns that are in none of the lists may hold anything.
     *
     * @param readers one for each column of numbers
     * @param clockColumns they may differ from the row above in their seconds
     * @param sameColumns they must not differ from the row above
     */
    public LikeRows(int[] numberColumns, NumberReader[] readers, int[] clockColumns, int[] sameColumns) {
        this.numberColumns = numberColumns.clone();
        this.readers = readers.clone();
        this.clockColumns = clockColumns.clone();
        this.sameColumns = sameColumns.clone();
        this.fewestCells = 1
                + Stream.of(numberColumns, clockColumns, sameColumns)
                        .flatMapToInt(IntStream::of)
                        .max()
                        .orElse(0);
        this.numbers = new double[numberColumns.length];
    }

    /** Whether a batch's next row is like the one above it. Its last row never is, because that may be cut off. */
    public boolean comesNextIn(TextBatch batch) {
        if (batch.position == 0 || batch.remaining() < 2) {
            return false;
        }
        int above = batch.firsts[batch.position - 1];
        int first = batch.firsts[batch.position];
        int width = batch.firsts[batch.position + 1] - first;
        return width == first - above
                && width >= fewestCells
                && areSame(batch, above, first)
                && readClocks(batch, above, first)
                && readNumbers(batch, first);
    }

    /** A number of that row, by its place among the columns of numbers. */
    public double number(int index) {
        return numbers[index];
    }

    /** How far that row's clock is ahead of the clock of the row above. */
    public long stepMicros() {
        return stepMicros;
    }

    /** Moves past that row. */
    public void take(TextBatch batch) {
        batch.position++;
    }

    /** The row last taken. */
    public Row last(TextBatch batch) {
        return batch.row(batch.position - 1);
    }

    private boolean areSame(TextBatch batch, int above, int first) {
        for (int column : sameColumns) {
            int from = batch.bounds[first + column];
            int length = batch.bounds[first + column + 1] - from;
            int other = batch.bounds[above + column];
            if (batch.bounds[above + column + 1] - other != length
                    || !batch.text.regionMatches(from, batch.text, other, length)) {
                return false;
            }
        }
        return true;
    }

    private boolean readNumbers(TextBatch batch, int first) {
        for (int i = 0; i < numbers.length; i++) {

            numbers[i] = batch.plainNumber(first + numberColumns[i], readers[i]);
            if (Double.isNaN(numbers[i])) {
                return false;
            }
        }
        return true;
    }

    private boolean readClocks(TextBatch batch, int above, int first) {
        stepMicros = 0;
        for (int column : clockColumns) {
            int from = batch.bounds[first + column];
            int to = batch.bounds[first + column + 1];
            int other = batch.bounds[above + column];
            if (batch.bounds[above + column + 1] - other != to - from
                    || !readClock(batch.text, from, to, other - from)) {
                return false;
            }
        }
        return true;
    }

    /** Compares a cell with the one of the same length that lies so many characters away. */
    private boolean readClock(String text, int from, int to, int away) {
        int seconds = secondsIn(text, from, to);
        if (seconds < 0) {
            return text.regionMatches(from, text, from + away, to - from);
        }
        int end = seconds + 2;
        if (end < to && (text.charAt(end) == '.' || text.charAt(end) == ',')) {
            do {
                end++;
            } while (end < to && end <= seconds + 2 + MICRO_DIGITS && isDigit(text.charAt(end)));
        }
        long now = microsOf(text, seconds, end);
        long before = microsOf(text, seconds + away, end + away);
        stepMicros += now - before;
        return now >= 0
                && before >= 0
                && text.regionMatches(from, text, from + away, seconds - from)
                && text.regionMatches(end, text, end + away, to - end);
    }

    /** Where the seconds of "hh:mm:ss" begin in a cell, or -1. */
    private static int secondsIn(String text, int from, int to) {
        for (int colon = from; colon + ":mm:ss".length() <= to; colon++) {
            if (text.charAt(colon) == ':') {
                boolean followsYear =
                        colon - from > 2 && isDigit(text.charAt(colon - 3)) && isDigit(text.charAt(colon - 2));
                return text.charAt(colon + 3) == ':' && !followsYear ? colon + 4 : -1;
            }
        }
        return -1;
    }

    /** Of "ss" or "ss.fff"; -1 if the text is no such seconds. */
    private static long microsOf(String text, int from, int to) {
        long micros = 0;
        long unit = 10 * Micros.SECOND;
        for (int i = from; i < to; i++) {
            char next = text.charAt(i);
            if (i != from + 2) {
                if (!isDigit(next)) {
                    return -1;
                }
                micros += unit * (next - '0');
                unit /= 10;
            } else if (next != '.' && next != ',') {
                return -1;
            }
        }
        return micros < Micros.MINUTE ? micros : -1;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
