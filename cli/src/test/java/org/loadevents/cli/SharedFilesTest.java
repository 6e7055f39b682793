package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are not part of the project. */
class SharedFilesTest {
    private static final Path SHARED = Path.of(System.getProperty("shared.dir", "../../shared"));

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
        "solar-export.csv, 8,",
        "flat.csv, 0,",
        "three-phases.csv, 8,",
        "day-or-month.csv, 8, --date-order"
    })
    void formGivesItsEvents(String file, int events, String warning) {
        Outcome outcome = Outcome.of("detect", SHARED.resolve("inputs").resolve(file));

        assertThat(outcome.rows()).hasSize(events);
        assertThat(outcome.warnings()).matches(warning == null ? "" : "(?s).*" + warning + ".*");
        double[] changes = {60, 120, 2000, -2000, 600, -120, -600, -60};
        for (int i = 0; events == changes.length && i < events; i++) {
            assertThat(Double.valueOf(outcome.column("delta_p").get(i)))
                    .isCloseTo(changes[i], within(5 + Math.abs(changes[i]) / 10));
        }
    }

    @ParameterizedTest
    @CsvSource({"energy-counter.csv, 'energy, not power'", "header-only.csv, no rows"})
    void formIsRefused(String file, String cause) {
        assertThat(Outcome.of("detect", SHARED.resolve("inputs").resolve(file)).refusal())
                .contains(cause);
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
