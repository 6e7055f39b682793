package org.loadevents.tables.reading;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellContent;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.WrittenNumber;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.ColumnChoices;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.Quantity;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** Adds what a table's first rows show to the guess from names and types. Values overrule names. */
public final class TableLayout {
    private static final double EARLIEST_EPOCH = 1e8;
    private static final double MOST_MONEY = 50;

    private final CellTable table;
    private final List<ColumnName> headings;

    private TableLayout(CellTable table) {
        this.table = table;
        this.headings = table.names().stream().map(ColumnName::new).toList();
    }

    /** Gives the columns their roles, or throws an {@link InputException}. */
    public static Layout guess(CellTable table, ReadOptions options) {
        return new TableLayout(table).layout(options);
    }

    /** The name of the column that a user means by a name in any case, or by its position from 1. */
    public static @Nullable String resolve(CellTable table, @Nullable String typed) {
        List<String> names = table.names();
        if (typed == null || names.contains(typed)) {
            return typed;
        }
        String text = typed.strip();
        if (text.matches("[1-9]\\d{0,4}") && Integer.parseInt(text) <= names.size()) {
            return names.get(Integer.parseInt(text) - 1);
        }
        return names.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElse(text.equalsIgnoreCase("none") ? ColumnChoices.NONE : typed);
    }

    private Layout layout(ReadOptions options) {
        ColumnChoices typed = options.columns();
        ColumnChoices chosen = new ColumnChoices(
                withClock(resolve(table, typed.time())),
                resolveAll(typed.power()),
                resolve(table, typed.reactive()),
                resolve(table, typed.meter()),
                resolveAll(typed.subtract()),
                typed.total(),
                typed.hasVolts());
        List<Column> columns = columns(chosen.power(), chosen.reactive(), resolve(table, typed.time()));
        String unnamed = typed.time() == null ? unnamedTime(columns, chosen.power()) : null;
        int counter = unnamed == null || !countsRows(table.names().indexOf(unnamed))
                ? ABSENT
                : table.names().indexOf(unnamed);
        if (counter != ABSENT && options.settings().intervalSeconds() != null) {
            columns.set(counter, new Column(columns.get(counter).name(), Column.Type.OTHER));
            return withMeter(columns, chosen);
        }
        Layout layout = withMeter(columns, unnamed == null ? chosen : chosen.withTime(unnamed));
        return counter == ABSENT || options.settings().timeScale() != null
                ? layout
                : layout.with(
                        layout.channels(),
                        Message.of("The first column only counts the rows, so they are assumed to be seconds.")
                                .withRemedy("State another time from row to row with {}.", InputOption.INTERVAL));
    }

    private List<String> resolveAll(List<String> typed) {
        return typed.stream()
                .map(name -> Objects.requireNonNull(resolve(table, name)))
                .toList();
    }

    private boolean countsRows(int column) {
        List<Row> rows = table.sample();
        long first = !rows.isEmpty() && rows.get(0).has(column, "0") ? 0 : 1;
        return !rows.isEmpty()
                && IntStream.range(0, Math.min(rows.size(), 100))
                        .allMatch(i -> rows.get(i).has(column, Long.toString(first + i)));
    }

    private Layout withMeter(List<Column> columns, ColumnChoices choices) {
        Layout layout = guess(columns, choices);
        if (choices.meter() != null || layout.time() == ABSENT || table.names().contains(CellTable.SERIES)) {
            return layout;
        }
        if (layout.meter() != ABSENT) {
            boolean labels = !table.hasTypes()
                    && !headings.get(layout.meter()).isSurelyMeter()
                    && MeterClues.labelsSpells(table, layout.time(), layout.meter());
            return labels ? guess(columns, choices.withMeter(ColumnChoices.NONE)) : layout;
        }
        return new MeterClues(table, layout)
                .labels().stream()
                        .findFirst()
                        .map(column ->
                                guess(columns, choices.withMeter(table.names().get(column))))
                        .orElse(layout);
    }

