package org.loadevents.knime.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.loadevents.knime.input.Origin;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;

/** The columns of an output table with one row for each {@code T}. Each method gives a changed copy. */
public final class TableColumns<T> {
    private final TimeType timeType;
    private final Origin origin;
    private final List<Part<T>> parts;
    private final Keys<T> keys;

    /** A column and its cells, each a KNIME cell or a value of an {@link OutputColumn}. */
    private record Part<T>(DataColumnSpec spec, Cell<T> cell) {}

    private interface Keys<T> {
        RowKey of(T row, long index);
    }

    private interface Cell<T> {
        @Nullable
        Object of(T row, String meter, TimeAxis axis);
    }

    /** No columns yet. Times will have this type, and a column {@code start} will carry the origin. */
    public TableColumns(TimeType timeType, Origin origin) {
        this(timeType, origin, List.of(), (row, index) -> RowKey.createRowKey(index));
    }

    private TableColumns(TimeType timeType, Origin origin, List<Part<T>> parts, Keys<T> keys) {
        this.timeType = timeType;
        this.origin = origin;
        this.parts = parts;
        this.keys = keys;
    }

    /** Adds the meter's name. */
    public TableColumns<T> withMeter() {
        return plus(new Part<>(
                new DataColumnSpecCreator(EventTable.METER, StringCell.TYPE).createSpec(),
                (row, meter, axis) -> meter.isEmpty() ? null : meter));
    }

    /** Adds columns. */
    public TableColumns<T> with(List<OutputColumn<T>> columns) {
        TableColumns<T> table = this;
        for (OutputColumn<T> column : columns) {
            table = table.with(column);
        }
        return table;
    }

    /** Adds a column, with a number after its name if the name is taken. */
    public TableColumns<T> with(OutputColumn<T> column) {
        DataType type =
                switch (column.type()) {
                    case TIME -> timeType.dataType();
                    case NUMBER -> DoubleCell.TYPE;
                    case INTEGER -> IntCell.TYPE;
                    case TEXT -> StringCell.TYPE;
                };
        String name = DataTableSpec.getUniqueColumnName(spec(), column.name());
        DataColumnSpecCreator creator = new DataColumnSpecCreator(name, type);
        if (name.equals(EventTable.START.name())) {
            creator.setProperties(new DataColumnProperties(origin.properties()));
        }
        return plus(new Part<>(creator.createSpec(), (row, meter, axis) -> column.cell(row, axis)));
    }

    /** Adds those columns of an input whose names are neither taken nor left out, with the cells of each row's source. */
    public TableColumns<T> passing(DataTableSpec input, Set<String> leftOut, Function<T, @Nullable DataRow> source) {
        DataTableSpec taken = spec();
        TableColumns<T> columns = this;
        for (DataColumnSpec column : input.stream().toList()) {
            int index = input.findColumnIndex(column.getName());
            if (taken.findColumnIndex(column.getName()) < 0 && !leftOut.contains(column.getName())) {
                columns = columns.plus(new Part<>(column, (row, meter, axis) -> {
                    DataRow from = source.apply(row);
                    return from == null ? null : from.getCell(index);
                }));
            }
        }
        return columns;
    }

    /** Gives each row the RowID of its source. No two rows may have the same source. */
    public TableColumns<T> keyedBy(Function<T, @Nullable DataRow> source) {
        return new TableColumns<>(timeType, origin, parts, (row, index) -> {
            DataRow from = source.apply(row);
            return from == null ? RowKey.createRowKey(index) : from.getKey();
        });
    }

    /**
     * Numbers the rows after a word of their own. KNIME takes rows of a node's input and outputs that have the same
     * RowID for the same thing, and selects them together.
     */
    public TableColumns<T> withRowIds(String word) {
        return new TableColumns<>(timeType, origin, parts, (row, index) -> new RowKey(word + index));
    }

    /** The port that has these columns, and for each meter the rows that a function takes from its result. */
    public <R> Output<R> of(Function<R, List<T>> rows) {
        return of(rows, problem -> List.of());
    }

    /** As above, with rows also for a meter that was left out. No column may be a time. */
    public <R> Output<R> of(Function<R, List<T>> rows, Function<Message, List<T>> rowsIfLeftOut) {
        return new Output<>(spec(), destination -> new TableWriter<>(this, rows, rowsIfLeftOut, destination));
    }

    /** The port that has these columns, none of them a time, and one row for all meters together. */
    public <R> Output<R> ofAll(Function<R, T> ofMeter, Function<List<T>, T> total) {
        return new Output<>(spec(), destination -> new Output.Writer<R>() {
            private final List<T> results = new ArrayList<>();

            @Override
            public void add(Meter meter, R result) {
                results.add(ofMeter.apply(result));
            }

            @Override
            public PortObject finish() {
                BufferedDataContainer table = destination.context().createDataContainer(spec());
                table.addRowToTable(row(total.apply(results), "", TimeAxis.seconds(), 0, () -> {}));
                table.close();
                return table.getTable();
            }
        });
    }

    /** A table with one row for each meter. No column may be a time. */
    public BufferedDataTable write(
            List<MeterSummary> meters, Function<MeterSummary, T> rowOf, ExecutionContext context) {
        BufferedDataContainer table = context.createDataContainer(spec());
        for (int i = 0; i < meters.size(); i++) {
            MeterSummary meter = meters.get(i);
            table.addRowToTable(row(rowOf.apply(meter), meter.name(), meter.axis(), i, () -> {}));
        }
        table.close();
        return table.getTable();
    }

    public DataTableSpec spec() {
        return new DataTableSpec(parts.stream().map(Part::spec).toArray(DataColumnSpec[]::new));
    }

    /** @param onRounding is run for each time that its column cannot hold exactly */
    DataRow row(T row, String meter, TimeAxis axis, long index, Runnable onRounding) {
        List<DataCell> cells = new ArrayList<>(parts.size());
        for (Part<T> part : parts) {
            Object value = part.cell().of(row, meter, axis);
            if (value instanceof Time time && timeType.rounds(time)) {
                onRounding.run();
            }
            cells.add(value == null ? DataType.getMissingCell() : cellOf(value));
        }
        return new DefaultRow(keys.of(row, index), cells);
    }

    private DataCell cellOf(Object value) {
        if (value instanceof Time time) {
            return timeType.cell(time);
        }
        if (value instanceof Double number) {
            // A difference of two readings would otherwise be written as 304.70000000000005.
            return new DoubleCell(Math.rint(number * 1e9) / 1e9);
        }
        if (value instanceof Integer integer) {
            return new IntCell(integer);
        }
        return value instanceof DataCell cell ? cell : new StringCell(value.toString());
    }

    private TableColumns<T> plus(Part<T> part) {
        List<Part<T>> more = new ArrayList<>(parts);
        more.add(part);
        return new TableColumns<>(timeType, origin, more, keys);
    }
}
