package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;

/** The motifs of one context with their description lengths, and the groups that they form. */
final class ContextModel {
    private final long intervalMicros;
    private final Map<Integer, IntSummaryStatistics> memberLengths = new HashMap<>();
    private final Map<List<Integer>, MotifGroup> groups = new HashMap<>();

    ContextModel(List<Event> candidates, long intervalMicros) {
        this.intervalMicros = intervalMicros;
        for (Event event : candidates) {
            if (event.hasMotif()) {
                memberLengths
                        .computeIfAbsent(event.motif(), motif -> new IntSummaryStatistics())
                        .accept(samplesIn(event.interval()));
            }
        }
    }

    /** The paper measures a description in samples, not in bits. */
    int samplesIn(Interval interval) {
        return 1 + (int) ((interval.endMicros() - interval.startMicros()) / intervalMicros);
    }

    /** The one group that stands for these motifs in whatever order they occur. */
    MotifGroup groupOf(Chain chain) {
        List<Integer> motifs = new ArrayList<>(chain.count());
        chain.events().forEach(event -> motifs.add(event.motif()));
        motifs.sort(null);
        return groups.computeIfAbsent(motifs, key -> new MotifGroup(key, lengthOf(key)));
    }

    /** Equation 4: each motif of the group is described once, by the mean length of its members. */
    private double lengthOf(List<Integer> sortedMotifs) {
        double length = 0;
        int previous = Event.NO_MOTIF;
        for (int motif : sortedMotifs) {
            if (motif != previous) {
                length += Objects.requireNonNull(memberLengths.get(motif)).getAverage();
            }
            previous = motif;
        }
        return length;
    }
}
