package org.loadevents.engine.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.loadevents.engine.Trace;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** Recordings for the tests of streams, and parts of them. */
final class Cuts {
    static final long DAY = Trace.micros(86_400);

    private Cuts() {}

    /** A busy household that starts at any time of day, is read every 1 to 30 s, and has a few gaps. */
    static Signal household(long seed, int days) {
        Random random = new Random(seed);
        Recording house = Household.seeded(seed).withElectronics(3).days(days);
        int seconds = new int[] {1, 3, 8, 30}[random.nextInt(4)];
        int size = house.watts().length / seconds;
        List<Stretch> stretches = new ArrayList<>();
        long time = 20_000 * DAY + Trace.micros(random.nextInt(86_400));
        int from = 0;
        while (from < size) {
            int to = Math.min(size, from + 1 + random.nextInt(size / 2));
            stretches.add(new Stretch(from, to, time));
            time += Trace.micros((double) seconds * (to - from) + 1 + random.nextInt(20_000));
            from = to;
        }
        return Signal.withGaps(
                Trace.micros(seconds),
                stretches,
                every(seconds, house.watts()),
                random.nextBoolean() ? every(seconds, house.vars()) : null);
    }

    /** The samples from one index up to another. */
    static Signal part(Signal signal, int from, int to) {
        List<Stretch> stretches = signal.stretches().stream()
                .filter(stretch -> stretch.to() > from && stretch.from() < to)
                .map(stretch -> new Stretch(
                        Math.max(from, stretch.from()) - from,
                        Math.min(to, stretch.to()) - from,
                        signal.timeMicros(Math.max(from, stretch.from()))))
                .toList();
        return Signal.withGaps(
                signal.intervalMicros(),
                stretches,
                IntStream.range(from, to).mapToDouble(signal::p).toArray(),
                signal.hasReactive()
                        ? IntStream.range(from, to).mapToDouble(signal::q).toArray()
                        : null);
    }

    private static double[] every(int seconds, double[] values) {
        return IntStream.range(0, values.length / seconds)
                .mapToDouble(i -> values[i * seconds])
                .toArray();
    }
}
