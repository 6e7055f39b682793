package org.loadevents.knime.output;

import java.util.List;
import java.util.function.Function;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.port.PortObject;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.TimeAxis;

/** Writes each meter's rows as soon as the meter is done, so that no result is held. */
final class TableWriter<R, T> implements Output.Writer<R> {
    private static final Message ROUNDED = Message.of("Times were rounded, because the time column holds whole numbers"
            + " and the samples fall between them. Convert it to a floating-point or a Date&Time column.");

    private final TableColumns<T> columns;
    private final Function<R, List<T>> rowsOf;
    private final Function<Message, List<T>> rowsIfLeftOut;
    private final Output.Destination destination;
    private final BufferedDataContainer container;
    private long written;
    private boolean roundedTimes;

    TableWriter(
            TableColumns<T> columns,
            Function<R, List<T>> rowsOf,
            Function<Message, List<T>> rowsIfLeftOut,
            Output.Destination destination) {
        this.columns = columns;
        this.rowsOf = rowsOf;
        this.rowsIfLeftOut = rowsIfLeftOut;
        this.destination = destination;
        this.container = destination.context().createDataContainer(columns.spec());
    }

    @Override
    public void add(Meter meter, R result) {
        write(rowsOf.apply(result), meter.name(), meter.axis());
    }

    @Override
    public void leftOut(String meter, Message problem) {
        write(rowsIfLeftOut.apply(problem), meter, TimeAxis.seconds());
    }

    @Override
    public PortObject finish() {
        if (roundedTimes) {
            destination.warn().accept(ROUNDED);
        }
        container.close();
        return container.getTable();
    }

    @Override
    public void close() {
        container.close();
    }

    private void write(List<T> rows, String meter, TimeAxis axis) {
        for (T row : rows) {
            destination.work().checkCancelled();
            container.addRowToTable(columns.row(row, meter, axis, written++, () -> roundedTimes = true));
        }
    }
}
