package org.loadevents.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.loadevents.cli.FleetCommand;
import org.loadevents.cli.FleetCommand.Format;
import org.loadevents.cli.FleetCommand.Request;
import org.loadevents.io.SpreadsheetText;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.output.EventTable;

/** {@code load-events fleet}, for the launcher and for {@code spark-submit}: files in, a folder of three tables out. */
public final class FleetJob {
    private static final String COMMAND = "fleet";

    private FleetJob() {}

    /** Takes the arguments of {@code load-events fleet}, with or without that word. */
    public static void main(String[] arguments) {
        JobSession.silenceEmbeddedLog();
        List<String> words = new ArrayList<>(List.of(arguments));
        if (words.indexOf(COMMAND) != 0) {
            words.add(0, COMMAND);
        }
        int exitCode = FleetCommand.run(FleetJob::runInOwnSession, words.toArray(String[]::new));
        // YARN takes a call of exit for a failure, whatever its code.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    private static int runInOwnSession(Request request, Consumer<String> say) {
        // A wrong option is reported before Spark takes its seconds to start.
        FleetOptions.of(request.options());
        SparkSession spark = JobSession.start(request.threads());
        try {
            return run(spark, request, say);
        } finally {
            spark.stop();
        }
    }

    /** Gives the exit code, or throws an {@link InputException}. */
    static int run(SparkSession spark, Request request, Consumer<String> say) {
        try {
            detect(spark, request, say);
            return 0;
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            return JobFailure.report(e, say);
        }
    }

    private static void detect(SparkSession spark, Request request, Consumer<String> say) throws IOException {
        Configuration hadoop = spark.sparkContext().hadoopConfiguration();
        FleetOptions options = FleetOptions.of(request.options());
        InputFiles files = InputFiles.in(request.inputs(), hadoop);
        try (OutputFolder output = new OutputFolder(request.output(), request.overwrite(), files.roots(), hadoop)) {
            say.accept("Files:   " + files.description());
            files.warnings().forEach(warning -> say.accept("Warning: " + warning));
            Dataset<Row> readings = FileReadings.of(files, spark, options.reading());
            FleetColumns columns = columnsOf(readings, files, options);
            say.accept("Columns: " + columns.description());
            boolean csv = request.format() == Format.CSV;
            try (Fleet fleet = Fleet.detect(readings, columns, csv ? CellFormat.TEXT : columns.typedFormat())) {
                Totals totals = Totals.of(fleet.summary());
                totals.requireSomeMeter();
                for (ResultTable table : ResultTable.values()) {
                    write(fleet.table(table), csv, output.draftOf(table));
                }
                output.publish();
                totals.lines().forEach(say);
            }
        }
    }

    private static FleetColumns columnsOf(Dataset<Row> readings, InputFiles files, FleetOptions options) {
        try {
            return FleetColumns.of(readings, options);
        } catch (InputException e) {
            throw files.areParquet() ? e : CsvFiles.explained(e, readings);
        }
    }

    private static void write(Dataset<Row> table, boolean csv, String folder) {
        if (!csv) {
            table.write().parquet(folder);
            return;
        }
        UDF1<String, String> asText = name -> name == null ? "" : SpreadsheetText.of(name);
        table.withColumn(
                        EventTable.METER,
                        functions.udf(asText, DataTypes.StringType).apply(table.col(EventTable.METER)))
                .write()
                .option("header", true)
                .option("escape", "\"")
                .option("emptyValue", "")
                .csv(folder);
    }
}
