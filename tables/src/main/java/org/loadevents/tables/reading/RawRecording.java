package org.loadevents.tables.reading;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.DayRows;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cleaning.InputSettings;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.cleaning.RawMeter;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.message.Warnings;
import org.loadevents.tables.storage.Spill;
import org.loadevents.tables.time.Time;

/**
 * The meters of one or more tables, whose rows have been read but not yet cleaned. The rows wait in a temporary file
 * until this is closed, so a recording of any length takes little memory.
 */
public final class RawRecording implements AutoCloseable {
    private static final int ROWS_BETWEEN_CHECKS = 4096;

    /** Tables that share this much of their time are of different meters. */
    private static final double SIDE_BY_SIDE = 0.9;

    private final ReadOptions options;
    private final Spill spill = new Spill();
    private final Warnings warnings = new Warnings();
    private final Map<String, List<Series>> byTable = new LinkedHashMap<>();

    private final Map<Series, String> meterNames = new HashMap<>();
    private @Nullable SeriesCollector first;
    private @Nullable List<MeterRules.Group> groups;
    private long rows;

    /** A recording with no rows yet. */
    public RawRecording(ReadOptions options) {
        options.check();
        this.options = options;
    }

    /**
     * Reads all rows of a table. Those of several tables are joined into one recording.
     *
     * @param name tells this table from the others
     * @param work can cancel
     * @throws InputException if the table cannot be understood
     */
    public void add(String name, CellTable given, Work work) {
        CellTable table = DayRows.unfolded(given);
        SeriesCollector collector =
                new SeriesCollector(table, TableLayout.guess(table, options), options, spill, false);
        while (collector.read(ROWS_BETWEEN_CHECKS)) {
            work.checkCancelled();
        }
        collector.finish();
        warnings.addAll("", collector.warnings(true));
        List<Series> series = collector.series();
        if (first != null) {
            series.forEach(one -> one.rows().release());
        }
        first = first == null ? collector : first;
        byTable.put(name, series);
        rows += table.skipped().rows();
    }

    /** Whether no table has been added. */
    public boolean isEmpty() {
        return first == null;
    }

    /** Adds a warning about the whole recording. */
    public void warn(Message warning) {
        warnings.add("", warning);
    }

    /** The roles of the columns, in the first table. */
    public Layout layout() {
        return Objects.requireNonNull(first).layout();
    }

    /** How many rows there were below the headers. */
    public long rows() {
        return rows;
    }

    /** Whether tables about this recording have a {@code meter} column. */
    public boolean hasMeters() {
        return groups().size() > 1 || layout().hasMeters();
    }

    /** The meters, in the order in which they first appear. Throws an {@link InputException} if an option does not fit. */
    public List<RawMeter> meters() {
        boolean named = hasMeters();
        InputSettings settings = settings(options, Objects.requireNonNull(first));
        return groups().stream().map(group -> meterOf(group, named, settings)).toList();
    }

    /** The names of the meters that add up to the building, if some of the others are part of those; otherwise none. */
    public List<String> building() {
        List<MeterRules.Group> parts =
                layout().meter() == ABSENT && byTable.size() == 1 ? Building.partsAmong(groups()) : groups();
        return parts.size() == groups().size()
                ? List.of()
                : parts.stream().map(MeterRules.Group::name).toList();
    }

    /**
     * Does something with each meter, side by side, and gives the results in order. A meter that cannot be used is left
     * out with a warning. The warnings of the others are gathered.
     *
     * @param summaryOf finds, in a result, how its meter was cleaned
     * @throws InputException if no meter can be used
     */
    public <T> List<T> each(BiFunction<RawMeter, Work, T> action, Function<T, MeterSummary> summaryOf, Work work) {
        List<RawMeter> meters = meters();
        List<Attempt<T>> attempts =
                work.map(meters.size(), (i, share) -> attempt(meters.get(i), action, summaryOf, share));
        List<T> results = new ArrayList<>();
        Message firstProblem = null;
        for (int i = 0; i < meters.size(); i++) {
            T result = attempts.get(i).result();
            Message problem = attempts.get(i).problem();
            if (result != null) {
                results.add(result);
                warnings.addAll(meters.get(i).name(), summaryOf.apply(result).warnings());
            } else if (problem != null) {
                firstProblem = firstProblem == null ? problem : firstProblem;
                warnings.addLeftOut(meters.get(i).name(), problem);
            }
        }
        if (results.isEmpty() && firstProblem != null) {
            throw new InputException(firstProblem);
        }
        return results;
    }

