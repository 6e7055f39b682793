package org.loadevents.knime.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.RowSource;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.cleaning.InputSettings;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.ColumnChoices;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.reading.ReadOptions;
import org.loadevents.tables.reading.TableLayout;
import org.loadevents.tables.time.DateOrder;

/**
 * How a signal table is to be read: the text of each option that is stated. The others are guessed. Text is what both
 * a dialog and a column's properties can hold.
 */
public record SignalSettings(Map<InputOption, String> stated) {

    /** Stands between several power columns. */
    public static final String SEPARATOR = ReadOptions.BETWEEN_VALUES;

    public SignalSettings {
        stated = Map.copyOf(stated);
    }

    /** The text that states a way of logging or an order of dates. */
    public static String textOf(Enum<?> value) {
        return ReadOptions.textOf(value);
    }

    /** Throws an {@link InputException} if a value is not one that its option takes. */
    public void check() {
        options().check();
    }

    /** The same, as a file or a table is read with it. */
    public ReadOptions options() {
        return new ReadOptions(stated);
    }

    public InputSettings settings() {
        return options().settings();
    }

    /** Null if it is to be guessed. */
    public @Nullable DateOrder dateOrder() {
        return options().dateOrder();
    }

    /** Gives the columns their roles by their names and types alone, or throws an {@link InputException}. */
    public Layout layoutOf(List<Column> columns) {
        return TableLayout.guess(tableOf(columns, List.of(), () -> null), options());
    }

    /** Whether the time or the power may be in a column of text, so that only the rows can tell the columns' roles. */
    public boolean needsRows(List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        boolean allThere = stated.keySet().stream()
                .filter(SignalSettings::namesColumns)
                .flatMap(option -> values(option).stream())
                .allMatch(name -> names.contains(name) || name.equals(ColumnChoices.NONE));
        if (!allThere || !hasFreeText(columns, Layout.ABSENT)) {
            return false;
        }
        try {
            Layout layout = layoutOf(columns);
            return layout.time() == Layout.ABSENT
                    && !stated.containsKey(InputOption.TIME)
                    && hasFreeText(layout.columns(), layout.meter());
        } catch (InputException e) {
            return !stated.containsKey(InputOption.POWER);
        }
    }

    CellTable tableOf(List<Column> columns, List<Row> sample, RowSource rows) {
        return new CellTable(CellTable.Head.of(columns, sample), options().spelling(','), rows, new SkippedRows());
    }

    private static boolean hasFreeText(List<Column> columns, int meter) {
        return IntStream.range(0, columns.size())
                .anyMatch(i -> i != meter && columns.get(i).type() == Column.Type.TEXT);
    }

    /** This reading, with what it leaves open taken from an earlier one, as far as that one's columns still exist. */
    public SignalSettings inheriting(@Nullable Origin origin, List<Column> columns) {
        if (origin == null) {
            return this;
        }
        SignalSettings earlier = origin.reading();
        Set<String> free = new HashSet<>(columns.stream().map(Column::name).toList());
        stated.keySet().stream().filter(SignalSettings::namesColumns).forEach(option -> free.removeAll(values(option)));
        free.add(ColumnChoices.NONE);
        Map<InputOption, String> merged = new HashMap<>(stated);
        earlier.stated.forEach((option, text) -> {
            if (!namesColumns(option) || free.containsAll(earlier.values(option))) {
                merged.putIfAbsent(option, text);
            }
        });
        return new SignalSettings(merged);
    }

    /**
     * This reading, with what the Meter Reader says of its table. A user who states an option other than a column wants
     * the signal cleaned in another way, so it is then not taken as clean.
     */
    public SignalSettings ofSignalFrom(@Nullable Origin reader, List<Column> columns) {
        Map<InputOption, String> merged = new HashMap<>(inheriting(reader, columns).stated);
        boolean cleansAgain = !isOfCleanSignal() && !stated.keySet().stream().allMatch(SignalSettings::namesColumns);
        if (cleansAgain) {
            merged.remove(InputOption.CLEANED);
        }
        return new SignalSettings(merged);
    }

    /** Whether the samples are taken as they are. */
    public boolean isOfCleanSignal() {
        return stated.containsKey(InputOption.CLEANED);
    }

    /** This reading with the columns that it came to in a table. */
    public SignalSettings resolvedAs(Layout layout) {
        Map<InputOption, String> resolved = new HashMap<>(stated);
        resolved.put(InputOption.TIME, nameOf(layout, layout.time()));
        resolved.put(InputOption.METER, nameOf(layout, layout.meter()));
        List<Layout.Channel> channels = layout.channels();
        resolved.put(
                InputOption.POWER, channels.stream().map(Layout.Channel::name).collect(Collectors.joining(SEPARATOR)));
        if (channels.size() == 1) {
            resolved.put(InputOption.REACTIVE, nameOf(layout, channels.get(0).reactive()));
        }
        return new SignalSettings(resolved);
    }

    /** As {@link #resolvedAs}, for the nodes downstream. Which columns name the series is left to them to guess alike. */
    public SignalSettings handedOn(Layout layout) {
        Map<InputOption, String> resolved = new HashMap<>(resolvedAs(layout).stated);
        if (!stated.containsKey(InputOption.METER)
                && (layout.meter() == Layout.ABSENT || hasFreeText(layout.columns(), layout.meter()))) {
            resolved.remove(InputOption.METER);
        }
        return new SignalSettings(resolved);
    }

    /** An option's value in words, such as {@code "L1", "L2"}, or "automatic". */
    public String describe(InputOption option) {
        String text = stated.get(option);
        if (text == null || text.equals(ColumnChoices.NONE)) {
            return text == null ? "automatic" : "none";
        }
        return '"' + text.replace(SEPARATOR, "\", \"") + '"';
    }

    private List<String> values(InputOption option) {
        String text = stated.get(option);
        return text == null ? List.of() : List.of(text.split(SEPARATOR, -1));
    }

    private static boolean namesColumns(InputOption option) {
        return switch (option) {
            case TIME, POWER, REACTIVE, METER -> true;
            default -> false;
        };
    }

    private static String nameOf(Layout layout, int column) {
        return column == Layout.ABSENT
                ? ColumnChoices.NONE
                : layout.columns().get(column).name();
    }
}
