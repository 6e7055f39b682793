package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.knimetests.inside.SimulatedFiles.HEADER;
import static org.loadevents.knimetests.inside.SimulatedFiles.TIME;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** The same three hours, in each shape that a table can give them, have the same events. */
class SignalTablesTest extends WorkflowFixture {
    private static final Recording HOURS = Household.seeded(3).seconds(3 * 3600);
    private static final LocalDateTime START = LocalDateTime.parse(SimulatedFiles.time(0));

    /** The events of the table with local date-times in their order. */
    private Port plain;

    @BeforeEach
    void detectInThePlainTable() throws Exception {
        plain = detect(stock.read(write(HEADER, rows(SimulatedFiles::time)), TIME))
                .out();
        assertThat(plain.rows()).hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource({"1719792000, 1, IntCell", "1719792000000, 1000, LongCell", "0.5, 1, DoubleCell"})
    void numericTimeComesOutInItsTypeAndUnit(String first, long perSecond, String type) throws Exception {
        IntFunction<String> time = second -> new BigDecimal(first)
                .add(BigDecimal.valueOf(second * perSecond))
                .toString();
        Port events = eventsBothWays(stock.read(write(HEADER, rows(time))));

        assertThat(events.typedColumns()).startsWith("start:" + type, "end:" + type);
        assertThat(events.column("start")).isEqualTo(startsAs(time));
    }

    @Test
    void withoutATimeColumnEventsAreRowNumbers() throws Exception {
        Stream<String> rows = SimulatedFiles.samples(HOURS).mapToObj(i -> SimulatedFiles.reading(HOURS, i));
        Port events = eventsBothWays(stock.read(write("power_w,reactive_var", rows)));

        assertThat(events.column("start")).isEqualTo(startsAs(String::valueOf));
    }

    @Test
    void zonedTimeKeepsItsZoneThroughAChangeOfTheClock() throws Exception {
        IntFunction<String> time = second -> inNewYork(second).toString();
        Node zoned = stock.toZonedDateTime(stock.read(write(HEADER, rows(time))), TIME);
        Port events = eventsBothWays(zoned.execute().out());

        assertThat(events.typedColumns()).startsWith("start:ZonedDateTimeCell");
        assertThat(events.column("start")).isEqualTo(startsAs(time));
    }

    @Test
    void textWithAnOffsetComesOutAsWhatTheClockShowed() throws Exception {
        Port events = eventsBothWays(stock.read(write(
                HEADER, rows(second -> inNewYork(second).toOffsetDateTime().toString()))));

        assertThat(events.column("start"))
                .isEqualTo(
                        startsAs(second -> inNewYork(second).toLocalDateTime().toString()));
    }

    @Test
    void localTimeWithARepeatedHourGivesTheSameEvents() throws Exception {
        IntFunction<String> time = second -> inNewYork(second).toLocalDateTime().toString();
        Port events = eventsBothWays(stock.read(write(HEADER, rows(time)), TIME));

        assertThat(events.column("start")).isEqualTo(startsAs(time));
    }

    @Test
    void shuffledRowsGiveTheSameEvents() throws Exception {
        List<String> rows = new ArrayList<>(rows(SimulatedFiles::time).toList());
        Collections.shuffle(rows, new Random(1));

        assertThat(eventsBothWays(stock.read(write(HEADER, rows.stream()), TIME))
                        .rows())
                .isEqualTo(plain.rows());
    }

    @Test
    void interleavedMetersAreEachTreatedAlone() throws Exception {
        Stream<String> rows = SimulatedFiles.samples(HOURS)
                .boxed()
                .flatMap(i -> Stream.of(
                        "idle," + SimulatedFiles.time(i) + ",60,0",
                        "home," + SimulatedFiles.time(i) + "," + SimulatedFiles.reading(HOURS, i)));
        Port events = workflow.chainedEvents(stock.read(write("meter," + HEADER, rows), TIME));

        assertThat(events.column("meter")).containsOnly("home");
        assertThat(events.rows()).map(row -> row.subList(1, row.size())).isEqualTo(plain.rows());
    }

    @Test
    void missingPowerIsAGapThatNoEventCrosses() throws Exception {
        // The power after the gap is 500 W higher, which must not count as a switching.
        Stream<String> rows = SimulatedFiles.samples(HOURS)
                .mapToObj(i ->
                        SimulatedFiles.time(i) + "," + (i < 3000 ? "100" : i < 4000 ? "" : i < 5000 ? "600" : "100"));
        Node detector = detect(stock.read(write(TIME + ",power_w", rows), TIME));

        assertThat(detector.out().column("delta_p")).containsExactly("-500.0");
        assertThat(detector.out().column("delta_q")).containsExactly("");
        assertThat(detector.out(2).number("missing_values")).isEqualTo(1000);
        assertThat(detector.out(2).number("gaps")).isEqualTo(1);
    }

    @Test
    void steadyPowerGivesEveryNodeATableWithNoEvents() throws Exception {
        Stream<String> rows = SimulatedFiles.samples(HOURS).mapToObj(i -> SimulatedFiles.time(i) + ",100,0");
        Port signal = stock.read(write(HEADER, rows), TIME);
        workflow.addEveryNode(signal, plain);
        workflow.execute();

        assertThat(workflow.find(OurNode.POST_PROCESSOR).out().rows()).isEmpty();
        assertThat(workflow.find(OurNode.SCORER).out().number("recall")).isZero();
        assertThat(workflow.find(OurNode.APPLIANCE_RUNS).out().rows()).isEmpty();
    }

    @Test
    void wordAmongThePowerIsMissingWithAWarning() throws Exception {
        Node detector = detect(withALastReadingOf("n/a"));

        assertThat(detector.out().rows()).isEqualTo(plain.rows());
        assertThat(detector.message()).contains("\"power_w\"", "1 missing value");
    }

    /** The CSV Reader makes every column of such a file text. */
    @Test
    void fileWithOnlyAHeaderGivesNoEventsAndSaysWhy() throws Exception {
        Node detector = detect(stock.read(write(HEADER, Stream.empty())));

        assertThat(detector.out().rows()).isEmpty();
        assertThat(detector.message()).contains("no rows");
    }

    private Port withALastReadingOf(String power) throws Exception {
        String last = SimulatedFiles.time(HOURS.watts().length) + "," + power + ",0";
        return stock.read(write(HEADER, Stream.concat(rows(SimulatedFiles::time), Stream.of(last))), TIME);
    }

    /** The events of the detector, which the chain of stages gives too, and which measure what the plain ones do. */
    private Port eventsBothWays(Port signal) throws Exception {
        Port events = detect(signal).out();
        assertThat(workflow.chainedEvents(signal).rows()).isEqualTo(events.rows());
        assertThat(events.column("delta_p")).isEqualTo(plain.column("delta_p"));
        assertThat(events.column("duration_s")).isEqualTo(plain.column("duration_s"));
        return events;
    }

    private List<String> startsAs(IntFunction<String> time) {
        return plain.column("start").stream()
                .map(start -> time.apply((int)
                        Duration.between(START, LocalDateTime.parse(start)).toSeconds()))
                .toList();
    }

    /** Summer time ends after an hour and a half. As in the plain table, all lies within one day of UTC. */
    private static ZonedDateTime inNewYork(int second) {
        return ZonedDateTime.parse("2024-11-03T00:30-04:00[America/New_York]").plusSeconds(second);
    }

    private static Stream<String> rows(IntFunction<String> time) {
        return SimulatedFiles.samples(HOURS).mapToObj(i -> time.apply(i) + "," + SimulatedFiles.reading(HOURS, i));
    }

    private Path write(String header, Stream<String> rows) throws Exception {
        return SimulatedFiles.write(Files.createTempFile(folder, "power", ".csv"), header, rows);
    }
}
