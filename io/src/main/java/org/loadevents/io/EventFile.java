package org.loadevents.io;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.event.Interval;
import org.loadevents.tables.cells.CellContent;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.NumberReader;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.cells.WrittenNumber;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.EventLayout;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.reading.ReadOptions;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeReader;

/**
 * A table of events, ours or one from elsewhere, laid onto the meters of a recording.
 *
 * @param byMeter the events of each meter of the recording, in the same order
 */
public record EventFile(List<List<Label>> byMeter, List<Message> warnings) {
    /** One row of the table. */
    public record Label(Interval interval, List<String> columns, List<String> cells) {
        /** The text in a column; nothing if there is no such column. */
        public String cell(String column) {
            int position = columns.indexOf(column);
            return position < 0 || position >= cells.size() ? "" : cells.get(position);
        }
    }

    /** When the events of the meter at a position of the recording were. */
    public List<Interval> intervals(int meter) {
        return byMeter.get(meter).stream().map(Label::interval).toList();
    }

    /** Reads a file with everything guessed. */
    public static EventFile read(Path path, Recording recording) {
        return read(path, ReadOptions.GUESSED, recording);
    }

    /** Reads a file, or standard input for "-". */
    public static EventFile read(Path path, ReadOptions options, Recording recording) {
        EventFile file = TableFile.read(
                path, options, 1, fraction -> {}, (table, form) -> new Reading(table, recording).events());
        return new EventFile(
                file.byMeter,
                file.warnings.stream()
                        .map(warning -> warning.about(TableFile.nameOf(path)))
                        .toList());
    }

    private record Entry(Row row, String meter, Time start, Time end, double deltaP) {}

    /** One pass through a table. */
    private static final class Reading {
        private final CellTable table;
        private final Recording recording;
        private final EventLayout layout;
        private final TimeReader times;
        private final Map<Integer, NumberReader> numbers = new HashMap<>();
        private final List<Message> warnings = new ArrayList<>();

        Reading(CellTable table, Recording recording) {
            this.table = table;
            this.recording = recording;
            this.times = table.times();
            this.layout = layoutOf(table);
        }

        EventFile events() {
            List<Entry> entries = entries();
            warnings.addAll(table.skipped().warnings(true));
            warnings.addAll(times.warnings());
            numbers.forEach(
                    (column, reader) -> warnings.addAll(column == layout.deltaP() ? List.of() : reader.warnings()));
            List<Meter> meters = recording.meters();
            Map<String, Integer> positions = positions(entries);
            List<List<Label>> byMeter = new ArrayList<>();
            meters.forEach(meter -> byMeter.add(new ArrayList<>()));
            List<Entry> strangers = new ArrayList<>();
            List<Entry> outside = new ArrayList<>();
            for (Entry entry : entries) {
                Integer position = positions.get(entry.meter());
                if (position == null) {
                    strangers.add(entry);
                    continue;
                }
                Interval interval = intervalOf(entry, meters.get(position));
                byMeter.get(position)
                        .add(new Label(interval, table.names(), entry.row().cells()));
                if (!meters.get(position).covers(interval)) {
                    outside.add(entry);
                }
            }
            if (entries.stream().anyMatch(entry -> entry.start() instanceof Time.Local)
                    && meters.get(0).axis().assumesUtc()) {
                warnings.add(Message.of("The times have no zone and the signal's are epoch numbers, so UTC is assumed.")
                        .withRemedy("State another zone with {}.", InputOption.ZONE));
            }
            report(strangers, entries, "of a meter that the signal does not have", "Check the meters' names.");
            report(
                    outside,
                    entries,
                    "at a time for which the signal has no samples",
                    "Check the dates and the time zone.");
            return new EventFile(byMeter, warnings);
        }

        private static EventLayout layoutOf(CellTable table) {
            int width = table.names().size();
            EventLayout layout = EventLayout.guess(IntStream.range(0, width)
                    .mapToObj(i -> table.sample().isEmpty()
                            ? new Column(table.names().get(i), Column.Type.NUMBER)
                            : table.column(i))
                    .toList());
            if (layout.start() == ABSENT && !table.hasHeader() && width > 1) {
                // A second number is the end if it is never before the first, and otherwise a power or a label.
                NumberReader reader = table.numbers(0);
                boolean ends =
                        table.sample().stream().allMatch(row -> reader.read(row.cell(1)) >= reader.read(row.cell(0)));
                return new EventLayout(0, ends ? 1 : ABSENT, ABSENT, ABSENT);
            }
            if (layout.start() == ABSENT) {
                throw new InputException(Message.of(
                        "No column says when an event starts; the columns are %s. Name them \"start\" and \"end\".",
                        Message.quoted(String.join(", ", table.names()))));
            }
            return layout;
        }

