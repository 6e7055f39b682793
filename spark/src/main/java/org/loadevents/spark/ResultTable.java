package org.loadevents.spark;

import static org.apache.spark.sql.functions.col;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.output.EventTable;

/**
 * The three tables of a result. One pass over the readings must give them all, and a Spark task has one output. So they
 * travel as one joint table: a meter and a struct for each, of which one is filled in every row.
 */
enum ResultTable {
    EVENTS,
    MACHINES,
    SUMMARY;

    static StructType jointSchema(CellFormat format) {
        StructType schema = new StructType().add(EventTable.METER, DataTypes.StringType);
        for (ResultTable table : values()) {
            schema = schema.add(table.title(), table.schema(format));
        }
        return schema;
    }

    /** The name of its folder in a result, and of its struct. */
    String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A row of this table as a row of the joint one. */
    Row jointRow(@Nullable String meter, Row row) {
        return RowFactory.create(
                meter, this == EVENTS ? row : null, this == MACHINES ? row : null, this == SUMMARY ? row : null);
    }

    /** This table, taken out of the joint one. */
    Dataset<Row> from(Dataset<Row> joint, CellFormat format) {
        Stream<Column> own = List.of(schema(format).fields()).stream()
                .map(field -> format.finished(col(title()).getField(field.name()), field)
                        .as(field.name()));
        return joint.where(col(title()).isNotNull())
                .select(Stream.concat(Stream.of(col(EventTable.METER)), own).toArray(Column[]::new));
    }

    private StructType schema(CellFormat format) {
        return switch (this) {
            case EVENTS -> format.schemaOf(EventTable.COLUMNS);
            case MACHINES -> format.schemaOf(MachineRow.COLUMNS);
            case SUMMARY -> SummaryRows.schema(format);
        };
    }
}
