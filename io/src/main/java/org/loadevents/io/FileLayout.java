package org.loadevents.io;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.ColumnChoices;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.ColumnName.Quantity;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** Adds what a file's first rows show to the guess from names and types: a file may have no names, and has no types. */
final class FileLayout {
    private static final double EARLIEST_EPOCH = 1e8;

    private final Table table;
    private final List<ColumnName> headings;

    private FileLayout(Table table) {
        this.table = table;
        this.headings = table.names().stream().map(ColumnName::new).toList();
    }

    static Layout guess(Table table, ColumnChoices typed) {
        return new FileLayout(table).layout(typed);
    }

    /** The name of the column that a user means by a name in any case, or by its position from 1. */
    static @Nullable String resolve(Table table, @Nullable String typed) {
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

    private Layout layout(ColumnChoices typed) {
        List<String> power = typed.power().stream()
                .map(name -> Objects.requireNonNull(resolve(table, name)))
                .toList();
        String reactive = resolve(table, typed.reactive());
        List<Column> columns = columns(power, reactive, resolve(table, typed.time()));
        String time = typed.time() == null ? unnamedTime(columns, power) : withClock(resolve(table, typed.time()));
        String meter = resolve(table, typed.meter());
        Layout layout = guess(columns, new ColumnChoices(time, power, reactive, meter));
        if (meter != null || layout.time() == ABSENT) {
            return layout;
        }
        if (layout.meter() != ABSENT) {
            boolean labels = !headings.get(layout.meter()).isSurelyMeter()
                    && MeterClues.labelsSpells(table, layout.time(), layout.meter());
            return labels ? guess(columns, new ColumnChoices(time, power, reactive, ColumnChoices.NONE)) : layout;
        }
        return new MeterClues(table, layout)
                .interleaved()
                .map(name -> guess(columns, new ColumnChoices(time, power, reactive, name)))
                .orElse(layout);
    }

    /** Without a header, the power is the first column of numbers after the time. */
    private Layout guess(List<Column> columns, ColumnChoices choices) {
        Layout layout = Layout.guess(columns, choices);
        if (table.hasHeader() || !choices.power().isEmpty() || layout.channels().size() == 1) {
            return layout;
        }
        Layout.Channel first = layout.channels().stream()
                .filter(channel -> channel.power() > layout.time())
                .findFirst()
                .orElse(layout.channels().get(0));
        Message assumed = Message.of("The file has no header, so the power is taken from %s.", first.name())
                .withRemedy("Choose another by its number with {}.", InputOption.POWER);
        return new Layout(columns, layout.time(), layout.meter(), List.of(first), List.of(assumed));
    }

    private List<Column> columns(List<String> power, @Nullable String reactive, @Nullable String time) {
        boolean powerHasNumbers =
                positions().anyMatch(i -> isNamedAsPower(i) && table.content(i) == CellContent.NUMBER);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Column column = table.column(i);
            Column.Type type = column.type();
            boolean chosen = power.contains(column.name()) || column.name().equals(reactive);
            // A power column stays one whatever it holds, so that the error can name the line with the text in it.
            boolean expected = isNamedAsPower(i) && (!powerHasNumbers || table.content(i) == CellContent.MISSING);
            if (!table.content(i).isTime() && (chosen || expected || isLateNumber(i))) {
                type = Column.Type.NUMBER;
            } else if (hasForeignUnit(i)
                    || isRowId(i)
                    || (givesWay(i) && !column.name().equals(time))) {
                type = Column.Type.OTHER;
            }
            columns.add(new Column(column.name(), type));
        }
        return columns;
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

    private boolean hasForeignUnit(int column) {
        WrittenNumber first = table.cells(column).stream()
                .map(WrittenNumber::of)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return table.content(column) == CellContent.NUMBER
                && first != null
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
            double[] values = table.cells(column).stream()
                    .map(WrittenNumber::of)
                    .filter(Objects::nonNull)
                    .mapToDouble(WrittenNumber::roughly)
                    .toArray();
            String name = table.names().get(column);
            boolean free = numbers.length > 1 && !power.contains(name) && !isNamedAsPower(column);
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
