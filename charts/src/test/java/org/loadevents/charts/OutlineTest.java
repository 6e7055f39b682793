package org.loadevents.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

class OutlineTest {
    @Property(seed = "1", tries = 200)
    void everySampleLiesBetweenTwoKeptOnesNearby(
            @ForAll @Size(min = 10, max = 300) List<@DoubleRange(min = -5000, max = 5000) Double> watts,
            @ForAll @IntRange(max = 9) int from,
            @ForAll @IntRange(min = 1, max = 40) int buckets) {
        Signal signal =
                Signal.of(watts.stream().mapToDouble(Double::doubleValue).toArray());

        Outline outline = new Outline(signal, from, signal.size(), buckets);

        assertThat(outline.samples().count()).isLessThanOrEqualTo(2L * buckets + 2);
        IntStream.range(from, signal.size()).forEach(i -> {
            var nearby = outline.samples()
                    .filter(kept -> Math.abs(kept - i) < outline.bucket())
                    .mapToDouble(signal::p)
                    .summaryStatistics();
            assertThat(signal.p(i)).isBetween(nearby.getMin(), nearby.getMax());
        });
    }

    @Test
    void samplesBesideAGapAreKept() {
        List<Stretch> stretches = List.of(new Stretch(0, 40, 0), new Stretch(40, 100, 1000));

        Outline outline = new Outline(Signal.withGaps(1, stretches, new double[100], null), 0, 100, 1);

        assertThat(outline.samples()).containsExactly(0, 39, 40, 99);
    }

    @Test
    void reducedSignalKeepsEverySampleAroundAnEvent() {
        Signal signal = Signal.of(Meters.noise(100_000, 10));

        Outline outline = Outline.detailedAround(signal, List.of(Meters.seconds(5000, 5100)), 2000);

        assertThat(outline.samples())
                .containsSequence(
                        IntStream.rangeClosed(5000 - 64, 5100 + 64).boxed().toList())
                .hasSizeBetween(1800, 2002);
    }

    @Test
    void longEventsThatDoNotFitWholeLeaveShortOnesTheirSurroundings() {
        Signal signal = Signal.of(Meters.noise(100_000, 10));
        List<Interval> events = List.of(Meters.seconds(1000, 1003), Meters.seconds(5000, 90_000));

        Outline outline = Outline.detailedAround(signal, events, 2000);

        assertThat(outline.samples()).containsSequence(997, 998, 999, 1000, 1001, 1002, 1003, 1004, 1005, 1006);
    }

    @Test
    void crowdedEventsKeepAtLeastTheirEnds() {
        Signal signal = Signal.of(Meters.noise(100_000, 10));
        List<Interval> events = IntStream.range(0, 500)
                .mapToObj(i -> Meters.seconds(200L * i, 200L * i + 150))
                .toList();

        Outline outline = Outline.detailedAround(signal, events, 2000);

        assertThat(outline.samples()).contains(200, 350, 99_800, 99_950).hasSizeLessThanOrEqualTo(2002);
    }
}
