package org.loadevents.engine.runs.pairing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.loadevents.engine.runs.switches.Change;

/**
 * The places where a load stopped and started again within seconds. Paired freely, their halves would go to whichever
 * look-alike is near. So runs are found across them first, and then cut.
 */
final class Restarts {
    static final double LONGEST_SECONDS = 30;

    /** How far the logarithms of two sizes may differ: of a restart's halves, and of its fall and its run's rise. */
    private static final double HALVES_WIDTH = 0.4;

    private static final double RUN_WIDTH = 0.3;

    private record Restart(Change fall, Change rise) {}

    private final TreeMap<Integer, Restart> unused = new TreeMap<>();

    /** Finds them among all changes of a stretch. Two halves that are both events are a load's ordinary cycling. */
    Restarts(List<Change> changes) {
        for (int i = 1; i < changes.size(); i++) {
            Change fall = changes.get(i - 1);
            Change rise = changes.get(i);
            if (!(fall.isReported() && rise.isReported())
                    && fall.secondsTo(rise) <= LONGEST_SECONDS
                    && areAlike(fall, rise, HALVES_WIDTH)) {
                unused.put(fall.position(), new Restart(fall, rise));
            }
        }
    }

    /** The halves of those at which no run has been cut, in time order. */
    List<Change> changes() {
        return unused.values().stream()
                .flatMap(restart -> Stream.of(restart.fall, restart.rise))
                .toList();
    }

    /** Cuts runs of two changes. A restart goes to the longest run of its size around it. */
    List<ChangeChain> cut(List<ChangeChain> chains) {
        List<ChangeChain> parts = new ArrayList<>();
        for (ChangeChain chain : chains.stream()
                .sorted(Comparator.comparingDouble(ChangeChain::seconds).reversed())
                .toList()) {
            Change rise = chain.rise();
            for (Restart restart : List.copyOf(
                    unused.subMap(rise.position(), chain.fall().position()).values())) {
                if (areAlike(restart.fall, chain.rise(), RUN_WIDTH)) {
                    parts.add(new ChangeChain(List.of(rise, restart.fall)));
                    rise = restart.rise;
                    unused.remove(restart.fall.position());
                }
            }
            parts.add(new ChangeChain(List.of(rise, chain.fall())));
        }
        return parts;
    }

    private static boolean areAlike(Change fall, Change rise, double width) {
        return fall.watts() < 0 && rise.watts() > 0 && Math.abs(Math.log(-fall.watts() / rise.watts())) < width;
    }
}
