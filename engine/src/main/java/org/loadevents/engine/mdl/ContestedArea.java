package org.loadevents.engine.mdl;

import java.util.List;
import org.loadevents.engine.event.Interval;

/**
 * A stretch of time in which candidates overlap, and what decided it.
 *
 * @param candidates how many competed
 * @param groups how many motif groups they formed; 0 if none of them has a motif
 * @param chosenMotifs the motifs of the group that won, in time order
 * @param chosenLength its description length (equation 6), in samples, in the last round here; NaN with no round
 * @param rivalMotifs the motifs of the last group that it beat; empty with no round
 * @param rivalLength that group's description length in the same round; NaN with no round
 * @param overruled whether a whole transition then took the place of chosen events that were only pieces of it
 */
public record ContestedArea(
        Interval interval,
        int candidates,
        int groups,
        List<Integer> chosenMotifs,
        double chosenLength,
        List<Integer> rivalMotifs,
        double rivalLength,
        boolean overruled) {
    public ContestedArea {
        chosenMotifs = List.copyOf(chosenMotifs);
        rivalMotifs = List.copyOf(rivalMotifs);
    }
}
