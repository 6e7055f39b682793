package org.loadevents.tables.reading;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.cells.TextRow;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Limits;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.storage.Spill;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;
import org.loadevents.tables.time.TimeReader;

/** Deals the rows of a table out to its series. */
final class SeriesCollector {
    /** Many series that each keep a block of rows in memory hand those to the temporary file this often. */
    private static final int READINGS_BETWEEN_RELEASES = 1 << 20;

    private static final int FEW_SERIES = 64;

    private final CellTable table;
    private final Spill spill;
    private final boolean splitsBlocks;
    private final boolean hasDateTimes;
    private final int timeColumn;
    private final TimeReader times;
    private final CellValues values;
    private final SeriesUnits units;
    private final @Nullable MeterClues clues;
    private final long linesARow;
    private final List<Series> all = new ArrayList<>();
    private final Map<String, Series[]> open = new HashMap<>();
    private final Map<String, List<Series[]>> blocks = new LinkedHashMap<>();
    private Layout layout;
    private @Nullable LikeRowCollector likeRows;
    private int[] labelColumns;
    private Row before = TextRow.of(0, List.of());
    private double time;
    private long timedRows;
    private long sinceRelease;
    private String lastLabel = "";
    private SeriesUnits.Measure lastMeasure = SeriesUnits.Measure.NONE;
    private Series[] lastSeries = {};

    /** In a table that is followed live, a time that begins anew is a replaced file, and no further series. */
    SeriesCollector(CellTable table, Layout layout, ReadOptions options, Spill spill, boolean isLive) {
        boolean guessed =
                options.columns().meter() == null && !options.settings().cleaned();
        int defined = table.names().indexOf(CellTable.SERIES);
        this.table = table;
        this.layout = layout;
        this.spill = spill;
        this.splitsBlocks = !isLive && guessed && layout.time() != ABSENT;
        this.timeColumn = layout.time();
        this.hasDateTimes = layout.timeKind() == TimeAxis.Kind.LOCAL || layout.timeKind() == TimeAxis.Kind.ZONED;
        this.times = table.times();
        this.values = new CellValues(table, layout, options, isLive || table.hasTypes());
        this.units = new SeriesUnits(table);
        this.clues = guessed && defined < 0 ? new MeterClues(table, layout) : null;
        this.labelColumns = clues != null
                ? clues.labels().stream().mapToInt(column -> column).toArray()
                : IntStream.of(guessed ? defined : layout.meter())
                        .filter(column -> column >= 0)
                        .toArray();
        List<Row> sample = table.sample();
        this.linesARow = IntStream.range(1, sample.size())
                .mapToLong(i -> sample.get(i).line() - sample.get(i - 1).line())
                .filter(lines -> lines > 0)
                .min()
                .orElse(1);
        ZoneId zone = namedZone();
        if (zone != null && zone.getId().matches("(America|US)/.*")) {
            times.expectMonthFirst();
        }
    }

    /** The layout, with a meter column that only the rows have shown. */
    Layout layout() {
        return layout;
    }

    /** The zone that the name of the time column states. */
    @Nullable
    ZoneId namedZone() {
        return timeColumn == ABSENT ? null : new ColumnName(table.names().get(timeColumn)).zone();
    }

    CellValues values() {
        return values;
    }

    /** The series so far, in the order in which they first appeared. */
    List<Series> series() {
        return List.copyOf(all);
    }

    /** Reads up to so many rows; false once there are no more. */
    boolean read(int rows) {
        for (int i = 0; i < rows; i++) {
            Row row = table.next();
            if (row == null) {
                return false;
            }
            i += take(row) ? takeLikeRows(rows - i - 1) : 0;
        }
        sinceRelease += (long) rows * layout.channels().size();
        if (sinceRelease > READINGS_BETWEEN_RELEASES && all.size() > FEW_SERIES) {
            all.forEach(series -> series.rows().release());
            sinceRelease = 0;
        }
        return true;
    }

