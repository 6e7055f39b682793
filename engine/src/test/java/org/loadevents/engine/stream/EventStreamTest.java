package org.loadevents.engine.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.loadevents.engine.stream.Cuts.DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Trace;
import org.loadevents.engine.edge.EdgeDetector;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.fluctuation.PostProcessing;
import org.loadevents.engine.fluctuation.PostProcessor;
import org.loadevents.engine.mdl.MdlSelector;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.engine.motif.MotifMiner;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.trend.TrendFilter;
import org.loadevents.engine.window.WindowDetector;
import org.loadevents.engine.work.Work;
import org.loadevents.simulator.Household;

class EventStreamTest {
    private static final Settings SETTINGS = Settings.defaults();

    private static List<FinishedDay> days(int threads, List<Signal> chunks) {
        List<FinishedDay> days = new ArrayList<>();
        EventStream stream = new EventStream(SETTINGS, Work.onThreads(threads), days::add);
        chunks.forEach(stream::accept);
        stream.finish();
        return days;
    }

    private static List<Event> events(Signal... chunks) {
        return days(1, List.of(chunks)).stream()
                .flatMap(day -> day.events().stream())
                .toList();
    }

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void sizeOfTheChunksAndNumberOfThreadsChangeNothing(@ForAll long seed) {
        Signal signal = Cuts.household(seed, 3);
        Random random = new Random(seed);
        List<Signal> chunks = new ArrayList<>();
        int from = 0;
        while (from < signal.size()) {
            int to = Math.min(signal.size(), from + 1 + random.nextInt(1 << random.nextInt(16)));
            chunks.add(Cuts.part(signal, from, to));
            from = to;
        }
        assertThat(days(1 + random.nextInt(3), chunks)).hasSizeGreaterThan(2).isEqualTo(days(1, List.of(signal)));
    }

    /** Motifs are numbered in the order in which a recording shows them, so only their numbers may differ. */
    @Property(tries = 8, seed = "2", shrinking = ShrinkingMode.OFF)
    void laterStartChangesNoDayThatLearnsFromTheSameDays(@ForAll long seed) {
        Signal signal = Cuts.household(seed, 7);
        int start = 1 + new Random(seed).nextInt(signal.size() / 7);
        long same = (signal.timeMicros(start) / DAY + 4) * DAY + Trace.micros(3600);
        assertThat(from(same, events(Cuts.part(signal, start, signal.size()))))
                .hasSizeGreaterThan(50)
                .isEqualTo(from(same, events(signal)));
    }

    private static List<Event> from(long micros, List<Event> events) {
        return events.stream()
                .filter(event -> event.startMicros() >= micros)
                .map(event -> event.withMotif(event.hasMotif() ? 1 : Event.NO_MOTIF))
                .toList();
    }

    @Property(tries = 12, seed = "3", shrinking = ShrinkingMode.OFF)
    void rowsAddedLaterChangeNoFinishedDay(@ForAll long seed) {
        Signal signal = Cuts.household(seed, 4);
        int end = signal.size() / 2 + new Random(seed).nextInt(signal.size() / 2);
        long finished = (signal.timeMicros(end) - Trace.micros(3600)) / DAY * DAY;
        assertThat(events(Cuts.part(signal, 0, end)))
                .filteredOn(event -> event.startMicros() < finished)
                .hasSizeGreaterThan(20)
                .isEqualTo(events(signal).stream()
                        .filter(event -> event.startMicros() < finished)
                        .toList());
    }

    @Property(tries = 8, seed = "4", shrinking = ShrinkingMode.OFF)
    void stagesOnTheWholeSignalGiveWhatTheStreamGives(@ForAll long seed) {
        Signal signal = Cuts.household(seed, 5);
        Work work = Work.quiet();
        Threshold threshold = Threshold.adaptedTo(signal, SETTINGS, work);
        List<Event> edges = new EdgeDetector(SETTINGS).detect(signal, threshold, work);
        List<Event> seen = new WindowDetector(SETTINGS).detect(signal, threshold, edges, work);
        List<Event> candidates = Verdict.kept(new TrendFilter(SETTINGS).judge(signal, seen, work));
        List<MinedCandidate> mined = new MotifMiner(SETTINGS).mine(candidates, work);
        List<Event> chosen =
                new MdlSelector(SETTINGS).select(signal, mined, work).chosen();
        PostProcessing staged = new PostProcessor(SETTINGS).judge(signal, threshold, chosen, work);
        List<FinishedDay> days = days(1, List.of(signal));
        assertThat(days).flatMap(day -> day.postProcessing().verdicts()).isEqualTo(staged.verdicts());
        assertThat(days).flatMap(day -> day.postProcessing().fluctuation()).isEqualTo(staged.fluctuation());
    }

    @Test
    void dayIsGivenWithinTheHourAfterItsEnd() {
        List<FinishedDay> days = new ArrayList<>();
        new EventStream(SETTINGS, Work.quiet(), days::add)
                .accept(Trace.at(100).hold(500).pulse(900, 100).hold(89_000).signal());
        assertThat(days).singleElement().satisfies(day -> {
            assertThat(day.samples()).isEqualTo(86_400);
            assertThat(Trace.spans(day.events())).containsExactly("500-501", "600-601");
        });
    }

    @Test
    void rampAcrossMidnightIsOneEvent() {
        assertThat(Trace.spans(events(
                        Trace.at(100).hold(86_300).ramp(900, 240).hold(5000).signal())))
                .containsExactly("86300-86540");
    }

    @Test
    void chunksMayChangeTheirInterval() {
        Trace kettle = Trace.at(100).hold(100).pulse(2000, 50).hold(100);
        Signal slow = Signal.regular(Trace.micros(1000), Trace.micros(10), kettle.watts(), null);
        assertThat(Trace.spans(events(kettle.signal(), slow)))
                .containsExactly("100-101", "150-151", "2000-2010", "2500-2510");
    }

    @Test
    void chunkThatGoesBackInTimeIsRefused() {
        assertThatThrownBy(() -> events(Signal.of(1, 2), Signal.of(3, 4)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("after the one before");
    }

    @Test
    void cancellationOnAnotherThreadReachesTheCaller() {
        AtomicBoolean cancelled = new AtomicBoolean();
        EventStream stream =
                new EventStream(SETTINGS, Work.observed(2, done -> {}, cancelled::get), day -> cancelled.set(true));
        assertThatThrownBy(() -> {
                    stream.accept(Signal.of(Household.seeded(1).days(5).watts()));
                    stream.finish();
                })
                .isInstanceOf(CancellationException.class);
    }
}
