package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.loadevents.engine.internal.Timeline;

/**
 * The candidates of a few days, clustered and screened. Several windows see the same transition, so of the candidates
 * that overlap in one cluster, only one is retained.
 */
final class Context {
    private final List<Day> days;
    private final MeanShift.Clusters clusters;
    private final int[] sizes;
    private final boolean[] retained;

    /** A context decides its last day. */
    Context(List<Day> days, double bandwidth) {
        this.days = List.copyOf(days);
        List<Signature> points = new ArrayList<>();
        days.forEach(day -> points.addAll(day.signatures()));
        this.clusters = MeanShift.cluster(points, bandwidth);
        Timeline[] members = new Timeline[clusters.centres().size()];
        Arrays.setAll(members, cluster -> new Timeline());
        this.retained = new boolean[points.size()];
        int first = 0;
        for (Day day : days) {
            for (int i : day.screeningOrder()) {
                retained[first + i] =
                        members[clusters.of(first + i)].add(day.events().get(i));
            }
            first += day.events().size();
        }
        this.sizes = Arrays.stream(members).mapToInt(Timeline::size).toArray();
    }

    List<Signature> centres() {
        return clusters.centres();
    }

    /** The members of a cluster that are left after screening. */
    int size(int cluster) {
        return sizes[cluster];
    }

    List<MinedCandidate> mined(int[] motifOfCluster) {
        int lastDay = days.get(days.size() - 1).number();
        List<MinedCandidate> mined = new ArrayList<>();
        int point = 0;
        for (int index = 0; index < days.size(); index++) {
            Day day = days.get(index);
            boolean decidedHere = index == days.size() - 1;
            for (int i = 0; i < day.events().size(); i++) {
                if (retained[point]) {
                    mined.add(new MinedCandidate(
                            day.withMotif(i, motifOfCluster[clusters.of(point)]), lastDay, decidedHere));
                }
                point++;
            }
        }
        return mined;
    }
}
