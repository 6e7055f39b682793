package org.loadevents.tables.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RowStoreTest {
    /** Enough rows of random doubles to go beyond what a spill keeps in memory. */
    @Property(tries = 8, seed = "1")
    void rowsComeBackAsTheyWereAdded(@ForAll long seed) {
        Random random = new Random(seed);
        double scale = Math.pow(10, random.nextInt(12));
        double[] watts = random.doubles(300_000)
                .map(value -> value < 0.01 ? Double.NaN : Math.rint(value * 5000 * scale) / scale)
                .toArray();
        try (Spill spill = new Spill()) {
            RowStore store = new RowStore(spill, false);
            IntStream.range(0, watts.length).forEach(i -> store.add(1.7e15 + i * 1e6, watts[i], 0));
            List<RowStore.Block> blocks =
                    IntStream.range(0, store.blocks()).mapToObj(store::block).toList();

            assertThat(blocks.stream()
                            .flatMapToDouble(block -> Arrays.stream(block.active()))
                            .toArray())
                    .isEqualTo(watts);
            assertThat(blocks.get(1).times()[1]).isEqualTo(1.7e15 + (RowStore.BLOCK_ROWS + 1) * 1e6);
        }
    }
}
