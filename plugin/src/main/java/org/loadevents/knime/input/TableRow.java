package org.loadevents.knime.input;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.loadevents.tables.cells.NumberReader;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeReader;

/** A row of a KNIME table. Numbers and date-times are taken as they are, and text is read as a file's would be. */
public final class TableRow extends Row {
    private final long line;
    private final DataRow row;
    private final int width;

    public TableRow(long line, DataRow row, int width) {
        this.line = line;
        this.row = row;
        this.width = width;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public String cell(int column) {
        return column < 0 || column >= width ? "" : Cells.text(row.getCell(column));
    }

    @Override
    public double number(int column, NumberReader reader) {
        DataCell cell = row.getCell(column);
        double number = Cells.number(cell);
        return Double.isNaN(number) ? reader.read(Cells.text(cell)) : reader.typed(number);
    }

    @Override
    public boolean readTime(int column, TimeReader reader) {
        DataCell cell = row.getCell(column);
        if (cell instanceof LocalDateTimeValue local) {
            return reader.take(Micros.of(local.getLocalDateTime()), null);
        }
        if (cell instanceof ZonedDateTimeValue zoned) {
            return reader.take(
                    Micros.of(zoned.getZonedDateTime()),
                    zoned.getZonedDateTime().getZone());
        }
        return reader.read(Cells.text(cell));
    }
}
