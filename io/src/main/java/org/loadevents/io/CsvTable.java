package org.loadevents.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.loadevents.engine.event.Event;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;

/** Writes a table about meters as CSV in UTF-8, with a row for each {@code T}. A failure is an {@link UncheckedIOException}. */
public final class CsvTable<T> {
    private final List<OutputColumn<T>> columns;
    private final boolean hasMeters;

    /** A table of these columns, after the meter's name if there are meters. */
    public CsvTable(List<OutputColumn<T>> columns, boolean hasMeters) {
        this.columns = List.copyOf(columns);
        this.hasMeters = hasMeters;
    }

    /** The table that {@code load-events detect} writes. */
    public static CsvTable<Event> ofEvents(boolean hasMeters) {
        return new CsvTable<>(EventTable.COLUMNS, hasMeters);
    }

    public void writeHeader(OutputStream out) {
        write(out, EventTable.METER, Stream.of(columns.stream().map(OutputColumn::name)));
    }

    /** Writes some of a meter's rows, with their times in the kind of time that its file had. */
    public void writeRows(OutputStream out, Meter meter, List<T> rows) {
        write(
                out,
                SpreadsheetText.of(meter.name()),
                rows.stream().map(row -> columns.stream().map(column -> column.cellText(row, meter.axis()))));
    }

    private void write(OutputStream out, String meter, Stream<Stream<String>> rows) {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(new OutputStreamWriter(out, UTF_8));
        rows.forEach(cells -> csv.writeRecord((hasMeters ? Stream.concat(Stream.of(meter), cells) : cells).toList()));
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
