package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A load of 500 W that switches on after row 100 and off after row 200, in tables of several shapes. */
class EventLabelerTest extends WorkflowFixture {
    private static final int ROWS = 300;

    @Test
    void rowsKeepTheirIdsAndColumnsAndGetTheirLabels() throws Exception {
        Port signal = table("time,power_w,note", i -> SimulatedFiles.time(i) + "," + watts(i) + ",n" + i);

        Node labeler = label(signal);

        assertThat(labeler.out().spec().getColumnNames())
                .containsExactly("time", "power_w", "note", "event", "phase", "state");
        assertThat(labeler.out().rowIds()).isEqualTo(signal.rowIds());
        assertThat(labeler.out().column("note")).isEqualTo(signal.column("note"));
        assertThat(labels(labeler.out(), "")).isEqualTo(expected(i -> i));
        assertThat(labeler.out(2).column("event")).containsExactly("1", "2");
        assertThat(labeler.out(2).column("state_before")).containsExactly("1", "2");
        assertThat(labeler.out(2).column("state_after")).containsExactly("2", "3");
    }

    @Test
    void newestFirstRowsStayInTheirOrder() throws Exception {
        Port signal =
                table("time,power_w", i -> (1_700_000_000_000L + 1000L * (ROWS - 1 - i)) + "," + watts(ROWS - 1 - i));

        assertThat(labels(label(signal).out(), "")).isEqualTo(expected(i -> ROWS - 1 - i));
    }

    @Test
    void tableWithoutATimeIsLabelledByPosition() throws Exception {
        assertThat(labels(label(table("power_w", i -> "" + watts(i))).out(), ""))
                .isEqualTo(expected(i -> i));
    }

    @Test
    void monthFirstDatesAreUnderstoodFromTheLastRow() throws Exception {
        LocalDateTime start = LocalDateTime.parse("2024-03-12T23:56");
        DateTimeFormatter american = DateTimeFormatter.ofPattern("MM/dd/yyyy HH:mm:ss");
        Port signal = table("time,power_w", i -> american.format(start.plusSeconds(i)) + "," + watts(i));

        assertThat(labels(label(signal).out(), "")).isEqualTo(expected(i -> i));
    }

    @Test
    void hourThatTheClockRepeatsHasItsEventsOnlyOnce() throws Exception {
        ZonedDateTime start = ZonedDateTime.parse("2024-10-27T01:59:00+02:00[Europe/Berlin]");
        Stream<String> rows =
                IntStream.range(0, 7500).mapToObj(i -> start.plusSeconds(i).toLocalDateTime() + "," + watts(i - 3600));
        Port signal = stock.read(SimulatedFiles.write(folder.resolve("power.csv"), "time,power_w", rows), "time");

        assertThat(labels(label(signal).out(), ""))
                .isEqualTo(IntStream.range(0, 7500)
                        .mapToObj(i -> labelAt(i - 3600))
                        .toList());
    }

    @Test
    void interleavedMetersAreNumberedApart() throws Exception {
        Stream<String> rows = IntStream.range(0, 2 * ROWS)
                .mapToObj(i -> (i % 2 == 0 ? "flat," : "busy,") + i / 2 + "," + (i % 2 == 0 ? 80 : watts(i / 2)));
        Port signal = stock.read(SimulatedFiles.write(folder.resolve("power.csv"), "meter,time,power_w", rows));

        assertThat(labels(label(signal).out(), ""))
                .isEqualTo(IntStream.range(0, 2 * ROWS)
                        .mapToObj(i -> labelAt(i % 2 == 0 ? 0 : i / 2))
                        .toList());
    }

    @Test
    void eachPowerColumnGetsLabelsOfItsOwn() throws Exception {
        Port labelled =
                label(table("time,L1 (W),L2 (W)", i -> i + ",80," + watts(i))).out();

        assertThat(labels(labelled, " (L1 (W))")).isEqualTo(expected(i -> 0));
        assertThat(labels(labelled, " (L2 (W))")).isEqualTo(expected(i -> i));
    }

    @Test
    void rowWithoutATimeHasNoLabelAndAColumnOfTheSameNameIsKept() throws Exception {
        Port labelled = label(table("time,power_w,event", i -> (i == 50 ? "" : i) + "," + watts(i) + ",mine"))
                .out();

        assertThat(labelled.column("event")).containsOnly("mine");
        assertThat(labelled.column("event (#1)").get(101)).isEqualTo("1");
        assertThat(labelled.column("phase").subList(49, 52)).containsExactly("steady", "", "steady");
    }

    private static int watts(int second) {
        return second > 100 && second <= 200 ? 580 : 80;
    }

    private static String labelAt(int second) {
        if (second == 101 || second == 201) {
            return second == 101 ? "1,rising," : "2,falling,";
        }
        return ",steady," + (second < 101 ? 1 : second < 201 ? 2 : 3);
    }

    private static List<String> expected(IntUnaryOperator secondOfRow) {
        return IntStream.range(0, ROWS)
                .map(secondOfRow)
                .mapToObj(EventLabelerTest::labelAt)
                .toList();
    }

    private static List<String> labels(Port table, String suffix) {
        int first = table.spec().findColumnIndex("event" + suffix);
        return table.rows().stream()
                .map(row -> String.join(",", row.subList(first, first + 3)))
                .toList();
    }

    private Port table(String header, IntFunction<String> row) throws Exception {
        return stock.read(SimulatedFiles.write(
                folder.resolve("power.csv"), header, IntStream.range(0, ROWS).mapToObj(row)));
    }

    private Node label(Port signal) throws Exception {
        return workflow.add(OurNode.EVENT_LABELER, signal, detect(signal).out()).execute();
    }
}
