package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Numbers the motifs of one context after another, so that a pattern keeps its id, also over days without it. */
final class MotifIds {
    private final double bandwidth;
    private final int fewestMembers;
    /** Where each motif was last seen; its id is its index plus 1. */
    private final List<Signature> known = new ArrayList<>();

    MotifIds(double bandwidth, int fewestMembers) {
        this.bandwidth = bandwidth;
        this.fewestMembers = fewestMembers;
    }

    /** The id of each cluster, or 0 if it is too small. The most crowded clusters choose first. */
    int[] assign(Context context) {
        int[] ids = new int[context.centres().size()];
        BitSet taken = new BitSet();
        for (int cluster = 0; cluster < ids.length; cluster++) {
            if (context.size(cluster) >= fewestMembers) {
                Signature centre = context.centres().get(cluster);
                int index = nearest(centre, taken);
                if (index == known.size()) {
                    known.add(centre);
                } else {
                    known.set(index, centre);
                }
                taken.set(index);
                ids[cluster] = index + 1;
            }
        }
        return ids;
    }

    /** The nearest free motif within a bandwidth, or else the index of a new one. */
    private int nearest(Signature centre, BitSet taken) {
        int nearest = known.size();
        double least = bandwidth * bandwidth;
        for (int i = 0; i < known.size(); i++) {
            double distance = known.get(i).squaredDistanceTo(centre);
            if (distance < least && !taken.get(i)) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }
}
