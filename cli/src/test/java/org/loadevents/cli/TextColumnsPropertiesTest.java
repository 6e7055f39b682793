package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.cells.TextRow;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.reading.RawRecording;
import org.loadevents.tables.reading.ReadOptions;

/** A table of text columns, as a KNIME node hands it over, is read as a file with the same cells is. */
class TextColumnsPropertiesTest extends Folder {
    private static final int ROWS = 400;
    private static final List<String> TIME_NAMES = List.of("time", "Zeitstempel", "when", "Column0");

    /** A bar parts the cells of a time that has two columns. */
    private static final List<String> TIME_PATTERNS = List.of(
            "yyyy-MM-dd HH:mm:ss",
            "yyyy-MM-dd'T'HH:mm:ssxxx",
            "dd.MM.yyyy HH:mm:ss",
            "M/d/yyyy h:mm:ss a",
            "yyyy-MM-dd|HH:mm:ss",
            "dd.MM.yyyy|HH:mm:ss");

    private static final List<IntFunction<String>> NUMBERS = List.of(
            watts -> String.format(Locale.US, "%,d", watts),
            watts -> String.format(Locale.US, "%.3f kW", watts / 1000.0),
            watts -> String.format(Locale.GERMANY, "%,.1f", (double) watts),
            watts -> watts + " W");

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sameCellsGiveTheSameSignal(int seed) {
        Random random = new Random(seed * 7919L);
        String pattern = TIME_PATTERNS.get(seed % TIME_PATTERNS.size());
        IntFunction<String> number = NUMBERS.get(random.nextInt(NUMBERS.size()));
        List<String> names = pattern.contains("|")
                ? List.of("Date", "Time", "power")
                : List.of(TIME_NAMES.get(random.nextInt(TIME_NAMES.size())), "power");
        OffsetDateTime start = OffsetDateTime.of(
                2024,
                5,
                13 + random.nextInt(15),
                random.nextInt(24),
                57,
                0,
                0,
                ZoneOffset.ofHours(random.nextInt(-8, 9)));
        int[] watts = random.ints(ROWS, 100, 3000).toArray();
        List<List<String>> cells = IntStream.range(0, ROWS)
                .mapToObj(row -> start.plusSeconds(row).format(DateTimeFormatter.ofPattern(pattern, Locale.US)) + "|"
                        + number.apply(watts[row]))
                .map(row -> List.of(row.split("\\|")))
                .toList();

        Signal ofFile = read(csv(names, cells)).meters().get(0).signal();
        Signal ofTable = readAsTextColumns(names, cells);

        for (Signal signal : List.of(ofFile, ofTable)) {
            assertThat(IntStream.range(0, signal.size())
                            .map(i -> (int) Math.round(signal.p(i)))
                            .toArray())
                    .isEqualTo(watts);
        }
        assertThat(IntStream.range(0, ROWS)).allMatch(i -> ofTable.timeMicros(i) == ofFile.timeMicros(i));
    }

    private static String csv(List<String> names, List<List<String>> cells) {
        return Stream.concat(Stream.of(names), cells.stream())
                .map(row -> '"' + String.join("\",\"", row) + "\"\n")
                .collect(Collectors.joining());
    }

    private static Signal readAsTextColumns(List<String> names, List<List<String>> cells) {
        List<Column> columns =
                names.stream().map(name -> new Column(name, Column.Type.TEXT)).toList();
        List<Row> rows = IntStream.range(0, ROWS)
                .mapToObj(i -> TextRow.of(i + 1, cells.get(i)))
                .toList();
        Iterator<Row> rest = rows.iterator();
        try (RawRecording recording = new RawRecording(ReadOptions.GUESSED)) {
            recording.add(
                    "",
                    new CellTable(
                            CellTable.Head.of(columns, rows),
                            ReadOptions.GUESSED.spelling(','),
                            () -> rest.hasNext() ? rest.next() : null,
                            new SkippedRows()),
                    Work.quiet());
            return recording.meters().get(0).clean(Work.quiet()).signal();
        }
    }
}
