package org.loadevents.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.fluctuation.PostProcessor;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.mdl.MdlSelector;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.engine.motif.MotifMiner;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.trend.TrendFilter;
import org.loadevents.engine.window.WindowDetector;
import org.loadevents.engine.work.Work;

class PipelinePropertiesTest {
    /** Steps, ramps, pulses and noise at random, in quarters of a watt so that adding a constant rounds nothing. */
    private static double[] jumble(long seed) {
        Random random = new Random(seed);
        Trace trace = Trace.at(500);
        for (int part = random.nextInt(80); part > 0; part--) {
            double change = random.nextGaussian() * (random.nextBoolean() ? 50 : 800);
            int seconds = 1 + random.nextInt(random.nextBoolean() ? 4 : 90);
            switch (random.nextInt(4)) {
                case 0 -> trace.step(change);
                case 1 -> trace.ramp(change, seconds);
                case 2 -> trace.pulse(change, seconds);
                default -> trace.hold(2 * seconds);
            }
        }
        return Arrays.stream(trace.noise(random.nextInt(12)).watts())
                .map(p -> Math.rint(4 * p) / 4)
                .toArray();
    }

    private static Signal withGaps(double[] watts, long seed, long startMicros) {
        Random random = new Random(seed);
        long interval = new long[] {100_000, 1_000_000, 1_000_000, 6_000_000, 900_000_000}[random.nextInt(5)];
        List<Stretch> stretches = new ArrayList<>();
        long time = startMicros;
        int from = 0;
        while (from < watts.length) {
            int to = Math.min(watts.length, from + 1 + random.nextInt(random.nextBoolean() ? 12 : 3000));
            stretches.add(new Stretch(from, to, time));
            time += (to - from + 1L + random.nextInt(50_000)) * interval;
            from = to;
        }
        return Signal.withGaps(interval, stretches, watts, null);
    }

    private static List<Event> detect(Signal signal, boolean paper) {
        return new Pipeline(paper ? Settings.paper() : Settings.defaults())
                .detect(signal, Work.quiet())
                .events();
    }

    @Property(tries = 400, seed = "1")
    void eventsAreOrderedDoNotOverlapAndLieInsideAStretch(@ForAll long seed, @ForAll boolean paper) {
        Signal signal = withGaps(jumble(seed), seed, 0);
        long previousEnd = 0;
        for (Event event : detect(signal, paper)) {
            Segment samples = Segment.of(signal, event);
            assertThat(event.startMicros())
                    .isGreaterThanOrEqualTo(previousEnd)
                    .isEqualTo(signal.timeMicros(samples.first()));
            assertThat(event.endMicros())
                    .isGreaterThan(event.startMicros())
                    .isEqualTo(signal.timeMicros(samples.last()));
            assertThat(signal.stretchOf(samples.first())).isEqualTo(signal.stretchOf(samples.last()));
            assertThat(event.size()).isGreaterThanOrEqualTo(20);
            previousEnd = event.endMicros();
        }
    }

    @Property(tries = 100, seed = "2")
    void addingAConstantToThePowerChangesNothing(
            @ForAll long seed,
            @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int constant,
            @ForAll boolean paper) {
        double[] watts = jumble(seed);
        double[] raised = Arrays.stream(watts).map(p -> p + constant).toArray();
        assertThat(detect(withGaps(raised, seed, 0), paper)).isEqualTo(detect(withGaps(watts, seed, 0), paper));
    }

    @Property(tries = 100, seed = "3")
    void shiftingTheTimeByWholeDaysChangesNothingElse(
            @ForAll long seed, @ForAll @LongRange(min = -40_000, max = 40_000) long days) {
        long shift = days * Trace.micros(86_400);
        double[] watts = jumble(seed);
        List<Event> shiftedBack = detect(withGaps(watts, seed, shift), false).stream()
                .map(e -> new Event(
                        e.startMicros() - shift,
                        e.endMicros() - shift,
                        e.deltaP(),
                        e.deltaQ(),
                        e.rangeP(),
                        e.kind(),
                        e.windowSeconds(),
                        e.motif()))
                .toList();
        assertThat(shiftedBack).isEqualTo(detect(withGaps(watts, seed, 0), false));
    }

    @Property(tries = 50, seed = "4")
    void orderOfTheRowsBetweenStagesChangesNothing(@ForAll long seed) {
        Signal signal = withGaps(jumble(seed), seed, 0);
        Settings settings = Settings.defaults();
        Detection detection = new Pipeline(settings).detect(signal, Work.quiet());
        List<Event> candidates = new ArrayList<>(Verdict.kept(detection.candidates()));
        Collections.shuffle(candidates, new Random(seed));
        List<MinedCandidate> mined = new ArrayList<>(new MotifMiner(settings).mine(candidates, Work.quiet()));
        Collections.shuffle(mined, new Random(seed));
        assertThat(new MdlSelector(settings).select(signal, mined, Work.quiet()).chosen())
                .isEqualTo(detection.chosen().stream().map(Verdict::event).toList());
    }

    /** A table from elsewhere may hold instants, twins, and events that overlap or span a gap. */
    @Property(tries = 200, seed = "5")
    void stagesTakeAnyEventsOfTheSignal(@ForAll long seed) {
        Signal signal = withGaps(jumble(seed), seed, 0);
        Random random = new Random(seed);
        List<Event> events = new ArrayList<>();
        for (int count = random.nextInt(60); count > 0; count--) {
            int start = random.nextInt(Math.min(signal.size(), 300));
            int end = Math.min(signal.size() - 1, start + random.nextInt(random.nextBoolean() ? 2 : 60));
            events.add(Event.measured(signal, start, end, Event.Kind.values()[random.nextInt(2)], 1));
        }
        Settings settings = Settings.defaults();
        Work work = Work.quiet();
        Threshold threshold = Threshold.adaptedTo(signal, settings, work);
        assertThat(new WindowDetector(settings).detect(signal, threshold, events, work))
                .filteredOn(events::contains)
                .hasSizeGreaterThanOrEqualTo(events.size());
        assertThat(new TrendFilter(settings).judge(signal, events, work))
                .extracting(Verdict::event)
                .isEqualTo(events);
        assertThat(new PostProcessor(settings)
                        .judge(signal, threshold, events, work)
                        .verdicts())
                .extracting(Verdict::event)
                .isEqualTo(events);
        List<Event> chosen = new MdlSelector(settings)
                .select(signal, new MotifMiner(settings).mine(events, work), work)
                .chosen();
        for (int i = 1; i < chosen.size(); i++) {
            assertThat(chosen.get(i).startMicros())
                    .isGreaterThanOrEqualTo(chosen.get(i - 1).endMicros());
        }
    }
}
