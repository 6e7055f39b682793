package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Overlaps;
import org.loadevents.engine.event.Timeline;

/** The candidates of a few days, clustered, and screened so that no two of a cluster overlap. */
final class Context {
    private final int lastDay;
    private final List<Event> events;
    private final int firstDecided;
    private final MeanShift.Clusters clusters;
    private final boolean[] retained;
    private final int[] sizes;

    /** The events are in time order; those from {@code firstDecided} on are decided by this context. */
    Context(
            int lastDay,
            List<Event> events,
            int firstDecided,
            MeanShift.Clusters clusters,
            Comparator<Event> preferredFirst) {
        this.lastDay = lastDay;
        this.events = events;
        this.firstDecided = firstDecided;
        this.clusters = clusters;
        this.retained = new boolean[events.size()];
        this.sizes = new int[clusters.centres().size()];
        int from = 0;
        for (List<Event> area : Overlaps.areasOf(events)) {
            screen(from, from + area.size(), preferredFirst);
            from += area.size();
        }
    }

    List<Signature> centres() {
        return clusters.centres();
    }

    /** The members of a cluster that are left after screening. */
    int size(int cluster) {
        return sizes[cluster];
    }

    List<MinedCandidate> mined(int[] motifOfCluster) {
        List<MinedCandidate> mined = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            if (retained[i]) {
                Event event = events.get(i)
                        .withMotif(motifOfCluster[clusters.ofPoint().get(i)]);
                mined.add(new MinedCandidate(event, lastDay, i >= firstDecided));
            }
        }
        return mined;
    }

    /** Several windows see the same transition; of those that overlap in one cluster, one is retained. */
    private void screen(int from, int to, Comparator<Event> preferredFirst) {
        if (to - from == 1) {
            retain(from);
            return;
        }
        Integer[] order = new Integer[to - from];
        Arrays.setAll(order, i -> from + i);
        Arrays.sort(order, Comparator.comparing(events::get, preferredFirst));
        Map<Integer, Timeline> taken = new HashMap<>();
        for (int i : order) {
            if (taken.computeIfAbsent(clusters.ofPoint().get(i), cluster -> new Timeline())
                    .add(events.get(i))) {
                retain(i);
            }
        }
    }

    private void retain(int index) {
        retained[index] = true;
        sizes[clusters.ofPoint().get(index)]++;
    }
}
