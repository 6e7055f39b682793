package org.loadevents.engine.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.engine.signal.Signal;

class WindowTest {
    private static int direction(double[] watts, int width, double threshold) {
        WindowSums sums = new WindowSums(watts.length);
        sums.load(Signal.of(watts), 0, watts.length);
        return Window.of(width, width, 0.05).direction(sums, watts.length - width, threshold);
    }

    @ParameterizedTest
    @CsvSource({"5, 0.05, 2.306", "10, 0.05, 2.101", "60, 0.05, 1.980", "5, 0.01, 3.355"})
    void criticalValuesAreThoseOfTheTTable(int width, double significance, double fromTable) {
        assertThat(Window.of(width, width, significance).critical()).isCloseTo(fromTable, within(0.001));
    }

    /** Both windows have a variance of 1000, so t is the shift over 20, and 2.306 is reached at 46.12 W. */
    @ParameterizedTest
    @CsvSource({"46, 20, 0", "47, 20, 1", "-47, 20, -1", "47, 48, 0"})
    void equationOneNeedsBothTheThresholdAndTheTest(double shift, double threshold, int expected) {
        double[] watts = {0, 20, 40, 60, 80, shift, shift + 20, shift + 40, shift + 60, shift + 80};
        assertThat(direction(watts, 5, threshold)).isEqualTo(expected);
    }

    @Test
    void zeroVarianceIsSignificant() {
        assertThat(direction(new double[] {7, 7, 7, 37, 37, 37}, 3, 20)).isEqualTo(1);
    }

    @Test
    void varianceSurvivesUnderGigawatts() {
        double[] watts = {0, 20, 40, 60, 80, 46, 66, 86, 106, 126};
        assertThat(direction(Arrays.stream(watts).map(p -> p + 5e9).toArray(), 5, 20))
                .isZero();
    }
}
