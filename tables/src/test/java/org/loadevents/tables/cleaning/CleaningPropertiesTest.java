package org.loadevents.tables.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.tables.cleaning.Log.EPOCH;
import static org.loadevents.tables.cleaning.Log.timeOf;
import static org.loadevents.tables.cleaning.Log.watts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.loadevents.tables.message.InputException;

class CleaningPropertiesTest {
    private static final double[] ODD = {0, -1, 1e-300, 45_000, 1e9, -1e18, 1e300, Double.NaN, Double.POSITIVE_INFINITY
    };

    @Property(tries = 100, seed = "1")
    void orderAndRepetitionOfRowsChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        int step = 1 + random.nextInt(10);
        double[] watts = random.doubles(50 + random.nextInt(3000), 100, 3000).toArray();
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, watts.length).boxed().toList());
        rows.addAll(random.ints(random.nextInt(50), 0, watts.length).boxed().toList());
        Collections.shuffle(rows, random);
        Log log = Log.numeric();
        rows.forEach(row -> log.at(EPOCH + row * step, watts[row]));

        Meter meter = log.clean();

        assertThat(watts(meter)).containsExactly(watts);
        assertThat(meter.count(Count.DUPLICATES)).isEqualTo(rows.size() - watts.length);
    }

    @Property(tries = 300, seed = "1")
    void anyNumbersGiveASignalWhoseTimesCanBeWrittenOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        Log log = Log.numeric();
        double time = ODD[random.nextInt(5)];
        double step = Math.pow(10, random.nextInt(9) - 6);
        for (int row = random.nextInt(40); row > 0; row--) {
            time += step * random.nextInt(-1, 4);
            log.at(
                    random.nextInt(8) == 0 ? ODD[random.nextInt(ODD.length)] : time,
                    random.nextInt(8) == 0 ? ODD[random.nextInt(ODD.length)] : random.nextInt(3000));
        }
        try {
            Meter meter = log.clean();
            for (var stretch : meter.signal().stretches()) {
                assertThat(timeOf(meter, stretch.to() - 1)).matches("-?[\\d.]+");
            }
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("--");
        }
    }
}
