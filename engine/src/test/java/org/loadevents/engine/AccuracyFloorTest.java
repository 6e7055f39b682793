package org.loadevents.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.score.Scorer;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** Holds F1-mod on simulated households a little below what it is, so that it cannot slip unseen. */
class AccuracyFloorTest {
    private static double f1(Settings settings, int electronics) {
        return IntStream.of(901, 902, 903)
                .mapToDouble(seed -> {
                    Recording house =
                            Household.seeded(seed).withElectronics(electronics).days(4);
                    Signal signal = Signal.regular(0, Trace.micros(1), house.watts(), house.vars());
                    List<Interval> truth = house.events().stream()
                            .map(event -> new Interval(Trace.micros(event.start()), Trace.micros(event.end())))
                            .toList();
                    List<Interval> found = new Pipeline(settings)
                            .detect(signal, Work.quiet()).events().stream()
                                    .map(Event::interval)
                                    .toList();
                    return new Scorer(settings).f1Mod(signal, found, truth).f1();
                })
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.96", "2, 0.92", "8, 0.88"})
    void defaultHoldsItsFloor(int electronics, double floor) {
        assertThat(f1(Settings.defaults(), electronics)).isGreaterThan(floor);
    }

    @Test
    void paperPresetHoldsItsFloorWithoutElectronics() {
        assertThat(f1(Settings.paper(), 0)).isGreaterThan(0.91);
    }
}
