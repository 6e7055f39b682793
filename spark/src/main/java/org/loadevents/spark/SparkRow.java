package org.loadevents.spark;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import org.loadevents.tables.cells.NumberReader;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeReader;

/** One of the sorted rows, without its meter. Numbers and timestamps are taken as they are, and text as in a file. */
final class SparkRow extends Row {
    private final long line;
    private final RowBundle bundle;
    private final int row;

    /**
     * @param line its place among the rows of its meter, from 1
     * @param row its place in the bundle
     */
    SparkRow(long line, RowBundle bundle, int row) {
        this.line = line;
        this.bundle = bundle;
        this.row = row;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public int width() {
        return bundle.layout().width();
    }

    @Override
    public String cell(int column) {
        if (column < 0 || column >= width() || bundle.isEmpty(row, column)) {
            return "";
        }
        return switch (kindOf(column)) {
            case NUMBER -> textOf(bundle.number(row, column));
            case INSTANT -> Micros.instant(bundle.micros(row, column)).toString();
            case LOCAL_TIME ->
                Micros.instant(bundle.micros(row, column)).toString().replace("Z", "");
            case TEXT, OTHER -> bundle.text(row, column).strip();
        };
    }

    @Override
    public double number(int column, NumberReader reader) {
        return kindOf(column) == CellKind.NUMBER && !bundle.isEmpty(row, column)
                ? reader.typed(bundle.number(row, column))
                : super.number(column, reader);
    }

    @Override
    public boolean readTime(int column, TimeReader reader) {
        CellKind kind = kindOf(column);
        if (!kind.isTimestamp() || bundle.isEmpty(row, column)) {
            return super.readTime(column, reader);
        }
        return reader.take(bundle.micros(row, column), kind == CellKind.INSTANT ? ZoneOffset.UTC : null);
    }

    /** Whether its line had more cells than the header. */
    boolean isDamaged() {
        int damaged = bundle.layout().damaged();
        return damaged != BundleLayout.NONE && !bundle.isEmpty(row, damaged);
    }

    private CellKind kindOf(int column) {
        return bundle.layout().kinds().get(column);
    }

    private static String textOf(double number) {
        return Double.isFinite(number) ? Decimals.text(BigDecimal.valueOf(number)) : "NaN";
    }
}
