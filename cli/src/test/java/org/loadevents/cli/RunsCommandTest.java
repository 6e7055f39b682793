package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RunsCommandTest extends Folder {
    private Path signal;

    /** Six hours in which 1,200 W run for 5 minutes of each hour, and 300 W come on to stay. */
    @BeforeEach
    void writeSignal() {
        signal = write(
                "in.csv",
                IntStream.range(0, 6 * 3600)
                        .mapToObj(t ->
                                t + "," + (100 + (t % 3600 / 300 == 2 ? 1200 : 0) + (t >= 20_000 ? 300 : 0)) + "\n")
                        .collect(Collectors.joining("", "time,power\n", "")));
    }

    @Test
    void runsGoToStandardOutput() {
        Outcome outcome = Outcome.of("runs", signal);

        assertThat(outcome.out()).startsWith("appliance,start,end,duration_s,mean_p,energy_wh\n1,599,900,301,");
        assertThat(outcome.column("energy_wh"))
                .hasSize(6)
                .allSatisfy(cell -> assertThat(Double.valueOf(cell)).isCloseTo(100, within(1.0)));
        assertThat(outcome.err()).contains("1 recurring load ", "1 unpaired event ", "1.33 kWh");
    }

    @Test
    void dashPrintsTheAppliancesWhoseEnergyAddsUpToTheMeters() {
        Outcome outcome = Outcome.of("runs", signal, "--appliances", "-");

        assertThat(outcome.column("appliance")).containsExactly("1", "base load", "unexplained");
        assertThat(outcome.column("energy_kwh").stream()
                        .mapToDouble(Double::parseDouble)
                        .sum())
                .isCloseTo(0.6 + 0.6 + 0.3 * 1600 / 3600, within(0.002));
    }

    @Test
    void eventsWithoutAPartnerAreListed() throws IOException {
        Path unpaired = folder.resolve("unpaired.csv");

        assertThat(Outcome.of("runs", signal, "--unpaired", unpaired).rows()).hasSize(6);
        assertThat(Files.readAllLines(unpaired)).hasSize(2).last().asString().startsWith("19999,20000,1,300,");
    }

    @Test
    void optionsOfDetectApply() {
        assertThat(Outcome.of("runs", signal, "--min-change", "2000").rows()).isEmpty();
    }

    @Test
    void pageIsTheSameAsThatOfDetect() {
        assertThat(Outcome.of("runs", signal, "--report", "-").out())
                .contains("</html>")
                .isEqualTo(Outcome.of("detect", signal, "--report", "-").out());
    }
}