        private List<Entry> entries() {
            List<Entry> entries = new ArrayList<>();
            for (Row row = table.next(); row != null; row = table.next()) {
                Time start = time(row, layout.start());
                boolean instant = layout.end() == ABSENT || WrittenNumber.isMissing(row.cell(layout.end()));
                Time end = instant ? start : time(row, layout.end());
                if (start == null) {
                    table.skipped().add(row, row.isTotal() ? SkippedRows.Reason.TOTAL : SkippedRows.Reason.NO_TIME);
                } else if (table.source().endedInMidLine() && layout.end() == row.width() - 1 && isCutOff(row)) {
                    table.skipped().add(row, SkippedRows.Reason.CUT_OFF);
                } else if (end == null) {
                    throw new InputException(Message.of(
                            "Line %d has %s where the time of the end belongs. Correct it.",
                            row.line(), Message.quoted(row.cell(layout.end()))));
                } else {
                    String meter = layout.meter() == ABSENT ? "" : row.cell(layout.meter());
                    double deltaP = layout.deltaP() == ABSENT ? Double.NaN : number(row, layout.deltaP());
                    entries.add(new Entry(row, meter, start, end, deltaP));
                }
            }
            return entries;
        }

        private boolean isCutOff(Row row) {
            return table.content(layout.end()) == CellContent.NUMBER
                    ? number(row, layout.end()) < number(row, layout.start())
                    : row.cell(layout.end()).length() < row.cell(layout.start()).length();
        }

        private @Nullable Time time(Row row, int column) {
            if (table.content(column) != CellContent.NUMBER) {
                return times.read(table.timeCell(row, column)) ? times.time() : null;
            }
            double number = number(row, column);
            return Double.isFinite(number) ? new Time.Numeric(BigDecimal.valueOf(number)) : null;
        }

        private double number(Row row, int column) {
            return numbers.computeIfAbsent(column, table::numbers).read(row.cell(column));
        }

        /** The position in the recording of each name that the meter column may hold. */
        private Map<String, Integer> positions(List<Entry> entries) {
            List<Meter> meters = recording.meters();
            List<String> named = entries.stream().map(Entry::meter).distinct().toList();
            boolean signalNamesMeters = recording.hasMeters();
            if (meters.size() == 1 && (!signalNamesMeters || layout.meter() == ABSENT)) {
                // Labels of one signal often say which device switched, but our own table says which signal it is of.
                if (named.size() > 1 && table.names().get(layout.meter()).equalsIgnoreCase(EventTable.METER)) {
                    throw new InputException(Message.of(
                            "The events are of %d meters, but the signal is of one. Keep only its rows.",
                            named.size()));
                }
                return named.stream().collect(Collectors.toMap(name -> name, name -> 0));
            }
            if (layout.meter() == ABSENT && !entries.isEmpty()) {
                throw new InputException(Message.of(
                        "The signal has %d meters, but the events do not say which they are of. Add a column"
                                + " \"meter\", or choose one meter with --only.",
                        meters.size()));
            }
            Map<String, Integer> positions = new HashMap<>();
            IntStream.range(0, meters.size())
                    .forEach(i -> positions.put(SpreadsheetText.of(meters.get(i).name()), i));
            IntStream.range(0, meters.size())
                    .forEach(i -> positions.put(meters.get(i).name(), i));
            return positions;
        }

        private Interval intervalOf(Entry entry, Meter meter) {
            try {
                return meter.intervalOf(times.corrected(entry.start()), times.corrected(entry.end()), entry.deltaP());
            } catch (InputException e) {
                throw new InputException(e.problem().about("Line " + entry.row().line()));
            }
        }

        private void report(List<Entry> odd, List<Entry> all, String what, String remedy) {
            if (!odd.isEmpty()) {
                warnings.add(Message.of(
                        "%,d of %s, the first in line %d, %s %s. %s",
                        odd.size(),
                        Message.count(all.size(), "event"),
                        odd.get(0).row().line(),
                        odd.size() == 1 ? "is" : "are",
                        what,
                        remedy));
            }
        }
    }
}
