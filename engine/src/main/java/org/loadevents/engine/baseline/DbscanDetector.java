package org.loadevents.engine.baseline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/**
 * The DBSCAN detector on one signal. The readings of a window are smoothed and clustered by power; a stay in one cluster
 * is a steady state; and an event is the passage from a steady state to the next, if that is in another cluster.
 */
final class DbscanDetector {
    /** So many windows see each sample. A passage of up to nearly three quarters of a window lies whole in one. */
    private static final int OVERLAP = 4;

    // The durations come to too few readings of a slow meter.
    private static final int FEWEST_IN_CORE = 2;
    private static final int FEWEST_STEADY = 3;
    private static final int FEWEST_IN_WINDOW = 12;

    private final DbscanSettings settings;
    private final Signal signal;
    private final int filter;
    private final int window;
    private final int hop;
    private final int core;
    private final int steady;

    /** The samples from one index up to another. */
    private record SteadyState(int cluster, int from, int to) {}

    DbscanDetector(DbscanSettings settings, Signal signal) {
        this.settings = settings;
        this.signal = signal;
        this.filter = signal.samples(settings.filterSeconds());
        this.window = Math.max(FEWEST_IN_WINDOW, signal.samples(settings.windowSeconds()));
        this.hop = window / OVERLAP;
        this.core = Math.max(FEWEST_IN_CORE, signal.samples(settings.coreSeconds()));
        this.steady = Math.max(FEWEST_STEADY, signal.samples(settings.steadySeconds()));
    }

    List<Event> detect(Work work) {
        List<Block> blocks = Block.cut(signal, hop * Math.max(1, Block.SAMPLES / hop));
        return withoutOverlaps(work.flatMap(blocks.size(), (i, unused) -> passages(blocks.get(i))));
    }

    /** What the windows that begin in a block see. */
    private List<Segment> passages(Block block) {
        MovingMean mean = new MovingMean(signal::p, block, window + filter);
        List<Segment> passages = new ArrayList<>();
        for (int from = block.from(); from < block.to(); from += hop) {
            double[] filtered = new double[Math.min(window, block.stretch().to() - from)];
            for (int i = 0; i < filtered.length; i++) {
                int start = from + i - filter / 2;
                filtered[i] = mean.of(start, start + filter);
            }
            if (range(filtered) >= settings.minChangeWatts()) {
                addPassages(steadyStates(filtered, from), mean, passages);
            }
        }
        return passages;
    }

    private static double range(double[] watts) {
        double lowest = watts[0];
        double highest = lowest;
        for (double value : watts) {
            lowest = value < lowest ? value : lowest;
            highest = value > highest ? value : highest;
        }
        return highest - lowest;
    }

    private List<SteadyState> steadyStates(double[] filtered, int offset) {
        PowerClusters clusters = new PowerClusters(filtered, settings.radiusWatts(), core);
        List<SteadyState> states = new ArrayList<>();
        int from = 0;
        while (from < filtered.length) {
            int cluster = clusters.of(filtered[from]);
            int to = from + 1;
            while (to < filtered.length && clusters.of(filtered[to]) == cluster) {
                to++;
            }
            if (cluster != PowerClusters.NOISE && to - from >= steady) {
                states.add(new SteadyState(cluster, offset + from, offset + to));
            }
            from = to;
        }
        return states;
    }

    /** A state may drift, so its level is taken next to the passage. */
    private void addPassages(List<SteadyState> states, MovingMean mean, List<Segment> passages) {
        for (int i = 1; i < states.size(); i++) {
            SteadyState before = states.get(i - 1);
            SteadyState after = states.get(i);
            double shift = mean.of(after.from(), after.from() + steady) - mean.of(before.to() - steady, before.to());
            if (before.cluster() != after.cluster() && Math.abs(shift) >= settings.minChangeWatts()) {
                Segment seen = new Segment(before.to() - 1, after.from());
                Segment passage = Transitions.trimmed(signal, seen, settings.trimWatts());
                if (Math.abs(Transitions.change(signal, passage)) >= settings.minChangeWatts()) {
                    passages.add(passage);
                }
            }
        }
    }

    /** Several windows see one passage, not always alike. The view that ends first stands, and of those the shortest. */
    private List<Event> withoutOverlaps(List<Segment> seen) {
        seen.sort(Comparator.comparingInt(Segment::last).thenComparingInt(Segment::size));
        List<Event> events = new ArrayList<>();
        int taken = 0;
        for (Segment passage : seen) {
            if (passage.first() >= taken) {
                events.add(Transitions.measured(signal, passage, window));
                taken = passage.last();
            }
        }
        return events;
    }
}