    /** Without a header, the power is the first column of numbers after the time. */
    private Layout guess(List<Column> columns, ColumnChoices choices) {
        Layout layout = Layout.guess(columns, choices);
        if (table.hasHeader()
                || !choices.power().isEmpty()
                || choices.combines()
                || layout.channels().size() == 1) {
            return layout;
        }
        Layout.Channel first = layout.channels().stream()
                .filter(channel -> channel.power() > layout.time())
                .findFirst()
                .orElse(layout.channels().get(0));
        Message assumed = Message.of("The file has no header, so the power is taken from %s.", first.name())
                .withRemedy("Choose another by its number with {}.", InputOption.POWER);
        return new Layout(columns, layout.time(), layout.meter(), List.of(first), choices.combines(), List.of(assumed));
    }

    private List<Column> columns(List<String> power, @Nullable String reactive, @Nullable String time) {
        boolean powerHasNumbers =
                positions().anyMatch(i -> isNamedAsPower(i) && table.content(i) == CellContent.NUMBER);
        boolean hasOtherSource = positions()
                .anyMatch(i -> table.content(i) == CellContent.NUMBER
                        && headings.get(i).quantity() == Quantity.ENERGY);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Column column = table.column(i);
            Column.Type type = column.type();
            boolean chosen = power.contains(column.name()) || column.name().equals(reactive);
            // A power column stays one whatever it holds, so that the error can name the line with the text in it.
            boolean expected = isNamedAsPower(i) && (!powerHasNumbers || isEmptyInFile(i));
            if (canBeNumbers(i) && (chosen || expected || isLateNumber(i))) {
                type = Column.Type.NUMBER;
            } else if (isSerialNumber(i)) {
                type = Column.Type.TEXT;
            } else if (isNoReading(i, hasOtherSource)
                    || (givesWay(i) && !column.name().equals(time))) {
                type = Column.Type.OTHER;
            }
            columns.add(new Column(column.name(), type));
        }
        return columns;
    }

    private boolean isEmptyInFile(int column) {
        return table.content(column) == CellContent.MISSING && !table.hasTypes();
    }

    private boolean canBeNumbers(int column) {
        return !table.content(column).isTime()
                && !(table.hasTypes() && table.column(column).type() == Column.Type.OTHER);
    }

    private boolean isNoReading(int column, boolean hasOtherSource) {
        return hasForeignUnit(column)
                || isTagOfSeries(column)
                || isRowId(column)
                || (hasOtherSource && isTooSmallForWatts(column));
    }

    private boolean isNamedAsPower(int column) {
        return headings.get(column).quantity().compareTo(Quantity.VALUE) <= 0;
    }

    /** Reactive power, or one of many meters, that begins after the first rows. */
    private boolean isLateNumber(int column) {
        Quantity quantity = headings.get(column).quantity();
        return table.content(column) == CellContent.MISSING
                && (quantity == Quantity.REACTIVE
                        || (quantity == Quantity.UNKNOWN && table.sample().size() > 1000));
    }

    /** Beside a column of energy, small numbers of an unknown name are money or the like. */
    private boolean isTooSmallForWatts(int column) {
        ColumnName name = headings.get(column);
        return name.quantity() == Quantity.UNKNOWN
                && !name.isMeter()
                && table.content(column) == CellContent.NUMBER
                && !table.sample().isEmpty()
                && Arrays.stream(table.roughNumbers(column)).allMatch(value -> Math.abs(value) < MOST_MONEY);
    }

    /** A long number that hardly ever changes names a meter or an account. */
    private boolean isSerialNumber(int column) {
        List<String> cells = table.cells(column);
        return headings.get(column).quantity() == Quantity.UNKNOWN
                && cells.size() > 2
                && cells.stream().allMatch(cell -> cell.matches("\\d{8,}"))
                && cells.stream().distinct().count() <= cells.size() / 3
                && !rises(table.roughNumbers(column));
    }

    /** Times that several meters share repeat too, but they rise. */
    private static boolean rises(double[] values) {
        return values[values.length - 1] > values[0]
                && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    }

    /** Where a source names the series itself and has one column of values, its other numbers are tags. */
    private boolean isTagOfSeries(int column) {
        return table.names().contains(CellTable.SERIES)
                && table.names().contains("_value")
                && table.content(column) == CellContent.NUMBER
                && !table.names().get(column).matches("_value|_time");
    }

    private boolean hasForeignUnit(int column) {
        WrittenNumber first = table.cells(column).stream()
                .map(WrittenNumber::of)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return table.content(column) == CellContent.NUMBER
                && first != null
                && headings.get(column).quantity().compareTo(Quantity.CURRENT) < 0
                && first.unit().matches("(?i)[km]?(v|a|hz)|%|\u00b0.|dbm");
    }

    /** A text that is different in every row names the row, not a meter, unless the rows are all of one time. */
    private boolean isRowId(int column) {
        int rows = table.sample().size();
        return table.content(column) == CellContent.TEXT
                && rows > 2
                && headings.get(column).hasWord("id", "name")
                && !headings.get(column).isSurelyMeter()
                && table.sample().stream()
                                .map(row -> row.cell(column))
                                .distinct()
                                .count()
                        == rows;
    }

    /** A column of numbers that is the time although its name does not say so; null if there is no need of one. */
    private @Nullable String unnamedTime(List<Column> columns, List<String> power) {
        if (positions()
                .anyMatch(i -> table.content(i).isTime() || headings.get(i).isTime())) {
            return null;
        }
        int[] numbers = positions()
                .filter(i -> columns.get(i).type() == Column.Type.NUMBER)
                .toArray();
        for (int column : numbers) {
            double[] values = table.roughNumbers(column);
            String name = table.names().get(column);
            boolean free = numbers.length > 1
                    && headings.get(column).quantity() != Quantity.ENERGY
                    && !power.contains(name)
                    && !isNamedAsPower(column);
            if (free && looksLikeTime(values, column == numbers[0] && isNameless(name))) {
                return name;
            }
        }
        return null;
    }

    private boolean isNameless(String name) {
        return !table.hasHeader() || name.startsWith("unnamed");
    }

    /** Epoch numbers are times anywhere; other numbers if they lead a row and rise, but do not just count the rows. */
    private boolean looksLikeTime(double[] values, boolean leads) {
        int steps = values.length - 1;
        long rises =
                IntStream.range(0, steps).filter(i -> values[i + 1] > values[i]).count();
        long falls =
                IntStream.range(0, steps).filter(i -> values[i + 1] < values[i]).count();
        long large = IntStream.range(0, values.length)
                .filter(i -> values[i] >= EARLIEST_EPOCH)
                .count();
        if (2 * large > values.length) {
            return rises + falls > 0 || (leads && steps == 0);
        }
        boolean countsRows = table.hasHeader() && steps > 0 && values[0] <= 1 && values[1] - values[0] == 1;
        return leads && !countsRows && Math.max(rises, falls) >= 0.8 * steps;
    }

    /** Whoever names the column of dates means the times of day beside it too. */
    private @Nullable String withClock(@Nullable String name) {
        int column = name == null ? ABSENT : table.names().indexOf(name);
        return column == ABSENT || !table.isPartOfTime(column)
                ? name
                : positions()
                        .filter(i -> table.content(i).isTime() && !table.isPartOfTime(i))
                        .mapToObj(table.names()::get)
                        .findFirst()
                        .orElse(name);
    }

    /** A date alone, a time of day alone, or the time of the export gives way to a column that has the whole time. */
    private boolean givesWay(int column) {
        return table.content(column).isTime()
                && !isWholeTime(column)
                && positions().anyMatch(this::isWholeTime);
    }

    private boolean isWholeTime(int column) {
        CellContent content = table.content(column);
        boolean whole = content == CellContent.NUMBER
                ? headings.get(column).isTime()
                : content == CellContent.LOCAL_TIME || content == CellContent.ZONED_TIME;
        return whole && !table.isPartOfTime(column) && varies(column);
    }

    private boolean varies(int column) {
        return table.sample().stream()
                        .map(row -> table.timeCell(row, column))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    private IntStream positions() {
        return IntStream.range(0, headings.size());
    }
}
