package org.loadevents.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.reading.ReadOptions;

/** Files as one DataFrame, with the meter that a file's name or a folder such as {@code meter=17} stands for. */
final class FileReadings {
    /** As the meter column, it means that each file is named for its meter. */
    static final String FILE = "file";

    private FileReadings() {}

    static Dataset<Row> of(InputFiles files, SparkSession spark, ReadOptions options) {
        List<String> meter = options.all(InputOption.METER);
        boolean byFile = meter.equals(List.of(FILE));
        Dataset<Row> readings = files.areParquet()
                ? load(spark.read().format("parquet").option("mergeSchema", true), files.paths(), byFile)
                : CsvFiles.read(spark, files.paths(), options, (reader, paths) -> load(reader, paths, byFile));
        // Folders such as "day=2026-01-31" only say where a row is kept, and would be mistaken for its time.
        List<String> unused = new ArrayList<>(folderKeys(files.paths().get(0)));
        unused.removeIf(key -> meter.isEmpty() ? FleetColumns.namesMeters(key) : meter.contains(key));
        return readings.drop(unused.toArray(String[]::new));
    }

    private static Dataset<Row> load(DataFrameReader reader, List<Path> paths, boolean byFile) {
        Path base = paths.get(0).getParent();
        while (base.getName().contains("=")) {
            base = base.getParent();
        }
        Dataset<Row> rows = (folderKeys(paths.get(0)).isEmpty()
                        ? reader.option("recursiveFileLookup", true)
                        : reader.option("basePath", base.toString()))
                .load(paths.stream().map(FileReadings::literal).toArray(String[]::new));
        return byFile && !List.of(rows.columns()).contains(FILE)
                ? rows.withColumn(FILE, regexp_replace(col("_metadata.file_name"), "\\.[^.]*(\\.gz|\\.bz2)?$", ""))
                : rows;
    }

    private static List<String> folderKeys(Path file) {
        return Stream.iterate(file.getParent(), folder -> folder.getName().contains("="), Path::getParent)
                .map(folder -> folder.getName().substring(0, folder.getName().indexOf('=')))
                .toList();
    }

    /** Spark takes every path for a pattern. */
    private static String literal(Path path) {
        return path.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
    }
}
