package org.loadevents.engine.mdl;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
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

    /**
     * Motifs are counted in the order in which they first occur in the context. Their ids depend on earlier days, and
     * so must decide no tie.
     */
    private final Map<Integer, Integer> ranks = new HashMap<>();

    private final List<IntSummaryStatistics> memberLengths = new ArrayList<>();
    private final Map<IntBuffer, MotifGroup> groups = new HashMap<>();

    ContextModel(List<Event> candidates, long intervalMicros) {
        this.intervalMicros = intervalMicros;
        for (Event event : candidates) {
            if (event.hasMotif()) {
                int rank = ranks.computeIfAbsent(event.motif(), motif -> memberLengths.size());
                if (rank == memberLengths.size()) {
                    memberLengths.add(new IntSummaryStatistics());
                }
                memberLengths.get(rank).accept(samplesIn(event.interval()));
            }
        }
    }

    /** The paper measures a description in samples, not in bits. */
    int samplesIn(Interval interval) {
        return 1 + (int) ((interval.endMicros() - interval.startMicros()) / intervalMicros);
    }

    /** The one group that stands for these motifs in whatever order they occur. */
    MotifGroup groupOf(Chain chain) {
        int[] motifs = chain.motifs();
        Arrays.setAll(motifs, i -> Objects.requireNonNull(ranks.get(motifs[i])));
        Arrays.sort(motifs);
        return groups.computeIfAbsent(IntBuffer.wrap(motifs), key -> new MotifGroup(motifs, lengthOf(motifs)));
    }

    /** Equation 4: each motif of the group is described once, by the mean length of its members. */
    private double lengthOf(int[] sortedMotifs) {
        double length = 0;
        int previous = -1;
        for (int motif : sortedMotifs) {
            if (motif != previous) {
                length += memberLengths.get(motif).getAverage();
            }
            previous = motif;
        }
        return length;
    }
}