    /** Settles what only the last row can: the order of day and month, and what the blocks are. */
    void finish() {
        if (table.hasTypes()
                && timedRows == 0
                && timeColumn != ABSENT
                && !table.sample().isEmpty()
                && !table.sample().get(0).has(timeColumn, "")) {
            throw new InputException(Message.of(
                            "Column \"%s\" holds text such as %s, which cannot be read as a time.",
                            table.names().get(timeColumn),
                            Message.quoted(table.sample().get(0).cell(timeColumn)))
                    .withRemedy("Convert it, or choose another column with {}.", InputOption.TIME));
        }
        if (all.isEmpty() && labelColumns.length == 0 && table.hasTypes()) {
            newSeries();
        }
        blocks.values().forEach(this::settle);
        blocks.values().removeIf(ofLabel -> ofLabel.size() == 1);
        all.forEach(series -> series.rows().correctDates(times));
    }

    /** What was assumed or left out so far. Throws an {@link InputException} if the table was misread. */
    List<Message> warnings(boolean isComplete) {
        List<Message> warnings = new ArrayList<>(layout.warnings());
        warnings.addAll(table.source().warnings());
        warnings.addAll(table.skipped().warnings(isComplete));
        warnings.addAll(times.warnings());
        if (clues != null && layout.meter() == ABSENT) {
            clues.doubt().ifPresent(warnings::add);
        }
        if (!blocks.isEmpty()) {
            warnings.add(Message.of(
                            "Time begins anew with other values, and no column says why. Each block of rows is read as a meter of its own, though some may not be power.")
                    .withRemedy("Keep the blocks that are power with {}.", InputOption.ONLY));
        }
        warnings.addAll(values.warnings());
        return warnings;
    }

    /** The time of a row that was read before; null if it has none. */
    @Nullable
    Time timeOf(Row row) {
        if (!readTime(row)) {
            return null;
        }
        return hasDateTimes ? times.corrected(times.time()) : new Time.Numeric(BigDecimal.valueOf(time));
    }

    /** The series of a row that was read before, one for each channel. None if its place in a block would have to tell. */
    List<Series> seriesOfKnown(Row row) {
        return blocks.isEmpty() ? List.of(seriesOf(row, units.of(row))) : List.of();
    }

    /** Whether the row was added to its series. */
    private boolean take(Row row) {
        if (table.source().endedInMidLine()
                && CutLine.isCutOff(
                        row,
                        before,
                        timeColumn,
                        cell -> all.stream().anyMatch(series -> series.label().equals(cell)))) {
            table.skipped().add(row, SkippedRows.Reason.CUT_OFF);
        } else if (timeColumn == ABSENT ? isDataWithoutTime(row) : readTime(row)) {
            int column = clues == null ? ABSENT : clues.watch(row, time);
            if (column != ABSENT) {
                adoptMeterColumn(column);
            }
            add(row);
            before = row;
            return true;
        } else if (timeColumn != ABSENT && table.hasTypes()) {
            Stream.of(seriesOf(row, units.of(row)))
                    .forEach(series -> series.rows().addWithoutTime());
        } else {
            table.skipped().add(row, row.isTotal() ? SkippedRows.Reason.TOTAL : SkippedRows.Reason.NO_TIME);
            before = timeColumn == ABSENT ? row : before;
        }
        return false;
    }

    /** Gives how many rows were taken after the one just added. */
    private int takeLikeRows(int most) {
        if (timeColumn == ABSENT || table.source().batch().remaining() < 2 || lastSeries.length == 0) {
            return 0;
        }
        for (Series series : lastSeries) {
            if (!values.takesNumbersAsTheyAre(series, lastMeasure.unit())) {
                return 0;
            }
        }
        if (likeRows == null) {
            likeRows = new LikeRowCollector(table, layout, values, hasDateTimes, this::namesSeries);
        }
        int count = likeRows.add(lastSeries, time, most);
        if (count > 0) {
            timedRows += count;
            time = likeRows.time();
            before = likeRows.lastRow();
            if (clues != null) {
                clues.watch(before, time);
            }
        }
        return count;
    }

    private boolean namesSeries(int column) {
        return IntStream.of(labelColumns).anyMatch(label -> label == column)
                || units.isIn(column)
                || (clues != null && clues.watches(column));
    }

    private boolean readTime(Row row) {
        if (hasDateTimes) {
            boolean read = table.readTime(row, timeColumn, times);
            time = (double) times.micros();
            return read;
        }
        time = values.number(row, timeColumn);
        return !Double.isNaN(time);
    }

    /** A spreadsheet's "#N/A" takes up a second as any reading does. */
    private static boolean isDataWithoutTime(Row row) {
        return !row.isTotal() && (!row.isComment() || row.cell(0).matches("#[A-Z/0]+[!?]?|#\\d.*"));
    }

