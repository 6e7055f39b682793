package org.loadevents.spark;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.List;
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
    private final List<CellKind> kinds;

    /** @param line its place among the rows of its meter, from 1 */
    SparkRow(long line, InternalRow row, List<CellKind> kinds) {
        this.line = line;
        this.row = row;
        this.kinds = kinds;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public int width() {
        return kinds.size();
    }

    @Override
    public String cell(int column) {
        if (column < 0 || column >= width() || row.isNullAt(column)) {
            return "";
        }
        return switch (kinds.get(column)) {
            case NUMBER -> textOf(row.getDouble(column));
            case INSTANT -> Micros.instant(row.getLong(column)).toString();
            case LOCAL_TIME -> Micros.instant(row.getLong(column)).toString().replace("Z", "");
            case TEXT, OTHER -> row.getString(column).strip();
        };
    }

    @Override
    public double number(int column, NumberReader reader) {
        return kinds.get(column) == CellKind.NUMBER && !row.isNullAt(column)
                ? reader.typed(row.getDouble(column))
                : super.number(column, reader);
    }

    @Override
    public boolean readTime(int column, TimeReader reader) {
        CellKind kind = kinds.get(column);
        if (!kind.isTimestamp() || row.isNullAt(column)) {
            return super.readTime(column, reader);
        }
        return reader.take(row.getLong(column), kind == CellKind.INSTANT ? ZoneOffset.UTC : null);
    }

    /** Whether its line had more cells than the header. */
    boolean isDamaged() {
        return row.getBoolean(width());
    }

    private static String textOf(double number) {
        return Double.isFinite(number) ? Decimals.text(BigDecimal.valueOf(number)) : "NaN";
    }
}
