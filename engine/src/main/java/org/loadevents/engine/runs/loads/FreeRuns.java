package org.loadevents.engine.runs.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The runs that no machine has taken yet. */
public final class FreeRuns {
    private final NavigableMap<Integer, List<Draw>> byFirstSample = new TreeMap<>();

    public FreeRuns(List<Draw> runs) {
        runs.forEach(this::add);
    }

    public void add(Draw run) {
        byFirstSample.computeIfAbsent(run.from(), from -> new ArrayList<>()).add(run);
    }

    /** All of them, by start. */
    public List<Draw> all() {
        return startingIn(0, Integer.MAX_VALUE);
    }

    /** Those that start from one sample to before another, by start. */
    public List<Draw> startingIn(int from, int to) {
        return byFirstSample.subMap(from, Math.max(from, to)).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Takes out those of the runs that are still here. */
    public void take(List<Draw> runs) {
        for (Draw run : runs) {
            List<Draw> here = byFirstSample.get(run.from());
            if (here != null) {
                here.remove(run);
            }
        }
    }
}
