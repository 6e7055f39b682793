package org.loadevents.engine.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.engine.work.Work;

/** Machines drawn by rule: their parts become one row, with cycles and a name. */
class MachinesTest {
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    private static final int DAY = 86_400;

    @Test
    void dishwashersPumpHeatingsAndLastDrainAreOneCycle() {
        Disaggregation found = of(dishwasher(new Scene(4 * HOUR), 600));

        assertThat(found.cycles()).singleElement().satisfies(cycle -> {
            assertThat(cycle.startMicros() / 1e6).isCloseTo(600, within(5.0));
            assertThat(cycle.endMicros() / 1e6).isCloseTo(600 + 106 * MINUTE, within(5.0));
            // 2 kW for 25 minutes, 60 W for 80, and 30 W for one.
            assertThat(cycle.energyWh()).isCloseTo(833.3 + 80 + 0.5, within(10.0));
            assertThat(cycle.peakP()).isCloseTo(2060, within(5.0));
        });
        assertThat(kinds(found)).containsExactly("dishwasher");
    }

    @Test
    void hobThatPulsesIsOneCycleAndTooSmallToName() {
        Scene scene = new Scene(2000);
        IntStream.range(0, 30).forEach(i -> scene.block(200 + 20 * i, 211 + 20 * i, 1400));

        Disaggregation found = of(scene);

        assertThat(found.cycles())
                .singleElement()
                .satisfies(cycle -> assertThat(cycle.energyWh()).isCloseTo(1400 * 300.0 / HOUR, within(1.0)));
        assertThat(kinds(found)).isEmpty();
    }

    @Test
    void fridgesRhythmBridgesAnEdgeThatAnotherLoadHides() {
        int hidden = 600 + 20 * 45 * MINUTE;
        Scene scene = fridge(new Scene(2 * DAY)).missing(hidden).block(hidden, hidden + 5 * HOUR, 900);

        Disaggregation found = of(scene);

        Appliance fridge = named(found, "fridge");
        assertThat(fridge.reason()).contains("14 min", "every 45 min");
        assertThat(found.cycles())
                .filteredOn(cycle -> cycle.appliance().equals(fridge.name()))
                .hasSize(64);
    }

    @Test
    void briefRunsOfTheSamePowerDoNotBreakAFridgesRhythm() {
        Scene scene = fridge(new Scene(2 * DAY));
        Random random = new Random(3);
        for (int pause = 0; pause < 63; pause += 2) {
            int start = 600 + pause * 45 * MINUTE + 17 * MINUTE + random.nextInt(20 * MINUTE);
            scene.block(start, start + 70 + random.nextInt(60), 85);
        }

        // 64 runs of 14 minutes at a mean of 81 W.
        assertThat(named(of(scene), "fridge").energyKwh()).isCloseTo(1.21, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({
        "2400, 150, kettle",
        "4500, 2400, water heater",
        "9500, 480, water heater",
        "1500, 150, ''",
        "300, 7200, ''"
    })
    void plainLoadIsNamedOnlyIfItsPowerAndLengthTell(double watts, int seconds, String kind) {
        Scene scene = new Scene(2 * DAY);
        IntStream.of(7, 12, 19, 32, 43).forEach(hour -> scene.block(hour * HOUR, hour * HOUR + seconds, watts));

        assertThat(of(scene).consumption().appliances().get(0).kind()).isEqualTo(kind);
    }

    @Test
    void dryerIsAPulsingHeaterBesideADrumAndAnOvenIsOneWithout() {
        Scene dryer = new Scene(3 * HOUR).block(1000, 1000 + HOUR, 250);
        Scene oven = new Scene(3 * HOUR);
        for (Scene scene : List.of(dryer, oven)) {
            IntStream.range(0, 11).forEach(i -> scene.block(1100 + 300 * i, 1250 + 300 * i, 2400));
        }

        assertThat(kinds(of(dryer))).containsExactly("dryer");
        assertThat(kinds(of(oven))).containsExactly("cooker");
    }

    @Test
    void seriesAddsUpToTheMeterInEachHourAndToEachRowOverAll() {
        Scene scene = dishwasher(fridge(new Scene(2 * DAY)), 30_000);
        Disaggregation found = of(scene);

        List<IntervalEnergy> series = found.series(micros -> micros - micros % (HOUR * Scene.SECOND));

        for (int hour = 0; hour < 48; hour++) {
            long start = hour * HOUR * Scene.SECOND;
            assertThat(series.stream()
                            .filter(row -> row.startMicros() == start)
                            .mapToDouble(IntervalEnergy::energyWh)
                            .sum())
                    .isCloseTo(
                            Arrays.stream(scene.watts(), hour * HOUR, (hour + 1) * HOUR)
                                            .sum()
                                    / HOUR,
                            within(0.01));
        }
        assertThat(found.consumption().appliances())
                .allSatisfy(machine -> assertThat(series.stream()
                                .filter(row -> row.appliance().equals(machine.name()))
                                .mapToDouble(IntervalEnergy::energyWh)
                                .sum())
                        .isCloseTo(1000 * machine.energyKwh(), within(0.01)));
    }

    private static Scene dishwasher(Scene scene, int start) {
        return scene.block(start, start + 80 * MINUTE, 60)
                .block(start + 10 * MINUTE, start + 25 * MINUTE, 2000)
                .block(start + 62 * MINUTE, start + 72 * MINUTE, 2000)
                .block(start + 105 * MINUTE, start + 106 * MINUTE, 30);
    }

    private static Scene fridge(Scene scene) {
        IntStream.range(0, 64)
                .map(i -> 600 + i * 45 * MINUTE)
                .forEach(start -> scene.fridge(start, start + 14 * MINUTE, 90));
        return scene;
    }

    private static Disaggregation of(Scene scene) {
        return Disaggregation.of(scene.signal(), scene.eventsIn(scene.signal()), Work.quiet());
    }

    private static List<String> kinds(Disaggregation found) {
        return found.consumption().appliances().stream()
                .map(Appliance::kind)
                .filter(kind -> !kind.isEmpty())
                .toList();
    }

    private static Appliance named(Disaggregation found, String kind) {
        assertThat(kinds(found)).containsOnlyOnce(kind);
        return found.consumption().appliances().stream()
                .filter(machine -> machine.kind().equals(kind))
                .findFirst()
                .orElseThrow();
    }
}
