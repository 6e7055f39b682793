package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are not part of the project. */
class SharedFilesTest {
    private static final Path SHARED = Path.of(System.getProperty("shared.dir", "../../shared"));

    private static final double[] CHANGES = {60, 120, 2000, -2000, 600, -120, -600, -60};

    @BeforeEach
    void needTheFiles() {
        assumeTrue(Files.isDirectory(SHARED.resolve("inputs")), "The shared recordings are not there.");
    }

    @ParameterizedTest
    @CsvSource({
        "clean.csv, 8,",
        "german-spreadsheet.csv, 8,",
        "date-and-time-columns.csv, 8,",
        "epoch-millis.csv, 8,",
        "six-seconds.dat, 8,",
        "ten-hertz.csv, 8, averaged",
        "no-time.csv, 8, a second a row",
        "kilowatts.csv, 8,",
        "kilowatts-unmarked.csv, 0, --unit",
        "newest-first.csv, 8,",
        "duplicates.csv, 8, repeated",
        "missing-values.csv, 8, 6 missing values",
        "outage.csv, 7, gap",
        "home-assistant.csv, 10, on change",
        "clock-goes-back.csv, 8, summer time",
        "solar-export.csv, 8, generation",
        "energy-counter.csv, 8, counter",
        "flat.csv, 0,",
        "three-phases.csv, 8,",
        "day-or-month.csv, 8, --date-order"
    })
    void formGivesItsEvents(String file, int events, String warning) {
        Outcome outcome = Outcome.of("detect", SHARED.resolve("inputs").resolve(file));

        assertThat(outcome.rows()).hasSize(events);
        assertThat(outcome.warnings()).matches(warning == null ? "" : "(?s).*" + warning + ".*");

        for (int i = 0; events == CHANGES.length && i < events; i++) {
            assertThat(Double.valueOf(outcome.column("delta_p").get(i)))
                    .isCloseTo(CHANGES[i], within(5 + Math.abs(CHANGES[i]) / 10));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "inputs/header-only.csv, no rows",
        "cases/current-only.csv, --volts",
        "cases/rows-after-gzip.csv.gz, other data after it"
    })
    void formIsRefused(String file, String cause) {
        assertThat(Outcome.of("detect", SHARED.resolve(file)).refusal()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "pulse-power.csv",
        "split-phase.csv --total",
        "phases-and-total.csv --total",
        "import-export-columns.csv",
        "reversed-clamp.csv --subtract power",
        "counter-reset.csv",
        "current-only.csv --volts 230",
        "volts-and-amps.csv",
        "bench-meter-start-line.csv",
        "ha-hourly-then-live.csv",
        "plug-heartbeat-10s.csv",
        "drops-to-zero-10s.csv",
        "p1-telegrams.txt",
        "readings.json",
        "readings.jsonl",
        "workbook.xlsx"
    })
    void caseGivesTheEightEvents(String arguments) {
        List<Double> changes = changesOf(arguments);

        assertThat(changes).hasSize(CHANGES.length);
        for (int i = 0; i < CHANGES.length; i++) {
            assertThat(changes.get(i)).isCloseTo(CHANGES[i], within(25.0));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "oven-8s.csv, 40, 2050, 250",
        "fridge-5min.csv, 39, 33, 5",
        "small-slow-change.csv, 1, 35, 5",
        "reactive-energy.csv, 1, 1800, 5",
        "long-table-register.csv, 4, 2000, 5",
        "null-for-zero.csv --zero null, 6, 2000, 5",
        "fast-then-slow.csv, 6, 1000, 5",
        "day-per-row.csv --unit kWh, 4, 2000, 5",
        "charges-beside-usage.csv, 4, 2000, 5",
        "influx-numbered-tag.csv, 2, 1000, 5"
    })
    void caseGivesEventsOfOneSize(String arguments, int events, double watts, double slack) {
        assertThat(changesOf(arguments))
                .hasSize(events)
                .allSatisfy(change -> assertThat(Math.abs(change)).isCloseTo(watts, within(slack)));
    }

    private static List<Double> changesOf(String arguments) {
        Object[] words = Stream.of(("detect " + arguments).split(" ")).toArray();
        words[1] = SHARED.resolve("cases").resolve((String) words[1]);
        return Outcome.of(words).column("delta_p").stream().map(Double::valueOf).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "rae-house.csv, one every 1 s",
        "gjw-house.csv.gz, held between changes",
        "washing-machine.csv.gz, power \"column 2\""
    })
    void realFileNeedsNoOption(String file, String summary) {
        Outcome outcome = Outcome.of("detect", SHARED.resolve("data/meters").resolve(file));

        assertThat(outcome.rows()).isNotEmpty();
        assertThat(outcome.err()).contains(summary);
    }
}
