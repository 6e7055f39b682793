package org.loadevents.spark;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import org.apache.spark.sql.catalyst.InternalRow;
import org.loadevents.tables.cells.NumberReader;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeReader;

/** One of the sorted rows, without its meter. Numbers and timestamps are taken as they are, and text as in a file. */
final class SparkRow extends Row {
    private final long line;
    private final InternalRow row;
    private final FleetColumns columns;

    /** @param line its place among the rows of its meter, from 1 */
    SparkRow(long line, InternalRow row, FleetColumns columns) {
        this.line = line;
        this.row = row;
        this.columns = columns;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public int width() {
        return columns.names().size() - 1;
    }

    @Override
    public String cell(int column) {
        int field = fieldOf(column);
        if (column < 0 || column >= width() || row.isNullAt(field)) {
            return "";
        }
        return switch (columns.kinds().get(field)) {
            case NUMBER -> textOf(row.getDouble(field));
            case INSTANT -> Micros.instant(row.getLong(field)).toString();
            case LOCAL_TIME -> Micros.instant(row.getLong(field)).toString().replace("Z", "");
            case TEXT, OTHER -> row.getString(field).strip();
        };
    }

    @Override
    public double number(int column, NumberReader reader) {
        int field = fieldOf(column);
        return columns.kinds().get(field) == CellKind.NUMBER && !row.isNullAt(field)
                ? reader.typed(row.getDouble(field))
                : super.number(column, reader);
    }

    @Override
    public boolean readTime(int column, TimeReader reader) {
        int field = fieldOf(column);
        CellKind kind = columns.kinds().get(field);
        boolean isTimestamp = kind == CellKind.INSTANT || kind == CellKind.LOCAL_TIME;
        if (!isTimestamp || row.isNullAt(field)) {
            return super.readTime(column, reader);
        }
        return reader.take(row.getLong(field), kind == CellKind.INSTANT ? ZoneOffset.UTC : null);
    }

    /** Whether its line had more cells than the header. */
    boolean isDamaged() {
        return row.getBoolean(columns.damaged());
    }

    private int fieldOf(int column) {
        return column < columns.meter() ? column : column + 1;
    }

    private static String textOf(double number) {
        return Double.isFinite(number) ? Decimals.text(BigDecimal.valueOf(number)) : "NaN";
    }
}
