package org.loadevents.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.loadevents.io.Recording;
import org.loadevents.io.SpreadsheetText;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;

/**
 * A table about the meters of a recording, as CSV in UTF-8.
 *
 * @param rows those of each meter, in the recording's order
 */
record CsvTable<T>(Recording recording, List<OutputColumn<T>> columns, List<List<T>> rows) {
    void writeTo(OutputStream out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        boolean named = recording.layout().hasMeters();
        List<String> cells = new ArrayList<>(named ? List.of(EventTable.METER) : List.of());
        columns.forEach(column -> cells.add(column.name()));
        csv.writeRecord(cells);
        for (int i = 0; i < rows.size(); i++) {
            Meter meter = recording.meters().get(i);
            List<String> name = named ? List.of(SpreadsheetText.of(meter.name())) : List.of();
            for (T row : rows.get(i)) {
                cells.clear();
                cells.addAll(name);
                columns.forEach(column -> cells.add(column.cellText(row, meter.axis())));
                csv.writeRecord(cells);
            }
        }
        csv.flush();
    }
}