    private void add(Row row) {
        SeriesUnits.Measure measure = units.of(row);
        Series[] ofRow = seriesOf(row, measure);
        if (splitsBlocks && ofRow[0].beginsAnewAt(time)) {
            ofRow = beginBlock(ofRow);
        }
        timedRows++;
        for (Series series : ofRow) {
            double p = values.active(row, series, ofRow.length == 1 ? measure.unit() : null);
            double q = values.reactive(row, series);
            if (hasDateTimes) {
                series.rows().addDateTime(times.micros(), times.zone(), p, q);
            } else if (timeColumn != ABSENT) {
                series.rows().add(time, p, q);
            } else {
                addBlankLines(row, series);
                series.rows().add(p, q);
            }
        }
    }

    /** In a table of one column, a blank line is a missing reading, and takes its time like any other. */
    private void addBlankLines(Row row, Series series) {
        long blanks = table.names().size() > 1 || series.rows().size() == 0
                ? 0
                : (row.line() - before.line()) / linesARow - 1;
        for (long i = 0; i < blanks; i++) {
            series.rows().add(Double.NaN, Double.NaN);
        }
    }

    private Series[] seriesOf(Row row, SeriesUnits.Measure measure) {
        boolean sameLabel =
                labelColumns.length == 0 || (labelColumns.length == 1 && row.has(labelColumns[0], lastLabel));
        if (sameLabel && lastSeries.length > 0 && measure.quantity() == lastMeasure.quantity()) {
            return lastSeries;
        }
        lastLabel = labelColumns.length == 1
                ? row.cell(labelColumns[0])
                : IntStream.of(labelColumns)
                        .mapToObj(row::cell)
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining("/"));
        // A row that says "unavailable" may have no unit, and is still of its series.
        Series[] known = measure.text().isEmpty() ? open.get(lastLabel) : open.get(keyOf(measure));
        lastMeasure = measure;
        lastSeries = known == null ? newSeries() : known;
        return lastSeries;
    }

    /** One label may have a series for each quantity. */
    private String keyOf(SeriesUnits.Measure measure) {
        return measure.text().isEmpty() ? lastLabel : lastLabel + ReadOptions.BETWEEN_VALUES + measure.quantity();
    }

    private Series[] newSeries() {
        Limits.checkMeters((long) all.size() + layout.channels().size());
        Series[] series = layout.channels().stream()
                .map(channel -> new Series(
                        lastLabel, lastMeasure, values.unitAfterNumbers(channel.power()), layout, channel, spill))
                .toArray(Series[]::new);
        Collections.addAll(all, series);
        open.put(keyOf(lastMeasure), series);
        open.putIfAbsent(lastLabel, series);
        return series;
    }

    private void adoptMeterColumn(int column) {
        String label = before.cell(column);
        all.forEach(series -> series.relabel(label));
        Map<String, Series[]> unlabelled = Map.copyOf(open);
        open.clear();
        unlabelled.forEach((key, series) -> open.put(label + key, series));
        labelColumns = new int[] {column};
        lastLabel = label;
        layout = new Layout(
                layout.columns(), timeColumn, column, layout.channels(), layout.combines(), layout.warnings());
    }

    private Series[] beginBlock(Series[] ended) {
        List<Series[]> ofLabel =
                blocks.computeIfAbsent(keyOf(lastMeasure), key -> new ArrayList<>(List.<Series[]>of(ended)));
        lastSeries = newSeries();
        ofLabel.add(lastSeries);
        return lastSeries;
    }

    /** A block that repeats the first is a second download, and joins it. The others get numbers. */
    private void settle(List<Series[]> ofLabel) {
        Series[] first = ofLabel.get(0);
        for (Series[] block : List.copyOf(ofLabel.subList(1, ofLabel.size()))) {
            if (IntStream.range(0, first.length).allMatch(i -> block[i].rows().repeats(first[i].rows()))) {
                IntStream.range(0, first.length).forEach(i -> first[i].rows().addAll(block[i].rows()));
                all.removeAll(List.of(block));
                ofLabel.remove(block);
            }
        }
        for (int number = 1; ofLabel.size() > 1 && number <= ofLabel.size(); number++) {
            for (Series series : ofLabel.get(number - 1)) {
                series.relabel((series.label().isEmpty() ? "" : series.label() + "/") + "block " + number);
            }
        }
    }
}
