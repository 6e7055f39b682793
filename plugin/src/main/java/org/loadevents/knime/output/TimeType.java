package org.loadevents.knime.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.time.Time;

/** The type of the signal's time column, in which times go out again. */
public enum TimeType {
    INTEGER,
    LONG,
    DOUBLE,
    LOCAL,
    ZONED;

    /** Row numbers go out as long numbers, and times that were text as local date-times. */
    public static TimeType of(DataTableSpec signal, Layout layout) {
        return switch (layout.timeKind()) {
            case ROW -> LONG;
            case LOCAL -> LOCAL;
            case ZONED -> ZONED;
            case NUMBER -> ofNumbers(signal.getColumnSpec(layout.time()).getType());
        };
    }

    public DataType dataType() {
        return switch (this) {
            case INTEGER -> IntCell.TYPE;
            case LONG -> LongCell.TYPE;
            case DOUBLE -> DoubleCell.TYPE;
            case LOCAL -> LocalDateTimeCellFactory.TYPE;
            case ZONED -> ZonedDateTimeCellFactory.TYPE;
        };
    }

    public DataCell cell(Time time) {
        return switch (this) {
            case INTEGER -> new IntCell(whole(time).intValue());
            case LONG -> new LongCell(whole(time).longValue());
            case DOUBLE -> new DoubleCell(((Time.Numeric) time).value().doubleValue());
            case LOCAL -> LocalDateTimeCellFactory.create(((Time.Local) time).value());
            case ZONED -> ZonedDateTimeCellFactory.create(((Time.Zoned) time).value());
        };
    }

    /** Whether a cell of this type cannot hold the time as it is. */
    public boolean rounds(Time time) {
        return (this == INTEGER || this == LONG) && whole(time).compareTo(((Time.Numeric) time).value()) != 0;
    }

    private static TimeType ofNumbers(DataType type) {
        if (type.equals(IntCell.TYPE)) {
            return INTEGER;
        }
        return type.equals(LongCell.TYPE) ? LONG : DOUBLE;
    }

    private static BigDecimal whole(Time time) {
        return ((Time.Numeric) time).value().setScale(0, RoundingMode.HALF_UP);
    }
}
