package org.loadevents.knime.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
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
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.io.RecordingFile;
import org.loadevents.knime.input.Origin;
import org.loadevents.knime.input.SignalSettings;
import org.loadevents.knime.output.TimeType;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.reading.ReadOptions;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;

/**
 * The columns in which a recording's samples go out.
 *
 * @param origin tells the nodes that read the table that it is clean, and how its times are meant
 */
record SignalColumns(boolean hasMeters, TimeType timeType, boolean hasReactive, Origin origin) {
    private static final String TIME = "time";
    private static final String POWER = "power_w";
    private static final String REACTIVE = "reactive_var";
    private static final int SAMPLES_BETWEEN_CHECKS = 4096;

    static SignalColumns of(RecordingFile file, List<SurveyedMeter> meters, ReaderParameters parameters) {
        TimeAxis axis = meters.get(0).summary().axis();
        TimeType timeType =
                switch (axis.kind()) {
                    case ZONED -> TimeType.ZONED;
                    case LOCAL -> TimeType.LOCAL;
                    case ROW, NUMBER -> {
                        if (parameters.numbersAsDates && axis.hasDates()) {
                            yield TimeType.LOCAL;
                        }
                        yield meters.stream().allMatch(SurveyedMeter::hasWholeTimes) ? TimeType.LONG : TimeType.DOUBLE;
                    }
                };
        boolean numeric = timeType == TimeType.LONG || timeType == TimeType.DOUBLE;
        ReadOptions again = ReadOptions.GUESSED
                .with(InputOption.CLEANED, true)
                .with(InputOption.TIME, TIME)
                .with(InputOption.POWER, POWER)
                .with(InputOption.TIME_UNIT, numeric ? axis.scale() : null)
                .with(InputOption.ZONE, meters.get(0).raw().settings().zone());
        return new SignalColumns(
                file.raw().hasMeters(),
                timeType,
                meters.stream().anyMatch(SurveyedMeter::hasReactive),
                new Origin(new SignalSettings(again.stated()), Map.of()));
    }

    DataTableSpec spec() {
        List<DataColumnSpec> columns = new ArrayList<>();
        if (hasMeters) {
            columns.add(new DataColumnSpecCreator(EventTable.METER, StringCell.TYPE).createSpec());
        }
        DataColumnSpecCreator time = new DataColumnSpecCreator(TIME, timeType.dataType());
        time.setProperties(new DataColumnProperties(origin.properties()));
        columns.add(time.createSpec());
        columns.add(new DataColumnSpecCreator(POWER, DoubleCell.TYPE).createSpec());
        if (hasReactive) {
            columns.add(new DataColumnSpecCreator(REACTIVE, DoubleCell.TYPE).createSpec());
        }
        return new DataTableSpec(columns.toArray(DataColumnSpec[]::new));
    }

    /** The work runs on the node's own thread. */
    BufferedDataTable write(List<SurveyedMeter> meters, ExecutionContext context, Work work) {
        double samples = (double)
                meters.stream().mapToLong(meter -> meter.summary().samples()).sum();
        BufferedDataContainer table = context.createDataContainer(spec());
        AtomicLong written = new AtomicLong();
        try {
            for (SurveyedMeter meter : meters) {
                meter.raw().stream(
                        chunk -> {
                            for (int sample = 0; sample < chunk.signal().size(); sample++) {
                                if (sample % SAMPLES_BETWEEN_CHECKS == 0) {
                                    work.checkCancelled();
                                }
                                table.addRowToTable(row(chunk, sample, written.getAndIncrement()));
                            }
                        },
                        work.part(meter.summary().samples() / samples));
            }
        } finally {
            table.close();
        }
        return table.getTable();
    }

    /** The RowIDs differ from those of events, so that selecting an event does not select an unrelated sample. */
    private DataRow row(Meter meter, int sample, long index) {
        Signal signal = meter.signal();
        List<DataCell> cells = new ArrayList<>(4);
        if (hasMeters) {
            cells.add(meter.name().isEmpty() ? DataType.getMissingCell() : new StringCell(meter.name()));
        }
        long micros = signal.timeMicros(sample);
        cells.add(timeType.cell(
                timeType == TimeType.LOCAL
                        ? new Time.Local(meter.axis().wallClockAt(micros))
                        : SurveyedMeter.timeAt(meter.axis(), micros)));
        cells.add(new DoubleCell(signal.p(sample)));
        if (hasReactive) {
            cells.add(signal.hasReactive() ? new DoubleCell(signal.q(sample)) : DataType.getMissingCell());
        }
        return new DefaultRow(new RowKey("Sample" + index), cells);
    }
}
