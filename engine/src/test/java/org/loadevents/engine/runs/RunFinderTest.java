package org.loadevents.engine.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.loadevents.engine.runs.Scene.SECOND;
import static org.loadevents.engine.runs.Scene.spans;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;

class RunFinderTest {
    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;

    @Test
    void twoKilowattsForThreeMinutesAreAHundredWattHours() {
        Consumption found = new Scene(1000).block(100, 281, 2000).consumption();

        assertThat(spans(found)).containsExactly("100-281");
        assertThat(found.runs().get(0).energyWh()).isCloseTo(100, within(1e-9));
        assertThat(found.runs().get(0).meanP()).isCloseTo(2000.0 * 180 / 181, within(1e-9));
        assertThat(found.unpaired()).isEmpty();
    }

    @Test
    void fridgeIsPairedDespiteInrushAndSag() {
        Consumption found = new Scene(2000).fridge(100, 1002, 100).consumption();

        assertThat(spans(found)).containsExactly("100-1002");
        assertThat(found.runs().get(0).energyWh()).isCloseTo((600 + 900 * 90.0) / 3600, within(0.1));
    }

    @Test
    void overlappingRunsEachKeepTheirOwnEnergy() {
        Consumption found =
                new Scene(3000).block(100, 1901, 200).block(1000, 2801, 700).consumption();

        assertThat(spans(found)).containsExactly("100-1901", "1000-2801");
        assertThat(found.runs().get(0).energyWh()).isCloseTo(100, within(0.1));
        assertThat(found.runs().get(1).energyWh()).isCloseTo(350, within(0.1));
    }

    @Test
    void reactivePowerTellsApartLoadsOfOnePower() {
        Consumption found = new Scene(3000)
                .motor(100, 1100, 500, 400)
                .block(1000, 2000, 500)
                .consumption();

        assertThat(spans(found)).containsExactly("100-1100", "1000-2000");
    }

    @Test
    void usualDurationsTellApartTwoFridgesOfOnePower() {
        Scene scene = new Scene(2 * DAY);
        List<String> expected = new ArrayList<>();
        for (int start = 100; start < 2 * DAY - 2000; start += 2500) {
            scene.fridge(start, start + 400, 80);
            expected.add(start + "-" + (start + 400));
        }
        for (int start = 1050; start < 2 * DAY - 2000; start += 3700) {
            scene.fridge(start, start + 1500, 80);
            expected.add(start + "-" + (start + 1500));
        }

        Consumption found = scene.consumption();

        assertThat(spans(found)).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(found.appliances().subList(0, 2))
                .extracting(Appliance::typicalDurationSeconds)
                .containsExactly(1500.0, 400.0);
    }

    @Test
    void compressorThatChangesLevelIsOneRun() {
        Consumption found = new Scene(5000)
                .ramp(100, 200, 500)
                .ramp(1200, 1300, 500)
                .ramp(2300, 2400, -500)
                .ramp(3400, 3401, -500)
                .block(1500, 1600, 2000)
                .consumption();

        assertThat(spans(found)).containsExactly("100-3401", "1500-1600");
        double joules = 100 * 250 + 1000 * 500 + 100 * 750 + 1000 * 1000 + 100 * 750 + 1000 * 500;
        assertThat(found.runs().get(0).energyWh()).isCloseTo(joules / 3600, within(0.5));
        assertThat(found.unpaired()).isEmpty();
    }

    @Test
    void loadThatSwitchesOffInTwoStagesIsOneRun() {
        Consumption found = new Scene(1000)
                .ramp(100, 101, 1000)
                .ramp(300, 301, -500)
                .ramp(400, 401, -500)
                .consumption();

        assertThat(spans(found)).containsExactly("100-401");
    }

    @Test
    void inrushThatCameAsTwoEventsStartsOneRun() {
        Consumption found = new Scene(5000)
                .block(100, 1000, 80)
                .ramp(2000, 2001, 1000)
                .ramp(2008, 2009, -920)
                .ramp(2899, 2900, -80)
                .consumption();

        assertThat(spans(found)).containsExactly("100-1000", "2000-2900");
        assertThat(found.unpaired()).isEmpty();
    }

    @Test
    void twoAppliancesThatStartWithinSecondsStayTwo() {
        Consumption found =
                new Scene(5000).block(100, 1000, 300).block(105, 2000, 800).consumption();

        assertThat(spans(found)).containsExactly("100-1000", "105-2000");
    }

    @Test
    void missedStepIsTakenFromTheSignal() {
        Consumption found = new Scene(3000).fridge(100, 1000, 100).missing(999).consumption();

        assertThat(spans(found)).containsExactly("100-1000");
        assertThat(found.unpaired()).isEmpty();
    }

    @Test
    void loadWhoseEventsWereAllFilteredOutHasNoRun() {
        Consumption found = new Scene(3000)
                .block(100, 1000, 2000)
                .block(500, 2000, 60)
                .missing(500)
                .missing(1999)
                .consumption();

        assertThat(spans(found)).containsExactly("100-1000");
        assertThat(found.unpaired()).isEmpty();
    }

