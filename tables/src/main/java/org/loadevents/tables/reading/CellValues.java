package org.loadevents.tables.reading;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.NumberReader;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.columns.Quantity;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.message.Warnings;

/** Reads the numbers of a table's channels as power, in the unit of their series. */
final class CellValues {
    private final CellTable table;
    private final Layout layout;
    private final @Nullable NumberReader[] readers;
    private final @Nullable Double volts;
    private final boolean unitIsStated;
    private final boolean hasWords;
    private final boolean toleratesWords;
    private final Map<Integer, String> firstWords = new TreeMap<>();

    /** Words are tolerated where stopping would be worse: in a saved workflow, and in a meter that is followed live. */
    CellValues(CellTable table, Layout layout, ReadOptions options, boolean toleratesWords) {
        this.toleratesWords = toleratesWords;
        this.table = table;
        this.layout = layout;
        this.readers = new NumberReader[table.names().size()];
        this.volts = options.volts();
        this.hasWords = !table.spelling().missingWords().isEmpty()
                || !table.spelling().zeroWords().isEmpty();
        this.unitIsStated = options.settings().unit() != null;
    }

    /** NaN if the cell holds no number. */
    double number(Row row, int column) {
        return row.number(column, reader(column));
    }

    /** Whether a plain number in this series' columns is its reading, with no more ado. */
    boolean takesNumbersAsTheyAre(Series series, @Nullable PowerUnit unitOfRow) {
        return !hasWords && unitOfRow == null && !takesAsCurrent(series) && series.hasReadings();
    }

    /** NaN if there is no reading. */
    double active(Row row, Series series, @Nullable PowerUnit unitOfRow) {
        Channel channel = series.channel();
        double value = reading(row, channel.power(), series);
        if (takesAsCurrent(series)) {
            double factor = channel.powerFactor() == ABSENT ? 1 : reading(row, channel.powerFactor(), series);
            // Some meters give the power factor in percent.
            return series.inColumnUnit(
                    value * voltage(row, series) * (Math.abs(factor) > 1.5 ? factor / 100 : factor), null, false);
        }
        PowerUnit own = reader(channel.power()).unit();
        return series.inColumnUnit(value, own == null && channel.unit() == null ? unitOfRow : own, false);
    }

    double reactive(Row row, Series series) {
        int column = series.channel().reactive();
        return column == ABSENT
                ? Double.NaN
                : series.inColumnUnit(
                        reading(row, column, series), reader(column).unit(), true);
    }

    /** The unit that follows the first number of a column, if any. */
    @Nullable
    PowerUnit unitAfterNumbers(int column) {
        NumberReader reader = reader(column);
        for (Row row : table.sample()) {
            if (!Double.isNaN(row.number(column, reader))) {
                return reader.unit();
            }
        }
        return null;
    }

    /** What was assumed so far. Throws an {@link InputException} if an assumption proved wrong. */
    List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        Arrays.stream(readers).filter(Objects::nonNull).forEach(reader -> warnings.addAll(reader.warnings()));
        firstWords.forEach((column, word) -> warnings.add(Message.of(
                "In column \"%s\", text such as %s is taken as missing.",
                table.names().get(column), Message.quoted(word))));
        return Warnings.onceEach(warnings);
    }

    /** Whoever states a voltage says that numbers of no known kind are amperes. */
    boolean takesAsCurrent(Series series) {
        return series.isCurrent()
                || (volts != null && (series.quantity() == Quantity.VALUE || series.quantity() == Quantity.UNKNOWN));
    }

    /** What is to be said of a series whose power was worked out from its current. */
    Message noteOnCurrent(Series series) {
        Channel channel = series.channel();
        String voltage = volts != null || channel.voltage() == ABSENT
                ? Decimals.text(volts == null ? 1 : volts, 3) + " V"
                : Message.quoted(table.names().get(channel.voltage()));
        return channel.powerFactor() == ABSENT
                ? Message.of(
                        "Power is worked out as the current times %s. With no power factor, it is in VA, not W.",
                        voltage)
                : Message.of(
                        "Power is worked out as the current times %s times %s.",
                        voltage, Message.quoted(table.names().get(channel.powerFactor())));
    }

    private double voltage(Row row, Series series) {
        if (volts != null) {
            return volts;
        }
        if (series.channel().voltage() != ABSENT) {
            return reading(row, series.channel().voltage(), series);
        }
        if (!unitIsStated && series.problem() == null) {
            series.fail(Message.of("Column %s holds current, not power.", Message.quoted(series.title(layout)))
                    .withRemedy("State the voltage with {}, such as 230.", InputOption.VOLTS));
        }
        return 1;
    }

    private double reading(Row row, int column, Series series) {
        double value = number(row, column);
        if (Double.isNaN(value)) {
            return word(row, column, series);
        }
        return hasWords ? unlessNamed(row.cell(column), value) : value;
    }

    /** The user may name a number, such as -999, as a word. */
    private double unlessNamed(String cell, double value) {
        if (table.spelling().missingWords().contains(cell)) {
            return Double.NaN;
        }
        return table.spelling().isZero(cell) ? 0 : value;
    }

    private double word(Row row, int column, Series series) {
        String cell = row.cell(column);
        if (table.spelling().isZero(cell)) {
            return 0;
        }
        if (series.problem() != null || reader(column).isMissing(cell)) {
            return Double.NaN;
        }
        if (toleratesWords) {
            firstWords.putIfAbsent(column, cell);
            return Double.NaN;
        }
        Message problem = Message.of(
                        "Line %d has %s in column \"%s\", where a number belongs.",
                        row.line(), Message.quoted(cell), table.names().get(column))
                .withRemedy(
                        "Correct it, or name it with {} if it means that there is no reading.", InputOption.MISSING);
        if (layout.meter() == ABSENT
                && layout.channels().size() == 1
                && series.label().isEmpty()) {
            throw new InputException(problem);
        }
        series.fail(problem);
        return Double.NaN;
    }

    NumberReader reader(int column) {
        NumberReader reader = readers[column];
        if (reader == null) {
            reader = table.numbers(column);
            readers[column] = reader;
        }
        return reader;
    }
}
