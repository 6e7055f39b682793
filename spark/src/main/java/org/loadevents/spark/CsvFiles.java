package org.loadevents.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.ReadOptions;

/**
 * Splits CSV files into cells of text with Spark's reader, which can share one large file among tasks. That reader takes
 * columns by position, so files are grouped by their header, and the groups are joined by name.
 */
final class CsvFiles {
    private static final String UNSPLIT_LINE = "_line_of_another_length";
    private static final String SEPARATOR = "separator";
    private static final int LONGEST_HEADER = 65_536;
    private static final int ROWS_SAMPLED = 100;
    private static final String HEADER_FIRST = "A fleet's CSV files must have their header in the first line.";

    private record Header(char separator, List<String> names) {}

    private CsvFiles() {}

    /** @param load gives the rows of some files, from a reader that is set up for them */
    static Dataset<Row> read(
            SparkSession spark,
            List<Path> files,
            ReadOptions options,
            BiFunction<DataFrameReader, List<Path>, Dataset<Row>> load) {
        if (options.headerLine() != null && options.headerLine() != 1) {
            throw new InputException(Message.of(HEADER_FIRST));
        }
        String encoding = Objects.requireNonNullElse(options.encoding(), StandardCharsets.UTF_8)
                .name();
        List<String> lines = firstLines(spark, files, encoding);
        Map<Header, List<Path>> groups = new LinkedHashMap<>();
        for (int i = 0; i < files.size(); i++) {
            groups.computeIfAbsent(headerOf(lines.get(i), options), header -> new ArrayList<>())
                    .add(files.get(i));
        }
        requireSameColumns(groups);
        return groups.entrySet().stream()
                .map(group ->
                        cells(load.apply(readerOf(spark, group.getKey(), encoding), group.getValue()), group.getKey()))
                .reduce((some, more) -> some.unionByName(more, true))
                .orElseThrow();
    }

    /** That of the first file that some rows were read from; a comma for rows from elsewhere. */
    static char separatorOf(Dataset<Row> readings) {
        return (char) Stream.of(readings.schema().fields())
                .filter(field -> field.name().equals(FleetColumns.DAMAGED)
                        && field.metadata().contains(SEPARATOR))
                .mapToLong(field -> field.metadata().getLong(SEPARATOR))
                .findFirst()
                .orElse(',');
    }

    /** Why the columns of some files do not fit, with the likely cause if the first line is too short for a header. */
    static InputException explained(InputException unfit, Dataset<Row> readings) {
        // Whole rows, because Spark does not notice surplus cells when it reads only some columns.
        List<Row> rows = readings.takeAsList(ROWS_SAMPLED);
        boolean isShort = readings.drop(FleetColumns.DAMAGED, FileReadings.FILE).columns().length < 2
                || rows.stream()
                                .filter(row -> row.getBoolean(row.fieldIndex(FleetColumns.DAMAGED)))
                                .count()
                        > rows.size() / 2;
        return isShort
                ? new InputException(Message.of(
                        "%s The first line here has too few cells to be one. Remove any lines above the header.",
                        HEADER_FIRST))
                : unfit;
    }

    private static DataFrameReader readerOf(SparkSession spark, Header header, String encoding) {
        StructType schema = new StructType();
        for (String name : header.names()) {
            schema = schema.add(name, DataTypes.StringType);
        }
        return spark.read()
                .format("csv")
                .schema(schema.add(UNSPLIT_LINE, DataTypes.StringType))
                .option("columnNameOfCorruptRecord", UNSPLIT_LINE)
                .option("header", true)
                .option("sep", String.valueOf(header.separator()))
                .option("escape", "\"")
                .option("encoding", encoding);
    }

    /** In a line with too many cells no reading can be told, so it is marked for its meter to report. */
    private static Dataset<Row> cells(Dataset<Row> rows, Header header) {
        Column line = col(UNSPLIT_LINE);
        Column last = col('`' + header.names().get(header.names().size() - 1).replace("`", "``") + '`');
        Column tooLong = last.isNotNull().and(not(line.endsWith(String.valueOf(header.separator()))));
        return rows.withColumn(FleetColumns.DAMAGED, when(line.isNull(), false).otherwise(tooLong))
                .withMetadata(
                        FleetColumns.DAMAGED,
                        new MetadataBuilder()
                                .putLong(SEPARATOR, header.separator())
                                .build())
                .drop(UNSPLIT_LINE);
    }

    /** A file may lack a column, such as reactive power. One that calls it something else would make a second meter. */
    private static void requireSameColumns(Map<Header, List<Path>> groups) {
        Map.Entry<Header, List<Path>> fullest = groups.entrySet().stream()
                .max(Comparator.comparingInt(group -> group.getKey().names().size()))
                .orElseThrow();
        groups.forEach((header, files) -> {
            if (!fullest.getKey().names().containsAll(header.names())) {
                throw new InputException(Message.of(
                        "%s has the columns %s, but %s has %s. Give all files the same names, or run them apart.",
                        InputFiles.nameOf(files.get(0)),
                        Message.names(header.names()),
                        InputFiles.nameOf(fullest.getValue().get(0)),
                        Message.names(fullest.getKey().names())));
            }
        });
    }

    private static Header headerOf(String line, ReadOptions options) {
        char separator = Objects.requireNonNullElseGet(
                options.separator(),
                () -> Stream.of('\t', ';', '|', ',')
                        .max(Comparator.comparingInt(
                                candidate -> cellsOf(line, candidate).size()))
                        .orElseThrow());
        List<String> names = new ArrayList<>();
        for (String cell : cellsOf(line, separator)) {
            names.add(cell.isBlank() ? "column " + (names.size() + 1) : cell.strip());
        }
        return new Header(separator, names);
    }

    private static List<String> cellsOf(String line, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(line)
                .stream()
                .findFirst()
                .map(record -> record.getFields())
                .orElse(List.of(""));
    }

    /** The executors read them, since there may be a million. */
    private static List<String> firstLines(SparkSession spark, List<Path> files, String encoding) {
        SerializableConfiguration hadoop =
                new SerializableConfiguration(spark.sparkContext().hadoopConfiguration());
        return JavaSparkContext.fromSparkContext(spark.sparkContext())
                .parallelize(files.stream().map(Path::toUri).toList())
                .map(uri -> firstLine(new Path(uri), hadoop.value(), encoding))
                .collect();
    }

    private static String firstLine(Path file, Configuration hadoop, String encoding) {
        CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(file);
        try (InputStream raw = file.getFileSystem(hadoop).open(file);
                InputStream in = codec == null ? raw : codec.createInputStream(raw)) {
            return new String(in.readNBytes(LONGEST_HEADER), Charset.forName(encoding))
                    .replace("\ufeff", "")
                    .lines()
                    .filter(line -> !line.isBlank())
                    .findFirst()
                    .orElse("");
        } catch (IOException e) {
            throw new InputException(
                    Message.of("%s cannot be read: %s", InputFiles.nameOf(file), String.valueOf(e.getMessage())));
        }
    }
}
