package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.loadevents.cli.Home.Reading;

/** Whatever quantities a logger writes, they come to the same power. */
class QuantitiesTest extends Folder {
    private static final double[] WATT_HOURS = IntStream.range(0, Home.SECONDS)
            .mapToDouble(second -> new Reading(second).watts() / 3600)
            .toArray();

    static Stream<Arguments> forms() {
        return Stream.of(
                form("time,Import (Wh)", r -> counted(r, 0)),
                form("time,Import (Wh)", r -> r.second() % 300 == 150 ? "0" : counted(r, 0)),
                form("time,Energy (Ws)", r -> "" + Math.round(3600 * Double.parseDouble(counted(r, 0)))),
                form("time,Energy (mWh)", r -> "" + Math.round(1000 * Double.parseDouble(counted(r, 0)))),
                form(
                        "time,Energy (MWh)",
                        r -> new BigDecimal(counted(r, 0)).movePointLeft(6).toPlainString()),
                form("time,Net (Wh)", r -> counted(r, 400)),
                form(
                        "time,Import (W),Export (W)",
                        r -> Math.max(0, r.watts() - 400) + "," + Math.max(0, 400 - r.watts())),
                form("time,Voltage (V),Current (A),PF", r -> "200," + r.watts() / 100 + ",0.5"),
                form("time,Current (A)", r -> "" + r.watts() / 125, "--volts", "125"),
                form("time,P min (W),P avg (W),P max (W)", r -> "0," + r.watts() + "," + 2 * r.watts()),
                form("time,value,unit", r -> r.kilowatts("%.4f") + ",kW"),
                form("time,Cost ($),Power (W)", r -> r.watts() * 9 + "," + r.watts()),
                form("time,L1 (W),L2 (W)", r -> r.watts() / 4 + "," + r.watts() * 3 / 4, "--total"),
                form(
                        "time,L1 (W),L2 (W),Total (W)",
                        r -> r.watts() / 2 + "," + r.watts() / 2 + "," + r.watts(),
                        "--total"),
                form("time,house,car", r -> r.watts() + car(r) + "," + car(r), "--subtract", "car"),
                form("time,power", r -> "" + -r.watts(), "--subtract", "power"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void formGivesTheEventsOfOneMeter(String header, String text, Object[] options) {
        Outcome outcome = detect(text, options);

        double[] changes = {60, 120, 2000, -2000, 600, -120, -600, -60};
        assertThat(outcome.column("delta_p").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .as(header)
                .containsExactly(changes, Offset.offset(25.0));
    }

    @Test
    void counterThatStartsAgainMakesNoEvent() {
        Outcome outcome = detect(Home.text(
                "time,energy_Wh",
                r -> r.iso() + "," + (r.second() < 700 ? 900 + r.second() * 0.5 : (r.second() - 700) * 0.5)));

        assertThat(outcome.rows()).isEmpty();
        assertThat(outcome.warnings()).contains("starts again");
    }

    @Test
    void wordForZeroIsAReadingOnlyWhenStated() {
        String text = Home.text("time,power", r -> r.iso() + "," + (r.level() > 2000 ? "2000" : "null"));

        assertThat(detect(text, "--zero", "null").column("delta_p")).containsExactly("2000", "-2000");
        assertThat(detect(text).rows()).isEmpty();
    }

    @Test
    void totalBesideItsPhasesIsNotCountedTwice() {
        String text = Home.text("time,L1 (W),L2 (W),Total (W)", r -> r.iso() + ",1200,2400,3600");

        // 3.6 kW for 25 minutes.
        assertThat(Outcome.of("runs", write("in.csv", text)).err()).contains("Energy:  1.50 kWh");
    }

    @Test
    void warningThatHoldsForManyColumnsIsSaidOnce() {
        Outcome outcome = detect(Home.text(
                "time,a (W),b (W),c (W),d (W)",
                r -> r.second() / 100 == 7 ? null : r.iso() + ("," + r.watts()).repeat(4)));

        assertThat(outcome.warnings()).hasLineCount(1).contains("gap");
    }

    private static double car(Reading reading) {
        return reading.second() / 330 % 2 * 7000;
    }

    /** The energy up to a reading, less that of a steady generation. */
    private static String counted(Reading reading, double generatedWatts) {
        double used = Arrays.stream(WATT_HOURS, 0, reading.second() + 1).sum();
        return String.format(Locale.ROOT, "%.4f", 52_000 + used - generatedWatts * reading.second() / 3600);
    }

    private static Arguments form(String header, Function<Reading, String> cells, Object... options) {
        return Arguments.of(header, Home.text(header, r -> r.iso() + "," + cells.apply(r)), options);
    }
}
