package org.loadevents.tables.cells;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.time.TimeReader;

/** Joins times that are spread over several columns. The column with the time of day stands for the whole. */
final class SplitTimes {
    private static final int NONE = -1;
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final long MILLIS_A_DAY = 86_400_000;

    private final List<String> names;
    private final List<CellContent> contents;
    private final List<Row> sample;
    private final List<@Nullable Function<Row, String>> joined = new ArrayList<>();
    private final Set<Integer> absorbed = new HashSet<>();

    /** A date or a time of day, and the columns that it is made of. */
    private record Part(Function<Row, String> text, List<Integer> columns) {}

    SplitTimes(List<String> names, List<CellContent> contents, List<Row> sample) {
        this.names = names;
        this.contents = contents;
        this.sample = sample;
        for (int column = 0; column < names.size(); column++) {
            joined.add(join(column));
        }
    }

    /** Whether a column stands for a time that is joined. */
    boolean isJoined(int column) {
        return joined.get(column) != null;
    }

    /** Whether a column is only a part of another's time. */
    boolean isAbsorbed(int column) {
        return absorbed.contains(column) && !isJoined(column);
    }

    /** Leaves the time of a row in the reader; false if it has none. */
    boolean read(Row row, int column, TimeReader reader) {
        return isJoined(column) ? reader.read(cell(row, column)) : row.readTime(column, reader);
    }

    /** The cell of a time column, with the other parts of its time. */
    String cell(Row row, int column) {
        Function<Row, String> whole = joined.get(column);
        return whole == null || row.has(column, "") ? row.cell(column) : whole.apply(row);
    }

    private @Nullable Function<Row, String> join(int column) {
        Part clock = clockIn(column);
        Part date = clock == null ? null : dateFor(column);
        if (clock == null || (date == null && clock.columns().size() == 1)) {
            return null;
        }
        absorbed.addAll(clock.columns());
        if (date == null) {
            return clock.text();
        }
        absorbed.addAll(date.columns());
        return row -> date.text().apply(row) + " " + clock.text().apply(row);
    }

    private @Nullable Part clockIn(int column) {
        if (contents.get(column) == CellContent.CLOCK) {
            return new Part(row -> row.cell(column), List.of(column));
        }
        int minute = isNamed(column, "hours?|hh|stunde") && named("time.*|ts|unix.*|epoch") == NONE
                ? named("min(utes?)?")
                : NONE;
        if (minute != NONE) {
            int second = named("sec(onds?)?|ss|sekunde");
            return new Part(
                    row -> row.cell(column) + ":" + row.cell(minute) + (second == NONE ? "" : ":" + row.cell(second)),
                    List.of(column, minute, second));
        }
        if (!isNamed(column, "time|zeit|uhrzeit|heure|hora|hhmmss")) {
            return null;
        }
        if (all(column, "0([.,]\\d+)?")) {
            return new Part(row -> clockOfFraction(row.cell(column)), List.of(column));
        }
        // A spreadsheet drops the zeros in front of 090000.
        return all(column, "[0-2]?\\d[0-5]\\d[0-5]\\d|[0-5]?\\d|[0-5]?\\d[0-5]\\d")
                ? new Part(
                        row -> "0".repeat(Math.max(0, 6 - row.cell(column).length())) + row.cell(column),
                        List.of(column))
                : null;
    }

    private @Nullable Part dateFor(int clock) {
        int before = contents.subList(0, clock).lastIndexOf(CellContent.DATE);
        int written = before >= 0 ? before : contents.indexOf(CellContent.DATE);
        int date = written >= 0
                ? written
                : IntStream.range(0, names.size())
                        .filter(i -> i != clock && new ColumnName(names.get(i)).hasWord("date", "datum", "fecha"))
                        .findFirst()
                        .orElse(NONE);
        if (written >= 0 || (date != NONE && all(date, "(19|20)\\d{6}"))) {
            return new Part(row -> row.cell(date), List.of(date));
        }
        if (date != NONE && all(date, "\\S+[ T]0?0:00(:00)?")) {
            return new Part(row -> row.cell(date).split("[ T]", 2)[0], List.of(date));
        }
        if (date != NONE && all(date, "[3-7]\\d{4}")) {
            return new Part(row -> dateOfSerial(row.cell(date)), List.of(date));
        }
        List<Integer> parts = List.of(named("year|yyyy|jahr"), named("month|monat"), named("day|dd|tag"));
        return parts.contains(NONE)
                ? null
                : new Part(
                        row -> row.cell(parts.get(0)) + "-" + row.cell(parts.get(1)) + "-" + row.cell(parts.get(2)),
                        parts);
    }

    private static String clockOfFraction(String cell) {
        WrittenNumber day = WrittenNumber.of(cell);
        return day == null || !(day.roughly() >= 0 && day.roughly() < 1)
                ? "?"
                : LocalTime.ofNanoOfDay(
                                Math.min(Math.round(day.roughly() * MILLIS_A_DAY), MILLIS_A_DAY - 1) * 1_000_000)
                        .toString();
    }

    private static String dateOfSerial(String cell) {
        return cell.matches("\\d{5}")
                ? SPREADSHEET_DAY_ZERO.plusDays(Long.parseLong(cell)).toString()
                : "?";
    }

    private int named(String pattern) {
        return IntStream.range(0, names.size())
                .filter(i -> isNamed(i, pattern))
                .findFirst()
                .orElse(NONE);
    }

    private boolean isNamed(int column, String pattern) {
        return contents.get(column) == CellContent.NUMBER && names.get(column).matches("(?i)" + pattern);
    }

    private boolean all(int column, String pattern) {
        return sample.stream().filter(row -> row.cell(column).matches(pattern)).count() > 0.9 * sample.size();
    }
}
