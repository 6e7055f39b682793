package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.loadevents.engine.work.Work;

/**
 * The paper's pairwise comparison. The most frequent group meets its most frequent rival in all areas that have both,
 * and the longer description leaves those areas. That goes on until each area has one group.
 */
final class Rounds {
    private Rounds() {}

    static void play(List<Area> areas, Work work) {
        for (Area area : areas) {
            area.standing().forEach(group -> group.occursIn(area));
        }
        TreeSet<MotifGroup> waiting = new TreeSet<>(MotifGroup.MOST_FREQUENT_FIRST);
        for (Area area : areas) {
            if (!area.isDecided()) {
                area.standing().forEach(waiting::add);
            }
        }
        while (!waiting.isEmpty()) {
            work.checkCancelled();
            MotifGroup leader = waiting.first();
            List<Area> contested = leader.contestedAreas();
            if (contested.isEmpty()) {
                waiting.remove(leader);
            } else {
                compare(leader, rivalOf(leader, contested), contested, waiting);
            }
        }
    }

    private static MotifGroup rivalOf(MotifGroup leader, List<Area> contested) {
        MotifGroup rival = leader;
        for (Area area : contested) {
            for (MotifGroup group : area.standing()) {
                if (!group.equals(leader)
                        && (rival.equals(leader) || MotifGroup.MOST_FREQUENT_FIRST.compare(group, rival) < 0)) {
                    rival = group;
                }
            }
        }
        return rival;
    }

    /** A draw goes to the leader. */
    private static void compare(MotifGroup leader, MotifGroup rival, List<Area> contested, Set<MotifGroup> waiting) {
        List<Area> shared = new ArrayList<>(contested);
        shared.removeIf(area -> !area.has(rival));
        double leaderLength = leader.descriptionLength(shared);
        double rivalLength = rival.descriptionLength(shared);
        MotifGroup loser = rivalLength < leaderLength ? leader : rival;
        for (Area area : shared) {
            area.eliminate(loser, Math.min(leaderLength, rivalLength), Math.max(leaderLength, rivalLength));
        }
        waiting.remove(loser);
        loser.loses(shared.size());
        waiting.add(loser);
    }
}
