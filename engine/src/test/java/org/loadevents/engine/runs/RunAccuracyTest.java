package org.loadevents.engine.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.engine.runs.Scene.SECOND;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

class RunAccuracyTest {
    @Test
    void airConditionersRunsAreFoundAmongTheOthers() {
        List<RunScore> scores = LongStream.of(311, 312, 313)
                .mapToObj(seed -> score(Household.seeded(seed).days(4)))
                .toList();

        assertThat(scores).allMatch(score -> score.matches().f1() > 0.9);
        assertThat(scores.stream()
                        .flatMap(score -> score.energies().stream())
                        .filter(energy -> energy.appliance().equals("air conditioner"))
                        .mapToDouble(RunScore.Energy::error)
                        .average()
                        .orElseThrow())
                .isBetween(-0.2, 0.05);
    }

    @ParameterizedTest
    @ValueSource(longs = {301, 302, 303})
    void runsOfASimulatedHomeAreFoundFromDetectedEvents(long seed) {
        RunScore score = score(Household.seeded(seed).withoutAirConditioner().days(4));

        assertThat(score.matches().f1()).isGreaterThan(0.85);
        assertThat(score.energies())
                .filteredOn(energy -> List.of("fridge", "kettle").contains(energy.appliance()))
                .hasSize(2)
                .allMatch(energy -> Math.abs(energy.error()) < 0.15);
    }

    private static RunScore score(Recording home) {
        Signal signal = Signal.regular(0, SECOND, home.watts(), home.vars());
        List<Run> truth = home.runs().stream()
                .map(run -> new Run(run.appliance(), run.start() * SECOND, run.end() * SECOND, run.energyWh()))
                .toList();
        List<Event> events =
                new Pipeline(Settings.defaults()).detect(signal, Work.quiet()).events();

        return RunScore.of(RunFinder.find(signal, events, Work.quiet()).runs(), truth);
    }
}
