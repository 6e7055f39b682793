package org.loadevents.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.loadevents.cli.Main;

/** Tables as lines of CSV with the header first, from a fleet's result and from the commands for one recording. */
final class CsvLines {
    private CsvLines() {}

    /** The header once, then the rows of all parts, sorted. */
    static List<String> ofParts(Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> parts = Files.list(folder)) {
            for (Path part :
                    parts.filter(file -> file.toString().endsWith(".csv")).toList()) {
                lines.addAll(Files.readAllLines(part).stream()
                        .skip(lines.isEmpty() ? 0 : 1)
                        .toList());
            }
        }
        return sorted(lines);
    }

    /**
     * What a command prints for each meter alone, with the meter's name in front.
     *
     * @param files each named for its meter, with ".csv"
     */
    static List<String> ofEachAlone(List<Path> files, String... command) {
        List<String> lines = new ArrayList<>();
        for (Path file : files) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            String[] arguments = Stream.concat(Stream.of(command), Stream.of(file.toString()))
                    .toArray(String[]::new);
            if (Main.run(out, new PrintStream(err, true, UTF_8), arguments) != 0) {
                throw new IllegalStateException(err.toString(UTF_8));
            }
            List<String> own = out.toString(UTF_8).lines().toList();
            if (lines.isEmpty()) {
                lines.add("meter," + own.get(0));
            }
            String meter = file.getFileName().toString().replace(".csv", "");
            own.stream().skip(1).forEach(line -> lines.add(meter + "," + line));
        }
        return sorted(lines);
    }

    /** The machines without their second and third column. */
    static List<String> withoutPeriod(List<String> lines) {
        return sorted(lines.stream()
                .map(line -> line.replaceFirst(",[^,]*,[^,]*", ""))
                .toList());
    }

    private static List<String> sorted(List<String> lines) {
        return Stream.concat(lines.stream().limit(1), lines.stream().skip(1).sorted())
                .toList();
    }
}
