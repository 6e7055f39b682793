package org.loadevents.spark;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.loadevents.tables.columns.Column.Type;

/** What Spark's types mean to the rest of the project, and the one form in which each travels through the shuffle. */
enum CellKind {
    NUMBER(Type.NUMBER),
    INSTANT(Type.ZONED_TIME),
    LOCAL_TIME(Type.LOCAL_TIME),
    TEXT(Type.TEXT),
    OTHER(Type.OTHER);

    private final Type type;

    CellKind(Type type) {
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

    Type type() {
        return type;
    }

    /** A double, microseconds, a string or nothing. */
    Column carried(Column column) {
        return switch (this) {
            case NUMBER -> column.cast(DataTypes.DoubleType);
            case INSTANT, LOCAL_TIME -> column;
            case TEXT -> column.cast(DataTypes.StringType);
            case OTHER -> org.apache.spark.sql.functions.lit(null).cast(DataTypes.StringType);
        };
    }
}
