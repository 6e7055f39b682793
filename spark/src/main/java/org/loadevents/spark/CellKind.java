package org.loadevents.spark;

import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.loadevents.tables.columns.Column;

/** What Spark's types mean to the rest of the project, and the one form in which each travels through the shuffle. */
enum CellKind {
    NUMBER(Column.Type.NUMBER),
    INSTANT(Column.Type.ZONED_TIME),
    LOCAL_TIME(Column.Type.LOCAL_TIME),
    TEXT(Column.Type.TEXT),
    OTHER(Column.Type.OTHER);

    private final Column.Type type;

    CellKind(Column.Type type) {
        this.type = type;
    }

    static CellKind of(DataType type) {
        if (type instanceof NumericType) {
            return NUMBER;
        }
        if (type.equals(DataTypes.TimestampType)) {
            return INSTANT;
        }
        if (type.equals(DataTypes.TimestampNTZType)) {
            return LOCAL_TIME;
        }
        return type instanceof StringType || type.equals(DataTypes.DateType) ? TEXT : OTHER;
    }

    Column.Type type() {
        return type;
    }

    boolean isTimestamp() {
        return this == INSTANT || this == LOCAL_TIME;
    }

    /** A double, microseconds, a string or nothing. */
    org.apache.spark.sql.Column carried(org.apache.spark.sql.Column column) {
        return switch (this) {
            case NUMBER -> column.cast(DataTypes.DoubleType);
            case INSTANT, LOCAL_TIME -> column;
            case TEXT -> column.cast(DataTypes.StringType);
            case OTHER -> org.apache.spark.sql.functions.lit(null).cast(DataTypes.StringType);
        };
    }
}
