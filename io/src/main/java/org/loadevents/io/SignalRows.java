package org.loadevents.io;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.ColumnName.Quantity;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Limits;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.TimeAxis;
import org.loadevents.tables.time.TimeReader;

/** Deals the rows of a table out to its meters. */
final class SignalRows {
    private static final double HEAP_FOR_ROWS = 0.8;

    private static final Map<String, PowerUnit> UNITS = Map.of("w", PowerUnit.W, "kw", PowerUnit.KW);

    private final Table table;
    private final Layout layout;
    private final Channel[] channels;
    private final boolean hasDateTimes;
    private final int[] labelColumns;
    private final int unitColumn;
    private final TimeReader times;
    private final @Nullable NumberReader[] numbers;
    private final @Nullable PowerUnit[] cellUnits;
    private final boolean[] vague;
    private final Map<String, Series[]> meters = new LinkedHashMap<>();
    private final @Nullable MeterClues clues;
    private Row before = Row.of(0, List.of());
    private double numericTime;
    /** How many rows the heap can hold. */
    private final long room;

    private long rows;
    private String lastLabel = "";
    private Series @Nullable [] lastSeries;

    /** @param meterIsGuessed whether the rows may show that another column tells meters apart */
    SignalRows(Table table, Layout layout, boolean meterIsGuessed) {
        this.table = table;
        this.layout = layout;
        channels = layout.channels().toArray(Channel[]::new);
        long bytesARow = Stream.of(channels)
                .mapToLong(channel -> channel.reactive() == ABSENT ? 16 : 24)
                .sum();
        room = (long) (HEAP_FOR_ROWS * Runtime.getRuntime().maxMemory()) / bytesARow;
        hasDateTimes = layout.timeKind() == TimeAxis.Kind.LOCAL || layout.timeKind() == TimeAxis.Kind.ZONED;
        labelColumns = IntStream.range(0, table.names().size())
                .filter(i -> i == layout.meter() || (meterIsGuessed && layout.meter() != ABSENT && isTag(i)))
                .toArray();
        unitColumn = IntStream.range(0, table.names().size())
                .filter(i -> table.content(i) == CellContent.TEXT && isUnitColumn(i))
                .findFirst()
                .orElse(ABSENT);
        clues = meterIsGuessed ? new MeterClues(table, layout) : null;
        times = table.times();
        numbers = new NumberReader[table.names().size()];
        cellUnits = new PowerUnit[channels.length];
        vague = new boolean[channels.length];
        for (int i = 0; i < channels.length; i++) {
            cellUnits[i] = unitAfterNumbers(channels[i].power());
            Quantity named = new ColumnName(channels[i].name()).quantity();
            vague[i] = named == Quantity.VALUE || named == Quantity.UNKNOWN;
        }
    }

    /** Reads all rows, and gives the series in the order in which they first appear. */
    List<Series> read() {
        for (Row row = table.next(); row != null; row = table.next()) {
            if (table.endedInMidLine() && isCutOff(row)) {
                table.skip(row, SkippedRows.Reason.CUT_OFF);
            } else if (readTime(row)) {
                if (clues != null) {
                    clues.watch(row, hasDateTimes ? (double) times.micros() : numericTime);
                }
                add(row);
                before = row;
            }
        }
        List<Series> all = meters.values().stream().flatMap(Arrays::stream).toList();
        all.forEach(series -> series.rows().correctDates(times));
        return all;
    }

    /** What was assumed or left out in reading. */
    List<Message> warnings() {
        List<Message> warnings = new ArrayList<>(table.skipped().warnings());
        warnings.addAll(times.warnings());
        if (clues != null) {
            clues.doubt().ifPresent(warnings::add);
        }
        Arrays.stream(numbers).filter(Objects::nonNull).forEach(reader -> warnings.addAll(reader.warnings()));
        return warnings;
    }

    /** False if the row is not data. */
    private boolean readTime(Row row) {
        if (layout.time() == ABSENT) {
            return isDataWithoutTime(row);
        }
        numericTime = hasDateTimes ? 0 : numbers(layout.time()).read(row, layout.time());
        if (hasDateTimes ? times.read(table.timeCell(row, layout.time())) : !Double.isNaN(numericTime)) {
            return true;
        }
        table.skip(row, row.isTotal() ? SkippedRows.Reason.TOTAL : SkippedRows.Reason.NO_TIME);
        return false;
    }

    private boolean isDataWithoutTime(Row row) {
        if (row.isTotal()) {
            table.skip(row, SkippedRows.Reason.TOTAL);
            return false;
        }
        // A spreadsheet's "#N/A" takes up a second as any reading does.
        return !row.isComment() || row.cell(0).matches("#[A-Z/0]+[!?]?|#\\d.*");
    }

    private void add(Row row) {
        Series[] ofRow = seriesOf(row);
        if (++rows > room) {
            throw tooLarge();
        }
        for (int i = 0; i < channels.length; i++) {
            Series series = ofRow[i];
            double p = power(row, channels[i].power(), series, false);
            double q = channels[i].reactive() == ABSENT ? Double.NaN : power(row, channels[i].reactive(), series, true);
            if (hasDateTimes) {
                series.rows().addDateTime(times.micros(), times.zone(), p, q);
            } else if (layout.time() == ABSENT) {
                series.rows().add(p, q);
            } else {
                series.rows().add(numericTime, p, q);
            }
        }
    }

