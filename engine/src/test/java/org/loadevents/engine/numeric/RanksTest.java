package org.loadevents.engine.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RanksTest {
    @Property(seed = "5", tries = 300)
    void selectsWhatSortingWouldPutThere(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 80) int count,
            @ForAll @IntRange(min = 1, max = 50) int levels) {
        Random random = new Random(seed);
        double[] values =
                random.ints(count + 3, -levels, levels).asDoubleStream().toArray();
        double[] sorted = Arrays.stream(values, 0, count).sorted().toArray();
        int rank = random.nextInt(count);

        assertThat(Ranks.select(values, count, rank)).isEqualTo(sorted[rank]);
    }

    @Test
    void selectsFromValuesInOrder() {
        double[] values = IntStream.range(0, 1000).asDoubleStream().toArray();

        assertThat(Ranks.select(values, 1000, 750)).isEqualTo(750);
    }
}
