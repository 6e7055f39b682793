package org.loadevents.engine.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.loadevents.engine.Trace.micros;
import static org.loadevents.engine.Trace.spans;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.score.Scorer;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** What holds for both baselines. */
class BaselineTest {
    @ParameterizedTest
    @EnumSource
    void cleanStepSpansTwoSamples(Baseline baseline) {
        double[] watts = Trace.at(100).hold(100).pulse(2000, 120).hold(100).watts();
        double[] vars = Trace.at(10).hold(100).pulse(300, 120).hold(100).watts();

        List<Event> events = baseline.detect(Signal.regular(0, micros(1), watts, vars), Work.quiet());

        assertThat(spans(events)).containsExactly("100-101", "220-221");
        assertThat(events).extracting(Event::deltaP).containsExactly(2000.0, -2000.0);
        assertThat(events).extracting(Event::deltaQ).containsExactly(300.0, -300.0);
        assertThat(events).allMatch(event -> event.kind() == Event.Kind.STEP && !event.hasMotif());
    }

    @ParameterizedTest
    @EnumSource
    void inrushIsPartOfItsEvent(Baseline baseline) {
        Signal signal =
                Trace.at(100).hold(100).step(900).hold(1).step(-780).hold(100).signal();

        assertThat(spans(baseline.detect(signal, Work.quiet()))).containsExactly("100-103");
    }

    @ParameterizedTest
    @EnumSource
    void steepRampIsOneLongEventLessItsTrimmedEnds(Baseline baseline) {
        // Trimming takes 3% of the change, 24 W, from each end, which is one sample of 20 W.
        Signal signal = Trace.at(100).hold(100).ramp(800, 40).hold(100).signal();

        List<Event> events = baseline.detect(signal, Work.quiet());

        assertThat(events).singleElement().satisfies(event -> {
            assertThat(event.startMicros()).isBetween(micros(100), micros(102));
            assertThat(event.endMicros()).isBetween(micros(138), micros(140));
            assertThat(event.kind()).isEqualTo(Event.Kind.LONG);
        });
    }

