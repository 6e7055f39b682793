package org.loadevents.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.udf;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.cells.TextRow;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.TableLayout;

/**
 * What must be known of the readings' columns before the shuffle: which tells the meters apart, and which to sort by.
 *
 * @param meter the position of the meter column
 * @param time the position of the time column
 * @param separator of the files, which is a clue to the decimal mark
 * @param typedFormat that holds the kind of time of the first rows
 */
record FleetColumns(
        List<String> names,
        List<CellKind> kinds,
        int meter,
        int time,
        char separator,
        CellFormat typedFormat,
        FleetOptions options)
        implements Serializable {

    /** A column of ours, which is true where a line of a file has more cells than its header. */
    static final String DAMAGED = "_has_too_many_cells";

    private static final int ROWS_SAMPLED = 1000;

    static FleetColumns of(Dataset<Row> readings, FleetOptions options) {
        Dataset<Row> own = readings.drop(DAMAGED);
        List<String> names = List.of(own.columns());
        List<CellKind> kinds = Stream.of(own.schema().fields())
                .map(StructField::dataType)
                .map(CellKind::of)
                .toList();
        char separator = CsvFiles.separatorOf(readings);
        CellTable table = new CellTable(
                CellTable.Head.of(typed(names, kinds), firstRows(own)),
                options.reading().spelling(separator),
                () -> null,
                new SkippedRows());
        Layout layout = TableLayout.guess(table, options.reading());
        if (layout.meter() == Layout.ABSENT) {
            throw new InputException(Message.of("No column tells the meters apart. The columns are %s.", names)
                    .withRemedy(
                            "Name one with {}, or give it \"file\" if each file is named for its meter.",
                            InputOption.METER));
        }
        if (layout.time() == Layout.ABSENT) {
            throw new InputException(Message.of(
                            "No column holds the time, and a fleet's rows have no order without one. The columns are %s.",
                            names)
                    .withRemedy("Name one with {}.", InputOption.TIME));
        }
        CellFormat format =
                switch (table.content(layout.time())) {
                    case ZONED_TIME -> CellFormat.INSTANTS;
                    case NUMBER -> CellFormat.NUMERIC_TIMES;
                    default -> CellFormat.LOCAL_TIMES;
                };
        return new FleetColumns(names, kinds, layout.meter(), layout.time(), separator, format, byName(options, table));
    }

    static boolean namesMeters(String column) {
        return new ColumnName(column).isMeter();
    }

    /** The columns of one meter's table. */
    List<org.loadevents.tables.columns.Column> withoutMeter() {
        var columns = new ArrayList<>(typed(names, kinds));
        columns.remove(meter);
        return columns;
    }

    String description() {
        return "meter \"" + names.get(meter) + "\"; time \"" + names.get(time) + '"';
    }

    /** The position of {@link #DAMAGED} in the sorted rows. */
    int damaged() {
        return names.size();
    }

    /**
     * The one shuffle. The columns keep their positions; the meter's is text and never null. Rows of one meter and
     * time keep the order that they had, which tells the two passes of a repeated hour apart.
     */
    Dataset<Row> sortedByMeter(Dataset<Row> readings) {
        List<Column> carried = new ArrayList<>();
        // By position, because a name may hold dots or occur twice.
        Dataset<Row> numbered = readings.toDF(IntStream.range(0, readings.columns().length)
                .mapToObj(i -> "c" + i)
                .toArray(String[]::new));
        int damaged = List.of(readings.columns()).indexOf(DAMAGED);
        for (int i = 0; i < names.size(); i++) {
            Column column = col("c" + (damaged >= 0 && i >= damaged ? i + 1 : i));
            Column cell = i == meter
                    ? coalesce(trim(column.cast(DataTypes.StringType)), lit(""))
                    : kinds.get(i).carried(column);
            carried.add(cell.as("cell" + i));
        }
        carried.add((damaged < 0 ? lit(false) : col("c" + damaged)).as(DAMAGED));
        carried.add(monotonically_increasing_id().as("position"));
        Dataset<Row> rows = numbered.select(carried.toArray(Column[]::new));
        Object[] only = options.reading().all(InputOption.ONLY).toArray();
        rows = only.length == 0 ? rows : rows.where(col("cell" + meter).isin(only));
        Column when = col("cell" + time);
        if (kinds.get(time) == CellKind.TEXT) {
            rows = rows.withColumn(
                    "when",
                    udf(new TextTimeOrder(options.reading().dateOrder()), DataTypes.DoubleType)
                            .apply(when));
            when = col("when");
        }
        return rows.repartition(col("cell" + meter)).sortWithinPartitions(col("cell" + meter), when, col("position"));
    }

    private static List<org.loadevents.tables.columns.Column> typed(List<String> names, List<CellKind> kinds) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> new org.loadevents.tables.columns.Column(
                        names.get(i), kinds.get(i).type()))
                .toList();
    }

    private static List<org.loadevents.tables.cells.Row> firstRows(Dataset<Row> readings) {
        List<Row> rows = readings.takeAsList(ROWS_SAMPLED);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> TextRow.of(
                        i + 1L,
                        IntStream.range(0, rows.get(i).size())
                                .mapToObj(column -> Objects.toString(rows.get(i).get(column), "")
                                        .strip())
                                .toList()))
                .toList();
    }

    /** A column's number no longer holds once the meter's column is gone. */
    private static FleetOptions byName(FleetOptions options, CellTable table) {
        FleetOptions named = options;
        for (InputOption option :
                List.of(InputOption.TIME, InputOption.POWER, InputOption.REACTIVE, InputOption.SUBTRACT)) {
            List<String> names = options.reading().all(option).stream()
                    .map(typed -> TableLayout.resolve(table, typed))
                    .toList();
            named = names.isEmpty() ? named : named.with(option, names);
        }
        return named;
    }
}
