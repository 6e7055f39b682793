package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** A table whose cells are text as people write it, or of an unusual type, has the events of the plain table. */
class TextTablesTest extends WorkflowFixture {
    private static final Recording HOURS = Household.seeded(3).seconds(3 * 3600);

    private Port plain;

    @BeforeEach
    void detectInThePlainTable() throws Exception {
        Path file = write("plain", "time,power_w", i -> SimulatedFiles.time(i) + "," + watts(i));
        plain = detect(stock.read(file, "time")).out();
        assertThat(plain.rows()).hasSizeGreaterThan(10);
    }

    @Test
    void thousandsAreSeparatedByCommas() throws Exception {
        assertPlainEvents("time,power_w", i -> SimulatedFiles.time(i) + String.format(Locale.US, ",\"%,d\"", watts(i)));
    }

    @Test
    void eachReadingCarriesItsUnit() throws Exception {
        assertPlainEvents("time,mains", i -> SimulatedFiles.time(i) + "," + BigDecimal.valueOf(watts(i), 3) + " kW");
    }

    @Test
    void dateAndTimeAreInTwoColumns() throws Exception {
        assertPlainEvents("Date,Time,power_w", i -> SimulatedFiles.time(i).replace('T', ',') + "," + watts(i));
    }

    @Test
    void timeColumnHasAnyName() throws Exception {
        assertPlainEvents("abgelesen,power_w", i -> SimulatedFiles.time(i) + "," + watts(i));
    }

    @Test
    void twoPowerColumnsBesideOneReactiveColumnAreTwoMeters() throws Exception {
        Path file = twoPowerColumns();

        Port events = detect(stock.read(file, "time")).out();

        assertThat(events.column("meter")).containsOnly("Power (W)", "Power (kW)");
        CommandLine.run("detect", file).assertPrints(events);
    }

    @Test
    void oneReactiveColumnIsNotTakenForTwoMetersEvenIfChosen() throws Exception {
        Node detector = workflow.add(OurNode.DETECTOR, stock.read(twoPowerColumns(), "time"))
                .set("signal/reactiveColumn", "Power (var)");

        assertThat(detector.tryToExecute()).isFalse();
        assertThat(detector.message()).contains("cannot serve 2 meters", "\"Power column\"");
    }

    @Test
    void durationIsSecondsFromTheStart() throws Exception {
        Path file = write("elapsed", "time,power_w", i -> Duration.ofSeconds(i) + "," + watts(i));
        Port signal = stock.toDuration(stock.read(file), "time").execute().out();
        assertThat(signal.typedColumns()).startsWith("time:DurationCell");

        CommandLine.run("detect", write("seconds", "time,power_w", i -> i + "," + watts(i)))
                .assertPrints(detect(signal).out());
    }

    /** The names of all three say that they measure the same thing. */
    private Path twoPowerColumns() throws Exception {
        return write(
                "two",
                "time,Power (kW),Power (W),Power (var)",
                i -> SimulatedFiles.time(i) + "," + watts(i) / 2000.0 + "," + SimulatedFiles.reading(HOURS, i));
    }

    private void assertPlainEvents(String header, IntFunction<String> row) throws Exception {
        Path file = write("text", header, row);
        Port signal = stock.read(file);

        Node detector = detect(signal);

        assertThat(detector.out().rows()).isEqualTo(plain.rows());
        assertThat(workflow.chainedEvents(signal).rows()).isEqualTo(plain.rows());
        CommandLine.run("detect", file).assertPrints(detector.out());
    }

    private Path write(String name, String header, IntFunction<String> row) throws Exception {
        return SimulatedFiles.write(
                folder.resolve(name + ".csv"),
                header,
                SimulatedFiles.samples(HOURS).mapToObj(row));
    }

    private static long watts(int sample) {
        return Math.round(HOURS.watts()[sample]);
    }
}
