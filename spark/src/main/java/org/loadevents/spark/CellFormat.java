package org.loadevents.spark;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.OutputColumn;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;

/** How the cells of a result are held: typed, with times of the kind that came in, or as the text of a CSV file. */
enum CellFormat {
    NUMERIC_TIMES,
    LOCAL_TIMES,
    /** They travel as microseconds, because the class that Spark takes for an instant depends on the session. */
    INSTANTS,
    /** Every cell as {@code detect} writes it. */
    TEXT;

    private static final String MICROS = "micros";

    StructType schemaOf(List<? extends OutputColumn<?>> columns) {
        return new StructType(columns.stream().map(this::fieldOf).toArray(StructField[]::new));
    }

    <T> Row rowOf(List<OutputColumn<T>> columns, T item, TimeAxis axis) {
        return RowFactory.create(
                columns.stream().map(column -> cellOf(column, item, axis)).toArray());
    }

    /** A field's column as the user gets it. */
    Column finished(Column column, StructField field) {
        return field.metadata().contains(MICROS) ? functions.timestamp_micros(column) : column;
    }

    private StructField fieldOf(OutputColumn<?> column) {
        Metadata metadata = this == INSTANTS && column.type() == OutputColumn.Type.TIME
                ? new MetadataBuilder().putBoolean(MICROS, true).build()
                : Metadata.empty();
        return new StructField(
                column.name(), typeOf(this == TEXT ? OutputColumn.Type.TEXT : column.type()), true, metadata);
    }

    private DataType typeOf(OutputColumn.Type type) {
        return switch (type) {
            case TEXT -> DataTypes.StringType;
            case INTEGER -> DataTypes.IntegerType;
            case NUMBER -> DataTypes.DoubleType;
            case TIME -> timeType();
        };
    }

    private DataType timeType() {
        return switch (this) {
            case NUMERIC_TIMES -> DataTypes.DoubleType;
            case LOCAL_TIMES -> DataTypes.TimestampNTZType;
            case INSTANTS -> DataTypes.LongType;
            case TEXT -> DataTypes.StringType;
        };
    }

    private <T> @Nullable Object cellOf(OutputColumn<T> column, T item, TimeAxis axis) {
        Object cell = column.cell(item, axis);
        if (cell != null && this == TEXT) {
            return column.cellText(item, axis);
        }
        return cell instanceof Time time ? typed(time) : cell;
    }

    private Object typed(Time time) {
        if (this == NUMERIC_TIMES && time instanceof Time.Numeric number) {
            return number.value().doubleValue();
        }
        if (this == LOCAL_TIMES && time instanceof Time.Local local) {
            return local.value();
        }
        if (this == INSTANTS && time instanceof Time.Zoned zoned) {
            return Micros.of(zoned.value());
        }
        throw new InputException(Message.of(
                "Its times, such as %s, are of another kind than those of the fleet's first rows, and a column holds"
                        + " one kind. Run such meters apart, or write CSV.",
                time.text()));
    }
}
