package org.loadevents.knime.input;

import java.util.List;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.message.Decimals;

/** What KNIME's columns and cells mean to the rest of the project. */
public final class Cells {
    private Cells() {}

    /** A table's columns, in order. */
    public static List<Column> columnsOf(DataTableSpec spec) {
        return spec.stream()
                .map(column -> new Column(column.getName(), typeOf(column.getType())))
                .toList();
    }

    /** NaN if the cell is missing or holds no number. A duration is its seconds. */
    static double number(DataCell cell) {
        if (cell instanceof DurationValue duration) {
            return duration.getDuration().toMillis() / 1000.0;
        }
        return cell instanceof DoubleValue number ? number.getDoubleValue() : Double.NaN;
    }

    /** Empty if the cell is missing. A whole number has no decimal point, whatever the type of its column. */
    public static String text(DataCell cell) {
        if ((cell instanceof DoubleCell || cell instanceof DurationValue) && Double.isFinite(number(cell))) {
            return Decimals.text(number(cell), 9);
        }
        return cell.isMissing() ? "" : cell.toString().strip();
    }

    private static Column.Type typeOf(DataType type) {
        if (type.isCompatible(BooleanValue.class)) {
            // Also the type of a column whose cells are all missing, which is compatible with everything.
            return Column.Type.OTHER;
        }
        if (type.isCompatible(DoubleValue.class) || type.isCompatible(DurationValue.class)) {
            return Column.Type.NUMBER;
        }
        if (type.isCompatible(ZonedDateTimeValue.class)) {
            return Column.Type.ZONED_TIME;
        }
        if (type.isCompatible(LocalDateTimeValue.class)) {
            return Column.Type.LOCAL_TIME;
        }
        return type.isCompatible(StringValue.class) ? Column.Type.TEXT : Column.Type.OTHER;
    }
}
