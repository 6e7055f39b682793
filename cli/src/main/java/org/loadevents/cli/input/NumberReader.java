package org.loadevents.cli.input;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.Heading;
import org.loadevents.tables.InputException;
import org.loadevents.tables.Message;
import org.loadevents.tables.PowerUnit;

/** Reads one column of numbers. A number such as 1,234 is read as the column's other numbers suggest. */
final class NumberReader {
    /** Up to so many digits, a whole number divided by a power of ten is the nearest double. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private final String column;
    private final FileFormat format;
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
    NumberReader(String column, List<String> sample, FileFormat format, char separator) {
        this.column = column;
        this.format = format;
        this.separator = separator;
        sample.forEach(this::read);
        mark = 0;
    }

    /** The number, or NaN if the cell holds none. */
    double read(String cell) {
        hasUnit = false;
        int length = cell.length();
        int start = length > 0 && cell.charAt(0) == '-' ? 1 : 0;
        int markAt = -1;
        long digits = 0;
        for (int i = start; i < length; i++) {
            char next = cell.charAt(i);
            if (next >= '0' && next <= '9') {
                digits = 10 * digits + next - '0';
            } else if (markAt < 0 && (next == '.' || next == ',')) {
                markAt = i;
            } else {
                return readUnusual(cell);
            }
        }
        return readPlain(cell, start, markAt, digits);
    }

    /** The unit of power that followed the number last read, if any. */
    @Nullable
    PowerUnit unit() {
        return hasUnit ? unit : null;
    }

    /** Whether a cell that holds no number says so, rather than holding something else. */
    boolean isMissing(String cell) {
        return WrittenNumber.isMissing(cell) || format.missingWords().stream().anyMatch(cell::equalsIgnoreCase);
    }

    /** What was assumed, once all cells have been read. Throws an {@link InputException} if it proved wrong. */
    List<Message> warnings() {
        if (mark == 0 || format.decimalMark() != null) {
            return List.of();
        }
        String example = Row.quoted(firstAmbiguous);
        if (mark == '.' ? commaProven : pointProven) {
            throw new InputException(Message.of(
                    "Column \"%s\" leaves open whether %s has a decimal mark or a thousands separator. State the"
                            + " decimal mark with --decimal.",
                    column, example));
        }
        boolean usual = mark == '.' && firstAmbiguous.contains(".") && separator != ';';
        return pointProven || commaProven || usual
                ? List.of()
                : List.of(Message.of(
                        "In column \"%s\", numbers such as %s are ambiguous, and were read with a decimal %s. If that"
                                + " is wrong, state the decimal mark with --decimal.",
                        column, example, mark == '.' ? "point" : "comma"));
    }

    /** Nearly every cell is digits with at most one mark, and is read without a regular expression. */
    private double readPlain(String cell, int start, int markAt, long digits) {
        int count = cell.length() - start - (markAt < 0 ? 0 : 1);
        if (count == 0) {
            return Double.NaN;
        }
        int decimals = markAt < 0 ? 0 : cell.length() - markAt - 1;
        if (markAt < 0) {
            unitOfWhole = count > 1 ? "" : unitOfWhole;
        } else if (!isDecimalMark(cell, start, markAt, decimals)) {
            return readUnusual(cell);
        }
        if (count > EXACT_DIGITS) {
            return Double.parseDouble(cell.replace(',', '.'));
        }
        return (start == 0 ? digits : -digits) / POWERS_OF_TEN[decimals];
    }

    private boolean isDecimalMark(String cell, int start, int markAt, int decimals) {
        char written = cell.charAt(markAt);
        if (format.decimalMark() != null) {
            return written == format.decimalMark();
        }
        if (decimals == 3 && markAt > start && markAt - start <= 3 && cell.charAt(start) != '0') {
            return written == markOfAmbiguous(cell);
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
            unit = new Heading(unitText).unit();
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
            boolean groups = hasPoint ? sawLargeWhole && separator != ',' : sawLargeWhole || separator == ',';
            boolean point = (pointProven || commaProven) ? pointProven : hasPoint != groups;
            mark = point ? '.' : ',';
        }
        return mark;
    }
}
