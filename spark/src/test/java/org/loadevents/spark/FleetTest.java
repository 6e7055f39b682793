package org.loadevents.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.cli.FleetCommand.Format;
import org.loadevents.cli.FleetCommand.Request;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** A small fleet on an embedded Spark. */
class FleetTest {
    private static final int SECONDS = 4 * 3600;
    private static final String HEADER = "time,power,reactive";

    private static SparkSession spark;

    @TempDir
    Path folder;

    private final List<String> said = new ArrayList<>();

    @BeforeAll
    static void start() {
        spark = JobSession.start(2);
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void shuffledFilesGiveEachMetersOwnResultAndABrokenMeterStopsNoOther() throws IOException {
        List<String> rows = new ArrayList<>(List.of("broken,2024-07-01T00:00:00Z,about 5,0"));
        List<Path> alone = new ArrayList<>();
        for (int meter = 0; meter < 3; meter++) {
            String name = SimulatedFleet.name(meter);
            List<String> own = linesOf(meter);
            alone.add(write(name + ".csv", HEADER, own));
            own.forEach(line -> rows.add(name + "," + line));
        }
        Collections.shuffle(rows, new Random(1));
        write("in/a.csv", "meter," + HEADER, rows.subList(0, 9000));
        write("in/more/b.csv", "meter," + HEADER, rows.subList(9000, rows.size()));

        assertThat(fleet(false)).as(said.toString()).isZero();

        assertThat(table("events")).hasSizeGreaterThan(20).isEqualTo(CsvLines.ofEachAlone(alone, "detect"));
        assertThat(CsvLines.withoutPeriod(table("machines")))
                .isEqualTo(CsvLines.ofEachAlone(alone, "runs", "--appliances", "-"));
        assertThat(table("summary")).hasSize(5).anyMatch(line -> line.matches("broken,.*about 5.*"));
        assertThat(fleet(false)).isEqualTo(2);
        assertThat(said).last().asString().contains("--overwrite");
    }

    @Test
    void repeatedHourOfALocalClockKeepsItsTwoPassesApart() throws IOException {
        Recording home = Household.seeded(1).seconds(SECONDS);
        ZonedDateTime start = ZonedDateTime.parse("2024-10-27T01:00+02:00[Europe/Berlin]");
        List<String> own = IntStream.range(0, SECONDS)
                .mapToObj(
                        i -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start.plusSeconds(i)) + "," + home.watts()[i])
                .toList();
        List<String> rows =
                new ArrayList<>(own.stream().map(line -> line + ",a").toList());
        rows.add(5000, "2024-10-27T01:30:00,9000,a,one cell too many");
        write("in/a.csv", "time,power,meter", rows);

        assertThat(fleet(false)).as(said.toString()).isZero();

        assertThat(table("events"))
                .hasSizeGreaterThan(5)
                .isEqualTo(CsvLines.ofEachAlone(List.of(write("a.csv", "time,power", own)), "detect"));
        assertThat(table("summary")).last().asString().contains("summer time", "more cells");
    }

    @Test
    void overwriteReplacesAnEarlierResultWhole() throws IOException {
        write("in/a.csv", "meter,time,power", List.of("a,1719792000,5", "a,1719792001,5"));
        Path earlier = write("out/events/earlier.csv", "meter", List.of());

        assertThat(fleet(true)).as(said.toString()).isZero();
        assertThat(earlier).doesNotExist();
        assertThat(table("summary")).hasSize(2);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "out");
    }

    @Test
    void failedJobLeavesNothing() throws IOException {
        write("in/a.csv", "meter,time,power", List.of("a,2024-07-01T00:00:00Z,", "b,2024-07-01T00:00:00Z,"));

        assertThat(fleet(false)).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("in");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sep=,", "# Exported on 13 September", "Site 7, readings"})
    void lineAboveTheHeaderIsNamedAsTheCause(String line) throws IOException {
        write("in/a.csv", line, List.of("meter,time,power", "a,1719792000,5", "a,1719792001,5"));

        assertThat(fleet(false)).isEqualTo(2);
        assertThat(said).last().asString().contains("header in the first line");
    }

    @Test
    void dataFrameWithTypesGivesTheEventsOfDetectAsTimestamps() throws IOException {
        List<String> expected =
                CsvLines.ofEachAlone(List.of(write("m.csv", HEADER, linesOf(0))), "detect", "--min-change", "50");

        try (Fleet fleet = Fleet.detect(SimulatedFleet.readings(spark, 1, SECONDS), Map.of("min-change", 50))) {
            assertThat(fleet.events().collectAsList())
                    .extracting((Row row) -> row.getTimestamp(1).toInstant() + ","
                            + row.getTimestamp(2).toInstant())
                    .isNotEmpty()
                    .isEqualTo(expected.stream()
                            .skip(1)
                            .map(line -> line.split(",")[1] + "," + line.split(",")[2])
                            .toList());
        }
    }

    @Test
    void unknownOptionIsRefusedByName() {
        assertThatThrownBy(() -> Fleet.detect(spark.emptyDataFrame(), Map.of("minchange", 50)))
                .hasMessageContaining("minchange");
    }

    private int fleet(boolean overwrite) {
        return FleetJob.run(
                spark,
                new Request(
                        List.of(folder.resolve("in").toString()),
                        folder.resolve("out").toString(),
                        Format.CSV,
                        overwrite,
                        null,
                        Map.of()),
                said::add);
    }

    private List<String> table(String name) throws IOException {
        return CsvLines.ofParts(folder.resolve("out").resolve(name));
    }

    private Path write(String name, String header, List<String> lines) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(header), lines.stream()).toList());
    }

    private static List<String> linesOf(int meter) {
        Recording home = Household.seeded(meter).seconds(SECONDS);
        return IntStream.range(0, SECONDS)
                .mapToObj(i ->
                        Instant.ofEpochSecond(SimulatedFleet.START + i) + "," + home.watts()[i] + "," + home.vars()[i])
                .toList();
    }
}
