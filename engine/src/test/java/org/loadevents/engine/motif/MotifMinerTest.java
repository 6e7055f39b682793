package org.loadevents.engine.motif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

class MotifMinerTest {
    private static final long DAY = 86_400;

    private static List<MinedCandidate> mine(Settings settings, List<Event> candidates) {
        return new MotifMiner(settings).mine(candidates, Work.quiet());
    }

    /** One candidate every 100 s, from the start of a day. */
    private static List<Event> onDay(int day, double... changes) {
        return IntStream.range(0, changes.length)
                .mapToObj(i -> Trace.candidate((day - 1) * DAY + 100L * i, (day - 1) * DAY + 100L * i + 10, changes[i]))
                .toList();
    }

    private static List<Integer> motifs(List<Event> candidates) {
        return mine(Settings.paper(), candidates).stream()
                .filter(MinedCandidate::decidedHere)
                .map(mined -> mined.event().motif())
                .toList();
    }

    @Test
    void motifHasMoreThanThreeMembers() {
        assertThat(motifs(onDay(1, 500, 505, 495, 500, 90, 90, 90))).containsExactly(1, 1, 1, 1, 0, 0, 0);
    }

    @Test
    void oneBandwidthServesALampAndAHeater() {
        List<Integer> motifs =
                motifs(onDay(1, 2900, 3000, 3100, 3050, 40, 41, 39, 40, 70, 71, 69, 70, -40, -41, -39, -40));
        assertThat(Set.copyOf(motifs)).hasSize(4).doesNotContain(Event.NO_MOTIF);
        for (int i = 0; i < motifs.size(); i++) {
            assertThat(motifs.get(i)).isEqualTo(motifs.get(i / 4 * 4));
        }
    }

    @Test
    void reactivePowerTellsAMotorFromAHeater() {
        List<Event> events = IntStream.range(0, 8)
                .mapToObj(i -> new Event(
                        Trace.micros(100 * i), Trace.micros(100 * i + 9), 500, i % 2 * 300, 500, Event.Kind.LONG, 5, 0))
                .toList();
        assertThat(motifs(events)).containsExactly(1, 2, 1, 2, 1, 2, 1, 2);
    }

    @Test
    void stepsAndOtherEventsNeverShareAMotif() {
        List<Event> events = new ArrayList<>(onDay(1, 500, 500, 500));
        events.add(new Event(Trace.micros(900), Trace.micros(901), 500, Double.NaN, 500, Event.Kind.STEP, 1, 0));
        assertThat(motifs(events)).containsExactly(0, 0, 0, 0);
    }

    @Test
    void screeningKeepsTheShortestOrTheFullestOfOverlappingMembers() {
        List<Event> views =
                List.of(Trace.candidate(0, 40, 600), Trace.candidate(2, 38, 550), Trace.candidate(0, 55, 602));
        assertThat(mine(Settings.paper(), views))
                .extracting(MinedCandidate::event)
                .containsExactly(views.get(1));
        assertThat(mine(Settings.defaults(), views))
                .extracting(MinedCandidate::event)
                .containsExactly(views.get(0));
    }

    @Test
    void eachDayIsDecidedFromItselfAndUpToThreeDaysBefore() {
        List<Event> daily = IntStream.rangeClosed(1, 6)
                .mapToObj(day -> onDay(day, 500).get(0))
                .toList();
        assertThat(mine(Settings.paper(), daily))
                .extracting(mined -> mined.context() + ":" + (mined.event().startMicros() / Trace.micros(DAY) + 1)
                        + (mined.decidedHere() ? "!" : ""))
                .containsExactly(
                        "1:1!", "2:1", "2:2!", "3:1", "3:2", "3:3!", "4:1", "4:2", "4:3", "4:4!", "5:2", "5:3", "5:4",
                        "5:5!", "6:3", "6:4", "6:5", "6:6!");
    }

    @Test
    void motifKeepsItsIdOverWeeksWithoutIt() {
        List<Event> events = new ArrayList<>(onDay(1, 500, 500, 500, 500));
        events.addAll(onDay(10, 90, 90, 90, 90));
        events.addAll(onDay(30, 510, 510, 510, 510));
        events.addAll(onDay(40, 500));
        assertThat(motifs(events)).containsExactly(1, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1, 1, 0);
    }

    @Test
    void areaThatSpansTheEndOfADayIsDecidedInOneContext() {
        List<Event> events = List.of(
                Trace.candidate(0, 9, 50),
                Trace.candidate(5 * DAY - 10, 5 * DAY + 30, 900),
                Trace.candidate(5 * DAY + 5, 5 * DAY + 20, 300));
        assertThat(mine(Settings.paper(), events))
                .extracting(MinedCandidate::context)
                .containsExactly(1, 5, 5);
    }

    @Test
    void daysBeginAtMidnightAndNotAtTheFirstCandidate() {
        List<Event> events =
                List.of(Trace.candidate(DAY - 100, DAY - 90, 50), Trace.candidate(DAY + 90, DAY + 100, 50));
        assertThat(mine(Settings.paper(), events))
                .filteredOn(MinedCandidate::decidedHere)
                .extracting(MinedCandidate::context)
                .containsExactly(1, 2);
    }

    @Test
    void motifTableGivesTheMeansOfTheMembers() {
        assertThat(MotifMiner.motifsOf(mine(Settings.paper(), onDay(1, 490, 500, 510, 520, 90))))
                .containsExactly(new Motif(1, Event.Kind.LONG, 4, 505, Double.NaN, 505, 10));
    }
}
