package org.loadevents.tables.cells;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** Reads one column of numbers. A number such as 1,234 is read as the column's other numbers suggest. */
public final class NumberReader {
    /** Up to so many digits, a whole number divided by a power of ten is the nearest double. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONG_DIGITS = 18;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private final String column;
    private final Spelling format;
    private final char separator;
    private boolean pointProven;
    private boolean commaProven;
    /** The unit, perhaps none, of the last number from 10 up that had no mark; null if there was no such number. */
    private @Nullable String unitOfWhole;

    /** The decimal mark of ambiguous numbers, once there has been one. */
    private char mark;

    private String firstAmbiguous = "";
    private String unitText = "";
    private @Nullable PowerUnit unit;
    private boolean hasUnit;

    /** @param sample cells from the beginning of the column */
    public NumberReader(String column, List<String> sample, Spelling format) {
        this.column = column;
        this.format = format;
        this.separator = format.separator();
        sample.forEach(this::read);
        mark = 0;
    }

    /** The number, or NaN if the cell holds none. */
    public double read(String cell) {
        return read(cell, 0, cell.length());
    }

    /** Takes a cell that is a number already. */
    public double typed(double value) {
        hasUnit = false;
        return value;
    }

    /** The unit of power that followed the number last read, if any. */
    @Nullable
    public PowerUnit unit() {
        return hasUnit ? unit : null;
    }

    /** Whether a cell that holds no number says so, rather than holding something else. */
    public boolean isMissing(String cell) {
        return WrittenNumber.isMissing(cell) || format.missingWords().stream().anyMatch(cell::equalsIgnoreCase);
    }

    /** What was assumed, once all cells have been read. Throws an {@link InputException} if it proved wrong. */
    public List<Message> warnings() {
        if (mark == 0 || format.decimalMark() != null) {
            return List.of();
        }
        String example = Message.quoted(firstAmbiguous);
        if (mark == '.' ? commaProven : pointProven) {
            throw new InputException(Message.of(
                            "Column \"%s\" leaves open whether %s has a decimal mark or a thousands separator.",
                            column, example)
                    .withRemedy("State the decimal mark with {}.", InputOption.DECIMAL));
        }
        boolean usual = mark == '.' && firstAmbiguous.contains(".") && separator != ';';
        return pointProven || commaProven || usual
                ? List.of()
                : List.of(Message.of(
                                "In column \"%s\", numbers such as %s are ambiguous, and were read with a decimal %s.",
                                column, example, mark == '.' ? "point" : "comma")
                        .withRemedy("If that is wrong, state the decimal mark with {}.", InputOption.DECIMAL));
    }

    double read(String text, int from, int to) {
        double plain = readPlain(text, from, to);
        return Double.isNaN(plain) && from < to ? readUnusual(text.substring(from, to)) : plain;
    }

    /** Nearly every cell is a few digits with at most one mark, and is read without a regular expression. NaN if not. */
    double readPlain(String text, int from, int to) {
        hasUnit = false;
        int start = from < to && text.charAt(from) == '-' ? from + 1 : from;
        int markAt = -1;
        long digits = 0;
        for (int i = start; i < to; i++) {
            char next = text.charAt(i);
            if (next >= '0' && next <= '9') {
                digits = 10 * digits + next - '0';
            } else if (markAt < 0 && (next == '.' || next == ',')) {
                markAt = i;
            } else {
                return Double.NaN;
            }
        }
        if (markAt >= 0 && !isDecimalMark(text, start, markAt, to)) {
            return Double.NaN;
        }
        double size = size(text, start, markAt, to, digits);
        return start == from ? size : -size;
    }

    /**
     * The number whose digits run from one index to another, with a decimal mark at a third or with none at -1. NaN if
     * there are no digits, or too many for this way to be exact.
     */
    public static double exactly(long digits, int start, int markAt, int end) {
        int count = end - start - (markAt < 0 ? 0 : 1);
        if (count == 0 || count > (markAt < 0 ? LONG_DIGITS : EXACT_DIGITS)) {
            return Double.NaN;
        }
        return markAt < 0 ? (double) digits : digits / POWERS_OF_TEN[end - markAt - 1];
    }

    /** Whether a number with this decimal mark, or with none for 0, could teach this reader nothing new. */
    boolean isSureOf(char written) {
        if (written == 0) {
            return unitOfWhole != null || pointProven || commaProven;
        }
        if (format.decimalMark() != null) {
            return written == format.decimalMark();
        }
        return (written == '.' ? pointProven && !commaProven : commaProven && !pointProven)
                && (mark == 0 || mark == written);
    }

    private double size(String text, int start, int markAt, int end, long digits) {
        int count = end - start - (markAt < 0 ? 0 : 1);
        if (count == 0) {
            return Double.NaN;
        }
        if (markAt < 0 && count > 1 && unitOfWhole == null) {
            unitOfWhole = "";
        }
        double exact = exactly(digits, start, markAt, end);
        return Double.isNaN(exact)
                ? Double.parseDouble(text.substring(start, end).replace(',', '.'))
                : exact;
    }

    private boolean isDecimalMark(String text, int start, int markAt, int end) {
        char written = text.charAt(markAt);
        if (end - start == 1) {
            return false;
        }
        if (format.decimalMark() != null) {
            return written == format.decimalMark();
        }
        if (end - markAt == 4 && markAt > start && markAt - start <= 3 && text.charAt(start) != '0') {
            return written == (mark == 0 ? markOfAmbiguous(text.substring(start, end)) : mark);
        }
        pointProven |= written == '.';
        commaProven |= written == ',';
        return true;
    }

    private double readUnusual(String cell) {
        WrittenNumber number = WrittenNumber.of(cell);
        if (number == null) {
            return Double.NaN;
        }
        hasUnit = !number.unit().isEmpty();
        if (hasUnit && !number.unit().equals(unitText)) {
            unitText = number.unit();
            unit = new ColumnName(unitText).unit();
        }
        Character stated = format.decimalMark();
        if (stated != null) {
            return stated == '.' ? number.withPoint() : number.withComma();
        }
        if (Double.isNaN(number.withPoint()) || Double.isNaN(number.withComma())) {
            pointProven |= Double.isNaN(number.withComma());
            commaProven |= Double.isNaN(number.withPoint());
            return number.roughly();
        }
        boolean same = number.withPoint() == number.withComma();
        unitOfWhole = same && Math.abs(number.withPoint()) >= 10 ? number.unit() : unitOfWhole;
        return same || markOfAmbiguous(cell) == '.' ? number.withPoint() : number.withComma();
    }

    private char markOfAmbiguous(String cell) {
        if (mark == 0) {
            firstAmbiguous = cell;
            boolean hasPoint = cell.contains(".");
            boolean sawLargeWhole = (hasUnit ? unitText : "").equals(unitOfWhole);
            // Beside 180, 2.180 is two thousand. Where commas separate the cells, a comma is no decimal mark.
            boolean groups = sawLargeWhole || (!hasPoint && separator == ',');
            boolean point = (pointProven || commaProven) ? pointProven : hasPoint != groups;
            mark = point ? '.' : ',';
        }
        return mark;
    }
}
