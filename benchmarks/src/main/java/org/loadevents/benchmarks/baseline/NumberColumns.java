package org.loadevents.benchmarks.baseline;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** A gzipped CSV file of numbers, exactly as written. What a detector is scored against must not pass our cleaning. */
final class NumberColumns {
    private final Path file;
    private final List<String> names;
    private final List<double[]> columns;

    NumberColumns(Path file) {
        this.file = file;
        try (InputStream bytes = Files.newInputStream(file);
                BufferedReader lines =
                        new BufferedReader(new InputStreamReader(new GZIPInputStream(bytes), StandardCharsets.UTF_8))) {
            names = List.of(String.valueOf(lines.readLine()).split(",", -1));
            List<DoubleStream.Builder> values =
                    Stream.generate(DoubleStream::builder).limit(names.size()).toList();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] cells = line.split(",", -1);
                if (cells.length != names.size()) {
                    throw new IOException("a row has " + cells.length + " cells");
                }
                for (int i = 0; i < cells.length; i++) {
                    values.get(i).add(Double.parseDouble(cells[i]));
                }
            }
            columns = values.stream().map(column -> column.build().toArray()).toList();
        } catch (IOException | NumberFormatException e) {
            throw new InputException(
                    Message.of("%s must be a gzipped CSV file with a header and a number in every cell.", file));
        }
    }

    double[] named(String name) {
        if (!names.contains(name)) {
            throw new InputException(Message.of("%s needs a column \"%s\".", file, name));
        }
        return columns.get(names.indexOf(name));
    }
}
