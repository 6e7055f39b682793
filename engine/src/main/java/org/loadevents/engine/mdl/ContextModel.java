package org.loadevents.engine.mdl;

import java.nio.IntBuffer;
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
    private final Map<Integer, IntSummaryStatistics> memberLengths = new HashMap<>();
    private final Map<IntBuffer, MotifGroup> groups = new HashMap<>();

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
        int[] motifs = chain.motifs();
        Arrays.sort(motifs);
        return groups.computeIfAbsent(IntBuffer.wrap(motifs), key -> new MotifGroup(motifs, lengthOf(motifs)));
    }

    /** Equation 4: each motif of the group is described once, by the mean length of its members. */
    private double lengthOf(int[] sortedMotifs) {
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
