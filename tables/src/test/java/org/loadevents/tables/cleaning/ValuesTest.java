package org.loadevents.tables.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.loadevents.tables.cleaning.Log.warnings;
import static org.loadevents.tables.cleaning.Log.watts;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputException;

class ValuesTest {
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -9999, 65_535, 3e5, 1e38})
    void unusableReadingIsCountedAndBridged(double reading) {
        Meter meter =
                Log.numeric().every(1, 0, 100, i -> i == 50 ? reading : 100).clean();

        assertThat(watts(meter)).hasSize(100).containsOnly(100);
        assertThat(meter.count(Double.isFinite(reading) ? Count.ABSURD_VALUES : Count.MISSING_VALUES))
                .isEqualTo(1);
        assertThat(warnings(meter)).contains("at 50.");
    }

    @Test
    void inrushAndLargeLoadsAndExportAreKept() {
        assertThat(watts(Log.numeric()
                        .every(1, 0, 100, i -> i == 50 ? 9000 : 100)
                        .clean()))
                .contains(9000);
        assertThat(watts(Log.numeric()
                        .every(1, 0, 1000, i -> i / 5 == 10 ? 3e5 : 0)
                        .clean()))
                .contains(3e5);
        assertThat(watts(Log.numeric().every(1, 0, 100, i -> -4000).clean())).containsOnly(-4000);
    }

    @Test
    void largestPowerCanBeStated() {
        assertThat(watts(Log.numeric()
                        .every(1, 0, 100, i -> i == 50 ? 3e5 : 100)
                        .largest(1e6)
                        .clean()))
                .contains(3e5);
        assertThat(watts(Log.numeric()
                        .every(1, 0, 100, i -> i == 50 ? 900 : 100)
                        .largest(500)
                        .clean()))
                .containsOnly(100);
    }

    @ParameterizedTest
    @CsvSource({
        "P (kW), 0.18",
        "P [MW], 0.00018",
        "power_mw, 180000",
        "POWER_MW, 180000",
        "Wh, 0.05",
        "Kilowatt-hours, 0.00005",
        "kVA, 0.18"
    })
    void unitInTheNameIsApplied(String name, double reading) {
        assertThat(Log.named(name).every(1, 0, 9, i -> reading).clean().signal().p(0))
                .isCloseTo(180, within(1e-9));
    }

    @Test
    void unmarkedKilowattsAreNotGuessedButNamed() {
        Meter meter = Log.numeric().every(1, 0, 9, i -> Log.ripple(i) / 1000).clean();

        assertThat(meter.signal().p(0)).isEqualTo(0.1);
        assertThat(warnings(meter)).contains("look like kW", "--unit");
        assertThat(Log.numeric().at(0, 0.1).unit(PowerUnit.KW).clean().signal().p(0))
                .isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"value", "power"})
    void counterOfUnknownUnitIsRefusedThoughItDropsToZeroNowAndThen(String name) {
        Log log = Log.named(name).every(1, 0, 500, i -> i % 100 == 50 ? 0 : 5000 + i / 100.0);

        assertThatThrownBy(log::clean).isInstanceOf(InputException.class).hasMessageContaining("energy, not power");
    }

    @Test
    void counterIsDifferencedThoughItDropsToZeroNowAndThen() {
        Meter meter = Log.named("Import Wh")
                .every(1, 0, 500, i -> i % 100 == 50 ? 0 : 5000 + i / 4.0)
                .clean();

        // A quarter of a watt-hour each second is 900 W.
        assertThat(IntStream.range(0, meter.signal().size()).mapToDouble(meter.signal()::p))
                .hasSizeGreaterThan(490)
                .allSatisfy(watts -> assertThat(watts).isBetween(899.0, 901.0));
    }

    @Test
    void counterWithFewDecimalsIsRefused() {
        assertThatThrownBy(Log.named("reading").every(1, 0, 1500, i -> 5120 + i / 500 / 10.0)::clean)
                .hasMessageContaining("energy");
    }

    @Test
    void rampIsNoCounter() {
        assertThat(Log.numeric()
                        .every(1, 0, 500, i -> 100 + 10 * Math.min(i, 60))
                        .clean()
                        .warnings())
                .isEmpty();
    }

    @Test
    void reactivePowerHoldsWhereItIsMissingOrAbsurd() {
        Log log = new Log(Column.Type.NUMBER, "time", "p", "q (kvar)");
        double[] kilovars = {0.02, Double.NaN, 9999, 0.03};
        IntStream.range(0, 4).forEach(i -> log.rows().add(i, 100, kilovars[i]));

        Meter meter = log.clean();

        assertThat(IntStream.range(0, 4).mapToDouble(meter.signal()::q).toArray())
                .containsExactly(20, 20, 20, 30);
        assertThat(warnings(meter)).contains("2 rows");
    }
}
