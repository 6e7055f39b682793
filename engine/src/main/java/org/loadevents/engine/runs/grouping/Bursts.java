package org.loadevents.engine.runs.grouping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.loads.Draw;

/** Runs of one power that follow each other closely, and so are one load's. */
public final class Bursts {
    /** The voltage moves a heater's power by a few percent, and other loads blur its measurement. */
    private static final double SAME_POWER = 0.1;

    private Bursts() {}

    /**
     * Chains paired runs, which are given by start. A run joins the chain nearest to it in power that has ended, and no more
     * than a pause before. Every run is in one chain, and the chains are by start.
     */
    public static List<List<Draw>> of(List<Draw> runs, double longestPauseSeconds) {
        return of(runs, longestPauseSeconds, SAME_POWER);
    }

    /** The same for runs that are known to be one load's, whatever their power. */
    public static List<List<Draw>> ofOneLoad(List<Draw> runs, double longestPauseSeconds) {
        return of(runs, longestPauseSeconds, Double.POSITIVE_INFINITY);
    }

    private static List<List<Draw>> of(List<Draw> runs, double longestPauseSeconds, double samePower) {
        List<List<Draw>> all = new ArrayList<>();
        List<List<Draw>> open = new ArrayList<>();
        for (Draw run : runs) {
            open.removeIf(chain -> last(chain).secondsUntil(run) > longestPauseSeconds);
            Optional<List<Draw>> nearest = open.stream()
                    .filter(chain -> last(chain).to() <= run.from() + 1 && distance(chain, run) <= samePower)
                    .min(Comparator.comparingDouble(chain -> distance(chain, run)));
            if (nearest.isPresent()) {
                nearest.get().add(run);
            } else {
                List<Draw> chain = new ArrayList<>(List.of(run));
                all.add(chain);
                open.add(chain);
            }
        }
        return all;
    }

    /**
     * From the median of the chain's last few runs, so that one badly measured run does not lead it astray. A motor may
     * start or stop with a heater, so it is enough that either the rises or the falls agree.
     */
    private static double distance(List<Draw> chain, Draw run) {
        List<Draw> recent = chain.subList(Math.max(0, chain.size() - 3), chain.size());
        double byFall =
                Math.abs(Math.log(run.watts() / Sorted.of(recent, Draw::watts).median()));
        double byRise = Math.abs(Math.log(run.rise().watts()
                / Sorted.of(recent, one -> one.rise().watts()).median()));
        return Math.min(byFall, byRise);
    }

    private static Draw last(List<Draw> chain) {
        return chain.get(chain.size() - 1);
    }
}
