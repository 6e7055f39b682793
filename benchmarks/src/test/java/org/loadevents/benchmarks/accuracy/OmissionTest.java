package org.loadevents.benchmarks.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.loadevents.benchmarks.data.Labelled;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.simulator.Household;

class OmissionTest {
    private static final Signal HOME =
            Labelled.of("home", Household.seeded(5).withElectronics(8).days(2)).signal();
    private static final List<Event> PRODUCTS =
            Variant.of("product", Settings.defaults()).detector().apply(HOME);

    @Test
    void stagesWithNoneLeftOutAreTheProduct() {
        assertThat(Omission.NOTHING.from(Settings.defaults()).detector().apply(HOME))
                .isNotEmpty()
                .isEqualTo(PRODUCTS);
    }

    @ParameterizedTest
    @EnumSource(names = "NOTHING", mode = EnumSource.Mode.EXCLUDE)
    void eachOmissionChangesTheEvents(Omission omission) {
        assertThat(omission.from(Settings.defaults()).detector().apply(HOME))
                .isNotEmpty()
                .isNotEqualTo(PRODUCTS);
    }

    @Test
    void plainRuleTakesTheBestAndWhatFitsBesideIt() {
        Signal ramp = Signal.of(0, 10, 20, 30, 40, 50, 60);
        Event first = Event.measured(ramp, 0, 1, Event.Kind.LONG, 1);
        Event wide = Event.measured(ramp, 1, 5, Event.Kind.LONG, 1);
        Event inner = Event.measured(ramp, 2, 3, Event.Kind.LONG, 1);
        Event last = Event.measured(ramp, 4, 6, Event.Kind.LONG, 1);
        List<Event> all = List.of(first, wide, inner, last);
        Comparator<Event> bySize = Comparator.comparingDouble(Event::size);

        assertThat(Omission.greedily(all, bySize)).containsExactly(first, inner, last);
        assertThat(Omission.greedily(all, bySize.reversed())).containsExactly(first, wide);
    }
}
