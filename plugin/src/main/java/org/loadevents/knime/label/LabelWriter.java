package org.loadevents.knime.label;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.loadevents.engine.work.Work;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.input.TableRow;
import org.loadevents.knime.label.Timeline.Phase;
import org.loadevents.knime.label.Timeline.Segment;
import org.loadevents.knime.output.Output;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.output.OutputColumn;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;

/** Gathers each meter's timeline, and then passes over the signal table again to put the labels beside its rows. */
final class LabelWriter<R> implements Output.Writer<R> {
    private static final List<OutputColumn<Segment>> COLUMNS = List.of(
            OutputColumn.integer("event", segment -> segment.phase() == Phase.STEADY ? null : segment.number()),
            OutputColumn.text("phase", segment -> segment.phase().name().toLowerCase(Locale.ROOT)),
            OutputColumn.integer("state", segment -> segment.phase() == Phase.STEADY ? segment.number() : null));

    /** Writing a row takes several times as long as reading and analysing it. */
    private static final double SHARE_OF_WRITING = 0.7;

    private static final int ROWS_BETWEEN_REPORTS = 4096;

    private final Inputs inputs;
    private final Function<R, Timeline> timelineOf;
    private final Output.Destination destination;
    private final Map<String, Cursor> meters = new HashMap<>();

    /** A place in one meter's timeline, which follows the meter's rows. */
    private static final class Cursor {
        private final TimeAxis axis;
        private final Timeline timeline;
        private long position;
        private long lastMicros = Long.MIN_VALUE / 2;

        Cursor(TimeAxis axis, Timeline timeline) {
            this.axis = axis;
            this.timeline = timeline;
        }

        /** In an hour that the clock repeats, a row is in the pass that is nearer to the row before it. With no time, rows are counted. */
        @Nullable
        Segment next(@Nullable Time written) {
            Time time = written == null ? new Time.Numeric(BigDecimal.valueOf(position++)) : written;
            long before = lastMicros;
            lastMicros = Collections.min(
                    axis.meaningsOf(time), Comparator.comparingLong(micros -> Math.abs(micros - before)));
            return timeline.at(lastMicros);
        }
    }

    private LabelWriter(Inputs inputs, Function<R, Timeline> timelineOf, Output.Destination destination) {
        this.timelineOf = timelineOf;
        this.inputs = inputs;
        this.destination = destination;
    }

    /** The port that has the signal's rows with their labels. */
    static <R> Output<R> output(Inputs inputs, Function<R, Timeline> timelineOf) {
        DataTableSpec labelled = new DataTableSpec(inputs.signalSpec(), labelSpec(inputs));
        return new Output<>(
                labelled, destination -> new LabelWriter<>(inputs, timelineOf, destination), SHARE_OF_WRITING);
    }

    @Override
    public void add(Meter meter, R result) {
        meters.put(meter.name(), new Cursor(meter.axis(), timelineOf.apply(result)));
    }

    @Override
    public PortObject finish() {
        BufferedDataTable signal = destination.signal();
        Work work = destination.work();

        int sets = channelsOf(inputs).size();
        BufferedDataContainer labels = destination.context().createDataContainer(labelSpec(inputs));
        try (CloseableRowIterator rows = signal.iterator()) {
            work.map(Math.toIntExact(signal.size() / ROWS_BETWEEN_REPORTS + 1), (batch, unused) -> {
                for (int i = 0; i < ROWS_BETWEEN_REPORTS && rows.hasNext(); i++) {
                    labels.addRowToTable(labelsOf(rows.next(), sets));
                }
                return batch;
            });
        } finally {
            labels.close();
        }
        try {
            ExecutionContext context = destination.context();
            return context.createJoinedTable(signal, labels.getTable(), context.createSilentSubProgress(0));
        } catch (CanceledExecutionException e) {
            throw new CancellationException("Cancelled.");
        }
    }

    private DataRow labelsOf(DataRow row, int sets) {
        Layout layout = inputs.layout();
        Row read = new TableRow(0, row, layout.columns().size());
        Time time = layout.time() == Layout.ABSENT ? null : inputs.rows().timeOf(read);
        Map<Integer, String> names = inputs.rows().metersOf(read);
        List<DataCell> cells = new ArrayList<>();
        for (int channel = 0; channel < sets; channel++) {
            Cursor cursor = meters.get(
                    sets > 1
                            ? names.get(channel)
                            : names.values().stream().findFirst().orElse(null));
            Segment segment =
                    cursor == null || (time == null && layout.time() != Layout.ABSENT) ? null : cursor.next(time);
            for (OutputColumn<Segment> column : COLUMNS) {
                cells.add(cellOf(cursor == null || segment == null ? null : column.cell(segment, cursor.axis)));
            }
        }
        return new DefaultRow(row.getKey(), cells);
    }

    private static DataCell cellOf(@Nullable Object label) {
        if (label instanceof Integer number) {
            return new IntCell(number);
        }
        return label == null ? DataType.getMissingCell() : new StringCell(label.toString());
    }

    /** A table with several power columns has several meters in each row, and gets the labels of each. */
    private static DataTableSpec labelSpec(Inputs inputs) {
        List<Layout.Channel> channels = channelsOf(inputs);
        List<DataColumnSpec> columns = new ArrayList<>();
        for (Layout.Channel channel : channels) {
            for (OutputColumn<Segment> column : COLUMNS) {
                String name = channels.size() == 1 ? column.name() : column.name() + " (" + channel.name() + ")";
                columns.add(new DataColumnSpecCreator(
                                DataTableSpec.getUniqueColumnName(inputs.signalSpec(), name),
                                column.type() == OutputColumn.Type.TEXT ? StringCell.TYPE : IntCell.TYPE)
                        .createSpec());
            }
        }
        return new DataTableSpec(columns.toArray(DataColumnSpec[]::new));
    }

    /** The channels that get labels of their own. Those that are added up share theirs. */
    private static List<Layout.Channel> channelsOf(Inputs inputs) {
        Layout layout = inputs.layout();
        return layout.combines() || !layout.hasMeters() ? layout.channels().subList(0, 1) : layout.channels();
    }
}
