package org.loadevents.tables.cells;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** Unfolds a utility's download that has a day in each row, and the times of day in its header, to a row for each time. */
public final class DayRows implements RowSource {
    private static final int FEWEST_TIMES = 12;
    private static final int MINUTES_A_DAY = 1440;
    private static final Pattern CLOCK =
            Pattern.compile("(?i)[\\p{L}_ ]*?(\\d{1,2})[:h](\\d\\d)(?::00)? ?([ap]m)?(?!\\d).*");
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:h|hh|he|hour|hr|period|interval|slot|stunde|hora)?[ _]?(\\d{1,3})");

    private final CellTable days;
    private final int date;
    private final List<Integer> kept;
    private final List<Integer> slots;
    private final List<String> clocks;
    private Iterator<Row> waiting = Collections.emptyIterator();

    private DayRows(CellTable days, int date, NavigableMap<Integer, Integer> minutes) {
        this.days = days;
        this.date = date;
        this.slots = List.copyOf(minutes.keySet());
        this.clocks = minutes.values().stream()
                .map(minute -> LocalTime.MIN.plusMinutes(minute).toString())
                .toList();
        this.kept = IntStream.range(0, days.names().size())
                .filter(i -> !minutes.containsKey(i) && !days.content(i).isTime())
                .filter(i -> days.content(i) == CellContent.TEXT
                        || new ColumnName(days.names().get(i)).isMeter())
                .boxed()
                .toList();
    }

    /** The table with a row for each time, or the table itself if it has no such header. */
    public static CellTable unfolded(CellTable table) {
        int date = IntStream.range(0, table.names().size())
                .filter(i -> table.content(i).isTime())
                .findFirst()
                .orElse(-1);
        NavigableMap<Integer, Integer> minutes =
                date < 0 || !hasOnlyDays(table, date) ? new TreeMap<>() : minutesOf(table.names());
        if (minutes.size() < FEWEST_TIMES) {
            return table;
        }
        DayRows rows = new DayRows(table, date, minutes);
        PowerUnit unit = new ColumnName(table.names().get(minutes.firstKey())).unit();
        List<String> names = new ArrayList<>(
                List.of(table.names().get(date), unit == null ? "value" : "value (" + unit.symbol() + ")"));
        rows.kept.forEach(column -> names.add(table.names().get(column)));
        List<Row> sample = table.sample().stream()
                .flatMap(day -> rows.of(day).stream())
                .limit(CellTable.SAMPLE_ROWS)
                .toList();
        return new CellTable(
                new CellTable.Head(names, true, List.of(), sample), table.spelling(), rows, table.skipped());
    }

    @Override
    public @Nullable Row next() {
        while (!waiting.hasNext()) {
            Row day = days.source().next();
            if (day == null) {
                return null;
            }
            waiting = of(day).iterator();
        }
        return waiting.next();
    }

    @Override
    public List<Message> warnings() {
        return List.of(Message.of(
                        "Each row was read as a day, with a reading for each of the %d times in the header.",
                        slots.size())
                .withRemedy(
                        "If the readings are energy and the file does not say so, set {} to kWh or Wh.",
                        InputOption.UNIT));
    }

    /** A row without a date, such as a total, stays one row, to be skipped. */
    private List<Row> of(Row day) {
        String written = dateOf(day, date);
        if (day.isWord(date) && day.cell(date).chars().noneMatch(Character::isDigit)) {
            return List.of(TextRow.of(day.line(), List.of(written)));
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            List<String> cells = new ArrayList<>(List.of(written + " " + clocks.get(i), day.cell(slots.get(i))));
            kept.forEach(column -> cells.add(day.cell(column)));
            rows.add(TextRow.of(day.line(), cells));
        }
        return rows;
    }

    private static String dateOf(Row day, int column) {
        return day.cell(column).replaceFirst("[ T]0?0:00(:00)?$", "");
    }

    private static boolean hasOnlyDays(CellTable table, int column) {
        return table.sample().stream().noneMatch(row -> dateOf(row, column).matches(".*\\d:\\d.*"));
    }

    /** For each column of readings, the minute of the day at which its interval begins. */
    private static NavigableMap<Integer, Integer> minutesOf(List<String> names) {
        NavigableMap<Integer, Integer> minutes = new TreeMap<>();
        List<Integer> numbered = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Matcher clock = CLOCK.matcher(names.get(i));
            if (clock.matches()) {
                int hour = Integer.parseInt(clock.group(1));
                hour = clock.group(3) == null
                        ? hour
                        : hour % 12 + (clock.group(3).equalsIgnoreCase("pm") ? 12 : 0);
                minutes.put(i, 60 * hour + Integer.parseInt(clock.group(2)));
            } else if (NUMBERED.matcher(names.get(i)).matches()) {
                numbered.add(i);
            }
        }
        if (minutes.isEmpty() && Set.of(24, 48, 96, 144, 288).contains(numbered.size())) {
            IntStream.range(0, numbered.size())
                    .forEach(i -> minutes.put(numbered.get(i), i * MINUTES_A_DAY / numbered.size()));
        } else if (!minutes.isEmpty() && minutes.lastEntry().getValue() % MINUTES_A_DAY == 0) {
            // The last time is midnight, so each names the end of its interval.
            int step = minutes.firstEntry().getValue();
            minutes.replaceAll((column, end) -> Math.floorMod(end - step, MINUTES_A_DAY));
        }
        return minutes;
    }
}
