package org.loadevents.engine.mdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

class MdlSelectorTest {
    private static Event member(int motif, long start, long end, double deltaP) {
        return Trace.candidate(start, end, deltaP).withMotif(motif);
    }

    private static Selection select(Settings settings, List<Event> events) {
        List<MinedCandidate> mined =
                events.stream().map(event -> new MinedCandidate(event, 1, true)).toList();
        return new MdlSelector(settings).select(Signal.of(0), mined, Work.quiet());
    }

    @Test
    void briefCandidateThatIsChosenIsAStep() {
        List<Event> candidates = List.of(Trace.candidate(0, 5, 300), Trace.candidate(100, 106, 300));
        assertThat(select(Settings.defaults(), candidates).chosen())
                .extracting(Event::kind)
                .containsExactly(Event.Kind.STEP, Event.Kind.LONG);
    }

    /** Three starts of an air conditioner. M1 and M2 are views of its first part, M3 is the rest, and M4 the whole. */
    private static List<Event> figure7() {
        List<Event> events = new ArrayList<>();
        for (long at = 0; at < 3000; at += 1000) {
            events.addAll(List.of(
                    member(1, at, at + 9, 300),
                    member(2, at, at + 14, 400),
                    member(3, at + 19, at + 39, 500),
                    member(4, at, at + 39, 1000)));
        }
        return events;
    }

    /**
     * Each area has 40 samples. {M4} costs 3 (40 - 40) + 3 + 40 = 43. Its last rival {M2, M3} costs 3 (40 - 15 - 21) +
     * 3 * 2 + (15 + 21) = 54.
     */
    @Test
    void figure7HasSixGroupsAndTheWholeStartWins() {
        Selection selection = select(Settings.paper(), figure7());
        assertThat(Trace.spans(selection.chosen())).containsExactly("0-39", "1000-1039", "2000-2039");
        assertThat(selection.contested())
                .hasSize(3)
                .first()
                .isEqualTo(new ContestedArea(
                        new Interval(0, Trace.micros(39)), 4, 6, List.of(4), 43, List.of(2, 3), 54, false));
    }

    /** {M1, M2} costs (41 - 20 - 19) + 2 + 39 = 43. M3's members average 71 samples, so it costs 0 + 1 + 71 = 72. */
    @Test
    void longestCandidateLosesIfItsMotifIsDear() {
        List<Event> events =
                List.of(member(1, 0, 19, 300), member(2, 22, 40, 300), member(3, 0, 40, 600), member(3, 500, 600, 600));
        assertThat(Trace.spans(select(Settings.paper(), events).chosen())).containsExactly("0-19", "22-40", "500-600");
    }

    @Test
    void areaWithNoMotifKeepsTheMostEvents() {
        List<Event> events =
                List.of(member(0, 0, 50, 900), member(0, 0, 20, 400), member(0, 5, 20, 300), member(0, 20, 50, 500));
        Selection selection = select(Settings.paper(), events);
        assertThat(Trace.spans(selection.chosen())).containsExactly("0-20", "20-50");
        assertThat(selection.contested()).extracting(ContestedArea::groups).containsExactly(0);
    }

    @Test
    void eventThatOverlapsNoneOfTheChosenIsKept() {
        List<Event> events = List.of(member(1, 0, 20, 400), member(0, 10, 40, 500), member(0, 30, 50, 200));
        assertThat(Trace.spans(select(Settings.paper(), events).chosen())).containsExactly("0-20", "30-50");
    }

    @Test
    void earlierDaysTeachButAreNotDecidedAgain() {
        List<MinedCandidate> mined = figure7().stream()
                .map(event -> new MinedCandidate(event, 5, event.startMicros() >= Trace.micros(2000)))
                .toList();
        Selection selection = new MdlSelector(Settings.paper()).select(Signal.of(0), mined, Work.quiet());
        assertThat(Trace.spans(selection.chosen())).containsExactly("2000-2039");
        assertThat(selection.contested())
                .extracting(ContestedArea::chosenLength)
                .containsExactly(43.0);
    }

    @Test
    void rareRampLosesToALittleMotifInsideItOnlyInThePaper() {
        List<Event> events = List.of(member(0, 0, 100, -900), member(1, 40, 43, 35));
        assertThat(Trace.spans(select(Settings.paper(), events).chosen())).containsExactly("40-43");
        Selection ours = select(Settings.defaults(), events);
        assertThat(Trace.spans(ours.chosen())).containsExactly("0-100");
        assertThat(ours.contested()).extracting(ContestedArea::overruled).containsExactly(true);
    }

    @Test
    void twoMotifsStayTwoIfThePowerRestsBetweenThem() {
        List<Event> resting = List.of(member(0, 0, 50, 900), member(1, 0, 20, 400), member(2, 28, 50, 500));
        assertThat(Trace.spans(select(Settings.defaults(), resting).chosen())).containsExactly("0-20", "28-50");
        List<Event> running = List.of(member(0, 0, 50, 900), member(1, 0, 20, 400), member(2, 21, 50, 500));
        assertThat(Trace.spans(select(Settings.defaults(), running).chosen())).containsExactly("0-50");
    }

    @Test
    void areaWithAstronomicallyManyGroupsIsBounded() {
        List<Event> chain = IntStream.range(0, 400)
                .mapToObj(i -> member(1 + i % 9, 10L * i, 10L * i + 15, 100))
                .toList();
        Selection selection = select(Settings.paper(), chain);
        assertThat(selection.contested())
                .singleElement()
                .satisfies(area -> assertThat(area.groups()).isBetween(1, Area.MOST_GROUPS));
        assertThat(selection.chosen()).hasSizeBetween(134, 200);
    }

    @Property(tries = 400, seed = "1")
    void selectionEqualsTheLiteralMethodOnSmallAreas(@ForAll long seed) {
        Random random = new Random(seed);
        List<Event> events = new ArrayList<>();
        for (int place = random.nextInt(6); place >= 0; place--) {
            for (int count = random.nextInt(6); count >= 0; count--) {
                long start = place * 1_000_000L + random.nextInt(100_000);
                events.add(member(
                        random.nextInt(5), start, start + 1 + random.nextInt(60_000), 1 + 999 * random.nextDouble()));
            }
        }
        assertThat(select(Settings.paper(), events).chosen())
                .containsExactlyInAnyOrderElementsOf(new LiteralMdl(events).chosen());
    }
}
