package org.loadevents.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.cells.TextRow;
import org.loadevents.tables.columns.Column;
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
            throw new InputException(
                    Message.of("No column tells the meters apart. The columns are %s.", Message.names(names))
                            .withRemedy(
                                    "Name one with {}, or give it \"file\" if each file is named for its meter.",
                                    InputOption.METER));
        }
        if (layout.time() == Layout.ABSENT) {
            throw new InputException(Message.of(
                            "No column holds the time, and a fleet's rows have no order without one. The columns are %s.",
                            Message.names(names))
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
    List<Column> withoutMeter() {
        List<Column> columns = new ArrayList<>(typed(names, kinds));
        columns.remove(meter);
        return columns;
    }

    String description() {
        return "meter \"" + names.get(meter) + "\"; time \"" + names.get(time) + '"';
    }

    private static List<Column> typed(List<String> names, List<CellKind> kinds) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Column(names.get(i), kinds.get(i).type()))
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