    /** Refuses before the heap runs out, with the size that the rest of the file suggests. */
    private InputException tooLarge() {
        double expected = rows / (table.fractionRead() > 0 ? table.fractionRead() : 0.5);
        int limit = Limits.SAMPLES_A_METER / 1_000_000;
        if (expected > Limits.SAMPLES_A_METER && table.fractionRead() > 0 && layout.meter() == ABSENT) {
            return new InputException(Message.of(
                    "The file has about %,.0f million rows, and the limit is %d million samples a meter. Split the recording.",
                    expected / 1e6, limit));
        }
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        return new InputException(Message.of(
                "The rows do not fit in a heap of %d MB of memory. Give Java more, as in JAVA_OPTS=-Xmx%.0fg or java -Xmx%<.0fg"
                        + " -jar; the limit is then %d million samples a meter.",
                heap, Math.ceil(1.6 * heap / 1024 * expected / room), limit));
    }

    private double power(Row row, int column, Series series, boolean reactive) {
        NumberReader reader = numbers(column);
        double value = reader.read(row, column);
        if (Double.isNaN(value) && series.problem() == null && !reader.isMissing(row.cell(column))) {
            Message problem = Message.of(
                    "Line %d has %s in column \"%s\", where a number belongs. Correct it, or name it with --missing if"
                            + " it means that there is no reading.",
                    row.line(), Row.quoted(row.cell(column)), table.names().get(column));
            if (!layout.hasMeters()) {
                throw new InputException(problem);
            }
            series.fail(problem);
        }
        return series.inColumnUnit(value, reader.unit() == null && !reactive ? unitOf(row) : reader.unit(), reactive);
    }

    private @Nullable PowerUnit unitOf(Row row) {
        if (unitColumn == ABSENT || channels.length > 1 || channels[0].unit() != null) {
            return null;
        }
        return UNITS.get(row.cell(unitColumn).toLowerCase(Locale.ROOT));
    }

    private Series[] seriesOf(Row row) {
        if (lastSeries != null
                && (labelColumns.length == 0 || (labelColumns.length == 1 && row.has(labelColumns[0], lastLabel)))) {
            return lastSeries;
        }
        String label = labelColumns.length == 1
                ? row.cell(labelColumns[0])
                : IntStream.of(labelColumns)
                        .mapToObj(row::cell)
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining("/"));
        Series[] series = meters.get(label);
        if (series == null) {
            Limits.checkMeters((meters.size() + 1L) * channels.length);
            String unit = unitColumn == ABSENT ? "" : row.cell(unitColumn);
            series = IntStream.range(0, channels.length)
                    .mapToObj(i -> new Series(label, unit, cellUnits[i], layout, channels[i], vague[i]))
                    .toArray(Series[]::new);
            meters.put(label, series);
        }
        lastLabel = label;
        lastSeries = series;
        return series;
    }

    /** A last line is cut off if it lacks cells, or if its last cell is the beginning of one like that above it. */
    private boolean isCutOff(Row row) {
        int last = row.width() - 1;
        String cell = row.cell(last);
        String above = before.cell(last);
        if (row.width() != before.width() || cell.length() >= above.length()) {
            return row.width() < before.width();
        }
        WrittenNumber number = WrittenNumber.of(cell);
        WrittenNumber numberAbove = WrittenNumber.of(above);
        if (number == null || numberAbove == null) {
            return last == layout.time() || (above.startsWith(cell) && !meters.containsKey(cell));
        }
        boolean lostDecimals = above.matches(".*[.,]\\d+") && cell.matches("-?\\d+");
        double shortfall = Math.log10(numberAbove.roughly() / number.roughly());
        boolean lostDigits =
                shortfall > 0.5 && Math.abs(shortfall - Math.rint(shortfall)) < (lostDecimals ? 0.31 : 0.1);
        return lostDigits || (above.startsWith(cell) && shortfall > 0.5);
    }

    /** InfluxDB names a series by all of its tags, and other long tables by a device and what is measured. */
    private boolean isTag(int column) {
        String name = table.names().get(column);
        boolean influx = table.names().contains("_field") || table.names().contains("_measurement");
        return table.content(column) == CellContent.TEXT
                && column != layout.time()
                && !isUnitColumn(column)
                && (influx
                        ? !name.equals("result")
                        : new ColumnName(name).hasWord("field", "metric", "phase", "channel", "circuit", "tags"));
    }

    private boolean isUnitColumn(int column) {
        return new ColumnName(table.names().get(column)).hasWord("unit", "units", "uom", "einheit")
                || table.cells(column).stream().anyMatch(cell -> cell.matches("k?W"));
    }

    private @Nullable PowerUnit unitAfterNumbers(int column) {
        NumberReader reader = numbers(column);
        for (String cell : table.cells(column)) {
            if (!Double.isNaN(reader.read(cell))) {
                return reader.unit();
            }
        }
        return null;
    }

    private NumberReader numbers(int column) {
        NumberReader reader = numbers[column];
        if (reader == null) {
            reader = table.numbers(column);
            numbers[column] = reader;
        }
        return reader;
    }
}
