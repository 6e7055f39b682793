package org.loadevents.benchmarks.data;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.loadevents.simulator.Household;

/** Recordings of one sort, whose scores are averaged. */
public record Group(String name, List<Labelled> recordings) {
    private static final int HOUSEHOLDS = 3;
    private static final int DAYS = 7;

    public Group {
        recordings = List.copyOf(recordings);
    }

    /** A week each of three households with few electronics, and of three with many; seeds count from the one given. */
    public static List<Group> simulated(long seed) {
        return List.of(
                simulated("simulated, 1 electronic load", seed, home -> home.withElectronics(1)),
                simulated("simulated, 8 electronic loads", seed + HOUSEHOLDS, home -> home.withElectronics(8)));
    }

    /** Whether every label is an instant, so that F1-mod cannot be used. */
    public boolean hasInstants() {
        return recordings.stream()
                .flatMap(recording -> recording.intervals().stream())
                .allMatch(interval -> interval.durationSeconds() == 0);
    }

    private static Group simulated(String name, long firstSeed, UnaryOperator<Household> kind) {
        return new Group(
                name,
                LongStream.range(0, HOUSEHOLDS)
                        .map(i -> firstSeed + i)
                        .mapToObj(seed -> Labelled.of(
                                "seed " + seed,
                                kind.apply(Household.seeded(seed)).days(DAYS)))
                        .toList());
    }
}