    @ParameterizedTest
    @EnumSource
    void noiseAndSpikesAreNoEvents(Baseline baseline) {
        Signal signal = Trace.at(100).hold(300).pulse(500, 2).hold(300).noise(4).signal();

        assertThat(baseline.detect(signal, Work.quiet())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void smallestChangeDecidesWhatIsReported(Baseline baseline) {
        Signal signal =
                Trace.at(100).hold(100).step(4).hold(99).step(60).hold(100).signal();

        assertThat(spans(baseline.detect(signal, 3, Work.quiet()))).containsExactly("100-101", "200-201");
        assertThat(spans(baseline.detect(signal, Work.quiet()))).containsExactly("200-201");
        assertThat(baseline.detect(signal, 61, Work.quiet())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void impossibleSmallestChangeIsRefused(Baseline baseline) {
        for (double watts : new double[] {0, -5, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> baseline.detect(Signal.of(1, 2), watts, Work.quiet()))
                    .withMessageContaining("Smallest change");
        }
    }

    @ParameterizedTest
    @EnumSource
    void changeAcrossGapIsNoEvent(Baseline baseline) {
        double[] watts =
                Trace.at(100).hold(99).step(500).hold(49).step(200).hold(49).watts();
        List<Stretch> stretches = List.of(new Stretch(0, 100, 0), new Stretch(100, 200, micros(1000)));

        List<Event> events = baseline.detect(Signal.withGaps(micros(1), stretches, watts, null), Work.quiet());

        assertThat(spans(events)).containsExactly("1049-1050");
    }

    @ParameterizedTest
    @EnumSource
    void stepIsFoundAtAnyRate(Baseline baseline) {
        double[] watts = Trace.at(100).hold(3000).step(500).hold(3000).watts();
        for (double seconds : new double[] {0.02, 0.1, 3, 8, 60, 900}) {
            long interval = micros(seconds);

            List<Event> events = baseline.detect(Signal.regular(0, interval, watts, null), Work.quiet());

            assertThat(events)
                    .extracting(Event::interval)
                    .containsExactly(new Interval(3000 * interval, 3001 * interval));
            assertThat(events.get(0).kind()).isEqualTo(Event.Kind.STEP);
        }
    }

    @ParameterizedTest
    @EnumSource
    void stepIsFoundOnceWhereTwoBlocksMeet(Baseline baseline) {
        // The DBSCAN detector's blocks are whole hops of 150 samples.
        for (int seam : new int[] {Block.SAMPLES, Block.SAMPLES / 150 * 150}) {
            for (int at = seam - 4; at <= seam + 3; at++) {
                Signal signal = Trace.at(100).hold(at).step(500).hold(300).signal();

                assertThat(spans(baseline.detect(signal, Work.quiet()))).containsExactly(at + "-" + (at + 1));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void eventsOfAnySignalAreInOrderLargeEnoughAndWithinOneStretch(Baseline baseline) {
        Random random = new Random(18);
        int found = 0;
        for (int trial = 0; trial < 300; trial++) {
            Signal signal = ragged(random, trial < 20 ? trial : random.nextInt(3000));
            long taken = Long.MIN_VALUE;
            for (Event event : baseline.detect(signal, Work.quiet())) {
                assertThat(event.startMicros()).isGreaterThanOrEqualTo(taken).isLessThan(event.endMicros());
                assertThat(event.size()).isGreaterThanOrEqualTo(baseline.defaultMinChangeWatts());
                assertThat(signal.stretchOf(signal.indexAt(event.startMicros())))
                        .isEqualTo(signal.stretchOf(signal.indexAt(event.endMicros())));
                taken = event.endMicros();
                found++;
            }
        }
        assertThat(found).isGreaterThan(1000);
    }

    @ParameterizedTest
    @EnumSource
    void simulatedHomeIsScoredWellOnAnyNumberOfThreads(Baseline baseline) {
        Recording home = Household.seeded(18).withElectronics(1).days(3);
        Signal signal = Signal.of(home.watts());
        List<Interval> truth = home.events().stream()
                .map(event -> new Interval(micros(event.start()), micros(event.end())))
                .toList();

        List<Event> events = baseline.detect(signal, Work.quiet());

        List<Interval> detected = events.stream().map(Event::interval).toList();
        assertThat(new Scorer(Settings.defaults())
                        .f1Mod(signal, detected, truth)
                        .f1())
                .isGreaterThan(0.85);
        assertThat(baseline.detect(signal, Work.onThreads(3))).isEqualTo(events);
    }

    @ParameterizedTest
    @EnumSource
    void longSignalReportsProgressAndCanBeCancelledHalfway(Baseline baseline) {
        Signal signal = Signal.of(new double[5 * Block.SAMPLES]);
        double[] done = {0};

        baseline.detect(signal, Work.observed(1, share -> done[0] = share, () -> false));
        assertThat(done[0]).isCloseTo(1, within(1e-9));

        done[0] = 0;
        assertThatThrownBy(() ->
                        baseline.detect(signal, Work.observed(1, share -> done[0] = share, () -> done[0] > 0.3)))
                .isInstanceOf(CancellationException.class);
        assertThat(done[0]).isLessThan(0.6);
    }

    /** Steps, ramps, noise and gaps at random. */
    private static Signal ragged(Random random, int size) {
        long interval = micros(new double[] {0.5, 1, 6}[random.nextInt(3)]);
        double[] watts = new double[size];
        List<Stretch> stretches = new ArrayList<>();
        double level = 0;
        double slope = 0;
        int from = 0;
        for (int i = 0; i < size; i++) {
            slope = random.nextInt(20) > 0 ? slope : random.nextInt(4) > 0 ? 0 : 20 * random.nextGaussian();
            level += slope + (random.nextInt(30) == 0 ? 300 * random.nextGaussian() : 0);
            watts[i] = level + random.nextGaussian();
            if (i == size - 1 || random.nextInt(150) == 0) {
                stretches.add(new Stretch(from, i + 1, (from + 2L * stretches.size()) * interval));
                from = i + 1;
            }
        }
        return Signal.withGaps(interval, stretches, watts, null);
    }
}
