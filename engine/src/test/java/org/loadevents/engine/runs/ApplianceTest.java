package org.loadevents.engine.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

class ApplianceTest {
    @Test
    void tableListsLoadsLargestFirstAndAddsUpToTheMeter() {
        List<Appliance> rows = new Scene(43_200)
                .block(1000, 1181, 2000)
                .block(2000, 2181, 2000)
                .block(5000, 8601, 300)
                .block(10_000, 13_601, 300)
                .block(15_000, 18_601, 300)
                .block(20_000, 20_361, 800)
                .block(30_000, 33_601, 20)
                .missing(30_000)
                .missing(33_600)
                .consumption()
                .appliances();

        assertThat(rows)
                .extracting(Appliance::name)
                .containsExactly("1", "2", "one-off runs", "base load", "unexplained");
        assertThat(rows.stream().mapToDouble(Appliance::energyKwh).toArray())
                .containsExactly(new double[] {0.9, 0.2, 0.08, 1.2, 0.02}, within(1e-6));
        assertThat(rows.get(0).typicalP()).isCloseTo(300, within(0.1));
        assertThat(rows.get(0).runsPerDay()).isEqualTo(6);
        assertThat(rows.get(0).typicalDurationSeconds()).isEqualTo(3601);
        assertThat(rows.get(0).share()).isCloseTo(0.9 / 2.4, within(1e-6));
        assertThat(rows.get(3).typicalP()).isEqualTo(100);
    }

    @Test
    void lampIsOneApplianceHoweverLongItBurns() {
        Scene scene = new Scene(86_400);
        for (int i = 0; i < 24; i++) {
            scene.block(i * 3600 + 10, i * 3600 + (i % 2 == 0 ? 70 : 3000), 60);
        }

        assertThat(scene.consumption().runs())
                .hasSize(24)
                .allMatch(run -> run.appliance().equals("1"));
    }

    @Test
    void outageDoesNotLowerTheBaseLoad() {
        List<Appliance> rows =
                new Scene(3 * 86_400).block(1000, 9000, -100).consumption().appliances();

        assertThat(rows.get(0).name()).isEqualTo(Appliance.BASE_LOAD);
        assertThat(rows.get(0).typicalP()).isEqualTo(100);
    }

    @Test
    void loadThatCyclesAllDayIsNotAlsoCountedAsBaseLoad() {
        Scene scene = new Scene(3600);
        for (int start = 0; start < 3600; start += 30) {
            scene.block(start + 4, start + 20, 600);
        }

        List<Appliance> rows = scene.consumption().appliances();

        assertThat(rows.stream().mapToDouble(Appliance::energyKwh).toArray())
                .containsExactly(new double[] {0.3, 0.1, 0}, within(1e-6));
    }

    @Test
    void loadsOfEverySizeAreNotOneAppliance() {
        Scene scene = new Scene(86_400);
        for (int i = 0; i < 100; i++) {
            scene.block(i * 800 + 10, i * 800 + 400, 50 * Math.pow(1.02, i));
        }

        Map<String, DoubleSummaryStatistics> powers = scene.consumption().runs().stream()
                .collect(Collectors.groupingBy(Run::appliance, Collectors.summarizingDouble(Run::meanP)));

        assertThat(powers.values()).hasSizeBetween(4, 12).allMatch(power -> power.getMax() < 1.6 * power.getMin());
    }

    @Test
    void meterThatExportsHasNoBaseLoadAndNoShares() {
        List<Appliance> rows =
                RunFinder.find(Signal.of(-3600, -3600), List.of(), Work.quiet()).appliances();

        assertThat(rows).extracting(Appliance::energyKwh).containsExactly(0.0, -0.002);
        assertThat(rows).allMatch(row -> Double.isNaN(row.share()));
    }

    @Test
    void emptySignalHasNoEnergy() {
        assertThat(RunFinder.find(Signal.of(), List.of(), Work.quiet()).appliances())
                .extracting(Appliance::energyKwh)
                .containsExactly(0.0, 0.0);
    }
}
