package org.loadevents.knime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.tables.message.InputException;

class TextNumbersTest {
    private final TextNumbers power = new TextNumbers("power");

    @ParameterizedTest
    @CsvSource({"1250.5, 1250.5", "-3, -3", "+.5, 0.5", "7., 7", "1.2E3, 1200"})
    void plainNumberIsRead(String text, double watts) {
        assertThat(power.read(text)).isEqualTo(watts);
        assertThat(power.assumptions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"n/a", "unavailable", "-", "NaN", "Infinity", "#DIV/0!", "E01", "1.#QNAN"})
    void wordIsMissingAndIsNamedInAWarning(String text) {
        assertThat(power.read(text)).isNaN();
        assertThat(power.assumptions()).singleElement().asString().contains("\"power\"", '"' + text + '"');
    }

    @Test
    void blankIsMissingAndNoAssumption() {
        assertThat(power.read("")).isNaN();
        assertThat(power.assumptions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,250", "1.250,5", ",5", "1 250", "1.2 kW", "12f", "0x10", "\u221240"})
    void numberThatCouldBeMisreadIsRefusedWithItsColumnAndTheRemedy(String text) {
        assertThatThrownBy(() -> power.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("\"power\"", text, "String to Number");
    }
}
