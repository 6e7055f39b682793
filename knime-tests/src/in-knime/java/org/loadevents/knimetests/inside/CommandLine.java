package org.loadevents.knimetests.inside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.stream.Stream;
import org.loadevents.cli.Main;

/** What the command line prints, to compare a node's table with. */
record CommandLine(String output) {
    /** The command line prints three decimal places. */
    private static final double PRINTED = 0.000501;

    static CommandLine run(Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(out, new PrintStream(err, true, UTF_8), words);
        assertThat(status).as(() -> err.toString(UTF_8)).isZero();
        return new CommandLine(out.toString(UTF_8));
    }

    static boolean refuses(Object... arguments) {
        var unread = new ByteArrayOutputStream();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        return Main.run(unread, new PrintStream(unread, true, UTF_8), words) != 0;
    }

    /** Fails unless the output is this table, which has rows: the same columns, and cell by cell the same values. */
    void assertPrints(Port table) {
        assertThat(table.rows()).as("the rows of %s", table).isNotEmpty();
        assertPrintsEvenIfEmpty(table);
    }

    void assertPrintsEvenIfEmpty(Port table) {
        List<List<String>> printed = output.lines().map(CommandLine::cellsOf).toList();
        List<List<String>> rows = table.rows();
        assertThat(table.spec().getColumnNames()).containsExactlyElementsOf(printed.get(0));
        assertThat(rows).as("the rows of %s", table).hasSize(printed.size() - 1);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(rows.get(i))
                    .as("row %d of %s", i, table)
                    .usingElementComparator((cell, other) -> same(cell, other) ? 0 : 1)
                    .isEqualTo(printed.get(i + 1));
        }
    }

    /** Fails unless the output of {@code score} is the precision, recall and F1 in a row of the scorer's. */
    void assertScores(Port score, int row) {
        List<Double> printed = output.lines()
                .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' '))))
                .toList();
        assertThat(Stream.of("precision", "recall", "f1")
                        .map(column -> Double.valueOf(score.column(column).get(row))))
                .usingElementComparator((figure, other) -> Math.abs(figure - other) < PRINTED / 10 ? 0 : 1)
                .isEqualTo(printed);
    }

    /** A comma parts two cells if an even number of quotes follows it. */
    private static List<String> cellsOf(String line) {
        return Stream.of(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                .map(cell -> cell.replaceAll("^\"|\"$", "").replace("\"\"", "\""))
                .toList();
    }

    private static boolean same(String cell, String other) {
        if (isNumber(cell) && isNumber(other)) {
            return Math.abs(Double.parseDouble(cell) - Double.parseDouble(other)) < PRINTED;
        }
        return isTime(cell) && isTime(other) ? time(cell).equals(time(other)) : cell.equals(other);
    }

    private static boolean isNumber(String cell) {
        return cell.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?");
    }

    private static boolean isTime(String cell) {
        return cell.matches("\\d{4}-\\d\\d-\\d\\dT.*");
    }

    private static TemporalAccessor time(String cell) {
        return DateTimeFormatter.ISO_DATE_TIME.parseBest(cell, OffsetDateTime::from, LocalDateTime::from);
    }
}
