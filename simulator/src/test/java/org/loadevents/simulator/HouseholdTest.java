package org.loadevents.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HouseholdTest {
    private static final Household QUIET =
            Household.seeded(3).withElectronics(0).withoutAirConditioner().withNoise(0);

    @Test
    void longerRecordingBeginsWithTheSameSamples() {
        double[] longer = Household.seeded(5).days(2).watts();

        assertThat(Household.seeded(5).days(1).watts()).isEqualTo(Arrays.copyOf(longer, 86_400));
        assertThat(Household.seeded(6).days(2).watts()).isNotEqualTo(longer);
    }

    @Test
    void eventsAreOrderedAndInsideTheRecording() {
        List<TrueEvent> events = Household.seeded(2).withElectronics(8).days(5).events();

        assertThat(events).extracting(TrueEvent::start).isSorted();
        assertThat(events).isNotEmpty().allMatch(e -> 0 <= e.start() && e.start() < e.end() && e.end() < 5 * 86_400);
    }

    @Test
    void powerOfSwitchedLoadsJumpsOnlyWithinEvents() {
        Recording recording = QUIET.days(2);
        double[] jumps = new double[recording.watts().length - 1];
        Arrays.setAll(jumps, i -> Math.abs(recording.watts()[i + 1] - recording.watts()[i]));

        for (TrueEvent event : recording.events()) {
            assertThat(jumps[event.start()]).isGreaterThan(10);
            assertThat(jumps[event.end() - 1]).isGreaterThan(10);
        }
        recording.events().forEach(event -> Arrays.fill(jumps, event.start(), event.end(), 0));
        assertThat(Arrays.stream(jumps).max().orElseThrow()).isLessThan(0.5);
    }

    @Test
    void runsCarryTheEnergyAboveTheBaseLoad() {
        Recording recording = Household.seeded(3).withNoise(0).days(30);
        double base = recording.watts()[0];

        double meteredWh =
                Arrays.stream(recording.watts()).map(p -> (p - base) / 3600).sum();

        assertThat(recording.runs().stream().mapToDouble(TrueRun::energyWh).sum())
                .isCloseTo(meteredWh, within(0.01 * meteredWh));
    }

    @Test
    void fridgeHasAnInrushAndSags() {
        Recording recording = QUIET.days(1);
        double[] p = recording.watts();
        TrueRun run = recording.runs().stream()
                .filter(r -> r.appliance().equals("fridge"))
                .findFirst()
                .orElseThrow();

        double on = p[run.start() + 4] - p[run.start()];

        assertThat(p[run.start() + 1] - p[run.start()]).isGreaterThan(2 * on);
        assertThat((p[run.end() - 1] - p[run.end()]) / on).isBetween(0.8, 0.9);
    }

    @ParameterizedTest
    @EnumSource
    void rampMovesFromItsFirstSecondToItsLast(RampShape shape) {
        for (int seconds : new int[] {10, 47, 300}) {
            assertThat(shape.progress(1, seconds)).isPositive();
            assertThat(shape.progress(seconds - 1, seconds)).isLessThan(1);
            assertThat(shape.progress(seconds, seconds)).isEqualTo(1);
        }
    }
}
