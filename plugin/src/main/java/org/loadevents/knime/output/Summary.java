package org.loadevents.knime.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.loadevents.knime.input.SignalSettings;
import org.loadevents.tables.cleaning.Count;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.OutputColumn;

/**
 * A row of the summary table.
 *
 * @param meter null if the meter was left out
 * @param warnings all of this meter's, of which the node's own warning may show only some
 */
public record Summary(@Nullable MeterSummary meter, int events, List<Message> warnings) {
    /** The first column of the detector's summary. */
    public static final OutputColumn<Summary> EVENTS =
            OutputColumn.integer("events", row -> row.ifAnalysed(meter -> row.events));

    /** The columns that say how a meter was read. */
    public static final List<OutputColumn<Summary>> OF_READING = columns();

    public static Summary of(MeterSummary meter, int events) {
        return new Summary(meter, events, meter.warnings());
    }

    public static Summary ofLeftOut(Message problem) {
        return new Summary(null, 0, List.of(problem.about("Left out")));
    }

    private static List<OutputColumn<Summary>> columns() {
        List<OutputColumn<Summary>> columns = new ArrayList<>(List.of(
                OutputColumn.integer("samples", row -> row.ifAnalysed(meter -> (int) meter.samples())),
                OutputColumn.number("interval_s", row -> row.meter == null ? Double.NaN : row.meter.intervalSeconds()),
                OutputColumn.text(
                        "time", row -> row.ifAnalysed(meter -> meter.axis().description())),
                OutputColumn.text(
                        "unit", row -> row.ifAnalysed(meter -> meter.unit().symbol())),
                OutputColumn.text("logging", row -> row.ifAnalysed(meter -> SignalSettings.textOf(meter.logging())))));
        for (Count count : Count.values()) {
            columns.add(OutputColumn.integer(
                    count.column(), row -> row.ifAnalysed(meter -> Math.toIntExact(meter.count(count)))));
        }
        columns.add(OutputColumn.text(
                "warnings",
                row -> row.warnings.isEmpty()
                        ? null
                        : row.warnings.stream().map(Message::forDialog).collect(Collectors.joining(" "))));
        return List.copyOf(columns);
    }

    private <T> @Nullable T ifAnalysed(Function<MeterSummary, T> value) {
        return meter == null ? null : value.apply(meter);
    }
}
