package org.loadevents.engine.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkTest {
    @Test
    void resultsKeepTheirOrderOnManyThreads() {
        List<Integer> numbers = IntStream.range(0, 5000).boxed().toList();
        assertThat(Work.onThreads(4).mapEach(numbers, n -> n)).isEqualTo(numbers);
    }

    @Test
    void progressOfNestedPartsAddsUp() {
        List<Double> reported = new ArrayList<>();
        Work work = Work.observed(1, reported::add, () -> false);
        work.part(0.5).map(0, (i, share) -> i);
        work.part(0.5).map(2, (i, share) -> share.part(0.5).map(1, (j, unused) -> j));
        assertThat(reported.stream().distinct()).containsExactly(0.5, 0.625, 0.75, 0.875, 1.0);
    }

    @Test
    void cancellingStopsBeforeTheNextTask() {
        AtomicInteger done = new AtomicInteger();
        Work work = Work.observed(1, fraction -> {}, () -> done.get() == 3);
        assertThatThrownBy(() -> work.map(100, (i, share) -> done.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(done).hasValue(3);
    }

    @Test
    void failureOnAnyThreadReachesTheCaller() {
        assertThatThrownBy(() -> Work.onThreads(3).map(50, (i, share) -> 1 / (i - 40)))
                .isInstanceOf(ArithmeticException.class);
    }
}