    /** The time of a row of the first table; null if it has none. The table must have a time column. */
    public @Nullable Time timeOf(Row row) {
        return Objects.requireNonNull(first).timeOf(row);
    }

    /** The meter that each channel of a row of the first table went into, by the channel's position. */
    public Map<Integer, String> metersOf(Row row) {
        if (meterNames.isEmpty()) {
            boolean named = hasMeters();
            groups().forEach(group ->
                    group.series().forEach(series -> meterNames.put(series, named ? group.name() : "")));
        }
        List<Series> series = Objects.requireNonNull(first).seriesOfKnown(row);
        Map<Integer, String> names = new HashMap<>();
        IntStream.range(0, series.size())
                .forEach(i -> names.compute(i, (channel, none) -> meterNames.get(series.get(channel))));
        return names;
    }

    /** All that was dropped, bridged or assumed so far. */
    public List<Message> warnings() {
        groups();
        return warnings.messages();
    }

    @Override
    public void close() {
        spill.close();
    }

    static InputSettings settings(ReadOptions options, SeriesCollector collector) {
        return (options.stated().containsKey(InputOption.ZONE)
                        ? options
                        : options.with(InputOption.ZONE, collector.namedZone()))
                .settings();
    }

    static RawMeter meterOf(MeterRules.Group group, boolean named, InputSettings settings) {
        Message problem = group.series().stream()
                .map(Series::problem)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new RawMeter(named ? group.name() : "", group.parts(), settings, problem);
    }

    /** A result, or why there is none. */
    private record Attempt<T>(@Nullable T result, @Nullable Message problem) {}

    private static <T> Attempt<T> attempt(
            RawMeter meter, BiFunction<RawMeter, Work, T> action, Function<T, MeterSummary> summaryOf, Work work) {
        try {
            T result = action.apply(meter, work);
            return summaryOf.apply(result).samples() > 0
                    ? new Attempt<>(result, null)
                    : new Attempt<>(
                            null,
                            Message.of("No row has a reading of power.")
                                    .withRemedy("Choose another column with {}.", InputOption.POWER));
        } catch (InputException e) {
            return new Attempt<>(null, e.problem());
        }
    }

    private List<MeterRules.Group> groups() {
        if (groups == null) {
            SeriesCollector collector = Objects.requireNonNull(first);
            MeterRules rules = new MeterRules(layout(), options, settings(options, collector));
            groups = rules.apply(joined());
            warnings.addAll("", rules.warnings());
            groups.stream()
                    .flatMap(group -> group.series().stream())
                    .filter(series ->
                            series.problem() == null && collector.values().takesAsCurrent(series))
                    .findFirst()
                    .ifPresent(series -> warnings.add("", collector.values().noteOnCurrent(series)));
        }
        return groups;
    }

    /** Series of one name are one series, unless their tables cover the same time with other readings. */
    private List<Series> joined() {
        List<Series> leading = byTable.values().iterator().next();
        boolean sideBySide = byTable.values().stream()
                .skip(1)
                .flatMap(List::stream)
                .anyMatch(series -> leading.stream()
                        .limit(1)
                        .anyMatch(other -> series.label().equals(other.label())
                                && series.rows().overlapWith(other.rows()) > SIDE_BY_SIDE
                                && !series.rows().repeats(other.rows())));
        if (sideBySide) {
            warnings.add(
                    "",
                    Message.of("The files cover the same time, so each is a meter of its own, named after the file."));
            byTable.forEach((name, all) -> all.forEach(
                    series -> series.relabel(series.label().isEmpty() ? name : name + "/" + series.label())));
        }
        Map<String, Series> joined = new LinkedHashMap<>();
        byTable.forEach((name, all) -> all.forEach(series -> join(joined, name, series)));
        return List.copyOf(joined.values());
    }

    private void join(Map<String, Series> joined, String table, Series series) {
        Series earlier =
                joined.putIfAbsent(series.name(layout()) + ReadOptions.BETWEEN_VALUES + series.quantity(), series);
        if (earlier != null && !earlier.rows().isLike(series.rows())) {
            throw new InputException(Message.of(
                    "%s has another kind of time or unit than the files before it. Read it by itself.", table));
        }
        if (earlier != null) {
            earlier.append(series);
        }
    }
}
