package org.loadevents.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.loadevents.tables.cleaning.Count;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.OutputColumn;
import org.loadevents.tables.reading.ReadOptions;

/** The layout of the summary. Its counts are long, since a meter may have any length. */
final class SummaryRows {
    static final String PROBLEM = "problem";
    static final String EVENTS = "events";
    static final String WARNINGS = "warnings";

    private static final List<OutputColumn<MeterSummary>> OF_SIGNAL = List.of(
            OutputColumn.time("first", MeterSummary::firstMicros),
            OutputColumn.time("last", MeterSummary::lastMicros),
            OutputColumn.number("interval_s", MeterSummary::intervalSeconds),
            OutputColumn.text("time", meter -> meter.axis().description()),
            OutputColumn.text("unit", meter -> meter.unit().symbol()),
            OutputColumn.text("logging", meter -> ReadOptions.textOf(meter.logging())));

    private SummaryRows() {}

    static StructType schema(CellFormat format) {
        StructType schema = new StructType()
                .add(PROBLEM, DataTypes.StringType)
                .add(EVENTS, DataTypes.LongType)
                .add("samples", DataTypes.LongType);
        for (StructField field : format.schemaOf(OF_SIGNAL).fields()) {
            schema = schema.add(field);
        }
        for (Count count : Count.values()) {
            schema = schema.add(count.column(), DataTypes.LongType);
        }
        return schema.add(WARNINGS, DataTypes.StringType);
    }

    static Row ofAnalysed(MeterSummary meter, long events, List<Message> warnings, CellFormat format) {
        List<Object> cells = new ArrayList<>();
        Collections.addAll(cells, null, events, meter.samples());
        Row signal = format.rowOf(OF_SIGNAL, meter, meter.axis());
        for (int i = 0; i < signal.size(); i++) {
            cells.add(signal.get(i));
        }
        for (Count count : Count.values()) {
            cells.add(meter.count(count));
        }
        cells.add(
                warnings.isEmpty()
                        ? null
                        : warnings.stream().map(Message::forCommandLine).collect(Collectors.joining(" ")));
        return RowFactory.create(cells.toArray());
    }

    /** Of a meter that failed, only the number of its rows is known. */
    static Row ofFailed(String problem, long rows, CellFormat format) {
        StructType schema = schema(format);
        Object[] cells = new Object[schema.size()];
        cells[schema.fieldIndex(PROBLEM)] = problem;
        cells[schema.fieldIndex(Count.ROWS.column())] = rows;
        return RowFactory.create(cells);
    }
}
