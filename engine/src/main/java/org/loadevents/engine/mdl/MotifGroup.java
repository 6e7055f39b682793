package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Motifs that occur together without overlap, and the areas of one context in which they still stand. */
final class MotifGroup {
    /** The order of the rounds. Ties go to the smaller group, then to the motifs that occur first. */
    static final Comparator<MotifGroup> MOST_FREQUENT_FIRST = (a, b) -> {
        int order = Integer.compare(b.occurrences, a.occurrences);
        if (order == 0) {
            order = Integer.compare(a.motifs.length, b.motifs.length);
        }
        return order == 0 ? Arrays.compare(a.motifs, b.motifs) : order;
    };

    private final int[] motifs;
    private final double length;
    private final List<Area> areas = new ArrayList<>();
    private int occurrences;

    /** The motifs are in ascending order, and the length is that of equation 4. */
    MotifGroup(int[] motifs, double length) {
        this.motifs = motifs;
        this.length = length;
    }

    void occursIn(Area area) {
        areas.add(area);
        occurrences++;
    }

    void loses(int areaCount) {
        occurrences -= areaCount;
    }

    /** The areas in which this group still has a rival. */
    List<Area> contestedAreas() {
        areas.removeIf(area -> area.isDecided() || !area.has(this));
        return areas;
    }

    /** Equation 6: the length of the group itself, and of the areas described with its help. */
    double descriptionLength(List<Area> shared) {
        double total = 0;
        for (Area area : shared) {
            total += area.lengthGiven(this);
        }
        return total + length;
    }
}