    @Test
    void lostEventCostsOnlyItsOwnRun() {
        Scene scene = new Scene(5 * HOUR);
        for (int hour = 0; hour < 5; hour++) {
            int start = hour * HOUR + 100;
            scene.ramp(start, start + 1, 1000).ramp(start + (hour == 1 ? 840 : 899), start + 900, -1000);
        }

        Consumption found = scene.missing(HOUR + 940).consumption();

        assertThat(spans(found)).containsExactly("100-1000", "7300-8200", "10900-11800", "14500-15400");
        assertThat(found.unpaired()).extracting(Event::startMicros).containsExactly((HOUR + 100) * SECOND);
    }

    @Test
    void twoLostEventsDoNotMakeALongRun() {
        Consumption found = new Scene(DAY)
                .ramp(100, 101, 2000)
                .ramp(300, 500, -2000)
                .ramp(50_000, 50_200, 2000)
                .ramp(50_400, 50_401, -2000)
                .missing(300)
                .missing(50_000)
                .consumption();

        assertThat(found.runs()).isEmpty();
        assertThat(found.unpaired()).hasSize(2);
    }

    @Test
    void restartCutsTheLongRunAndNotTheFridgeThatIsOnAtTheTime() {
        Scene scene = new Scene(DAY).block(1500, 29_300, 80).block(29_306, 60_000, 80);
        for (int start = 100; start < DAY - HOUR; start += HOUR) {
            scene.fridge(start, start + 900, 85);
        }

        Consumption found = scene.missing(29_299).missing(29_306).consumption();

        assertThat(spans(found)).contains("1500-29300", "28900-29800", "29306-60000");
        assertThat(found.runs()).hasSize(25);
    }

    @Test
    void loadThatStartsTogetherWithAnotherHasItsOwnRun() {
        Scene scene = new Scene(DAY).block(20_000, 30_001, 60).missing(20_000);
        for (int start : new int[] {10_000, 20_000, 35_000, 40_000, 50_000}) {
            scene.block(start, start + 120, 700);
        }

        Consumption found = scene.consumption();

        assertThat(spans(found)).contains("20000-20120", "20000-30001").hasSize(6);
        assertThat(found.unpaired()).isEmpty();
    }

    @Test
    void rampThatCameAsStairsIsOneSwitch() {
        Scene scene = new Scene(3000).ramp(100, 200, 1000);
        for (int stair = 0; stair < 8; stair++) {
            scene.ramp(2000 + 7 * stair, 2001 + 7 * stair, -125);
        }

        Consumption found = scene.consumption();

        assertThat(spans(found)).containsExactly("100-2050");
        assertThat(found.unpaired()).isEmpty();
    }

    @Test
    void runLastsAtMostADay() {
        assertThat(new Scene(3 * DAY).block(100, DAY, 500).consumption().runs()).hasSize(1);
        assertThat(new Scene(3 * DAY).block(100, 2 * DAY, 500).consumption().runs())
                .isEmpty();
    }

    @Test
    void noRunCrossesAGap() {
        Scene scene = new Scene(1000).block(100, 200, 800).block(400, 600, 800);
        Signal signal = Signal.withGaps(
                SECOND, List.of(new Stretch(0, 500, 0), new Stretch(500, 1000, 600 * SECOND)), scene.watts(), null);

        Consumption found = RunFinder.find(signal, scene.eventsIn(signal), Work.quiet());

        assertThat(spans(found)).containsExactly("100-200");
        assertThat(found.unpaired()).hasSize(2);
    }

    @Test
    void repeatedEventsAndThoseOutsideTheSignalAreListedAsUnpaired() {
        Scene scene = new Scene(1000).block(100, 200, 800);
        List<Event> events = new ArrayList<>(scene.eventsIn(scene.signal()));
        Event outside = new Event(900 * SECOND, 5000 * SECOND, 0, 0, 0, Event.Kind.LONG, 1, Event.NO_MOTIF);
        events.addAll(List.of(outside, events.get(0)));

        Consumption found = RunFinder.find(scene.signal(), events, Work.quiet());

        assertThat(spans(found)).containsExactly("100-200");
        assertThat(found.unpaired()).containsExactly(events.get(0), outside);
    }

    @Test
    void eventsThatAreInstantsArePaired() {
        Signal signal = new Scene(1000).block(100, 281, 2000).signal();
        List<Event> instants = List.of(
                Event.measured(signal, 101, 101, Event.Kind.STEP, 1),
                Event.measured(signal, 281, 281, Event.Kind.STEP, 1));

        Consumption found = RunFinder.find(signal, instants, Work.quiet());

        assertThat(spans(found)).containsExactly("101-281");
        assertThat(found.runs().get(0).energyWh()).isCloseTo(100, within(1.0));
    }

    @Test
    void instantsThatLieBesideTheirStepsArePaired() {
        Signal signal = new Scene(1000).block(100, 281, 2000).signal();
        List<Event> instants = List.of(
                Event.measured(signal, 105, 105, Event.Kind.STEP, 1),
                Event.measured(signal, 276, 276, Event.Kind.STEP, 1));

        assertThat(spans(RunFinder.find(signal, instants, Work.quiet()))).containsExactly("105-276");
    }

    @Test
    void searchCanBeCancelled() {
        Scene scene = new Scene(1000).block(100, 200, 800);
        Work cancelled = Work.observed(1, done -> {}, () -> true);

        assertThatThrownBy(() -> RunFinder.find(scene.signal(), scene.eventsIn(scene.signal()), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
