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
    void pageIsThatOfDetectWithTheMachinesFirst() {
        assertThat(Outcome.of("runs", signal, "--report", "-").out())
                .contains("</html>", "\"machinesFirst\":true")
                .isEqualTo(Outcome.of("detect", signal, "--report", "-")
                        .out()
                        .replace("\"machinesFirst\":false", "\"machinesFirst\":true"));
    }

    @Test
    void kindAndReasonFollowTheReleasedColumns() {
        Path kettle = write(
                "kettle.csv",
                IntStream.range(0, 4 * 3600)
                        .mapToObj(t -> t + "," + (t % 3600 / 180 == 2 ? 2300 : 100) + "\n")
                        .collect(Collectors.joining("", "time,power\n", "")));

        Outcome outcome = Outcome.of("runs", kettle, "--appliances", "-");

        assertThat(outcome.out())
                .startsWith("appliance,typical_p,runs_per_day,typical_duration_s,energy_kwh,share,kind,reason\n")
                .contains(",kettle,\"2.2 kW for 3 min, seen 4 times\"\n");
        assertThat(outcome.err()).contains("Named:   kettle (appliance 1), 0.44 kWh: 2.2 kW for 3 min");
    }

    @Test
    void dashPrintsTheCycles() {
        assertThat(Outcome.of("runs", signal, "--cycles", "-").out())
                .startsWith("appliance,start,end,duration_s,energy_wh,peak_p\n1,599,900,301,100,1200\n")
                .hasLineCount(7);
    }

    @Test
    void seriesIsByTheHourUnlessToldOtherwise() {
        assertThat(Outcome.of("runs", signal, "--series", "-").out())
                .startsWith("appliance,start,energy_wh\n1,0,100\nbase load,0,100\nunexplained,0,0\n1,3600,100\n")
                .endsWith("unexplained,18000,133.333\n");
        assertThat(Outcome.of("runs", signal, "--series", "-", "--every", "720").out())
                .startsWith("appliance,start,energy_wh\n1,0,40\nbase load,0,20\nunexplained,0,0\n1,720,60\n");
    }

    @Test
    void intervalThatCannotApplyIsRefused() {
        assertThat(Outcome.of("runs", signal, "--every", "60").err()).contains("Add --series");
        assertThat(Outcome.of("runs", signal, "--series", "-", "--every", "0").err())
                .contains("cannot have intervals of 0 seconds");
    }
}
