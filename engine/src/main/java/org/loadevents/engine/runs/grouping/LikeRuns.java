package org.loadevents.engine.runs.grouping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.loadevents.engine.runs.loads.Behaviour;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.switches.Seconds;

/** Sorts runs into machines by power, by phase angle and, where it must, by duration. */
public final class LikeRuns {
    /** How much one load varies: in phase angle, and in the logarithm of duration. */
    private static final double ANGLE_WIDTH = 0.08;

    private static final double DURATION_WIDTH = 0.15;

    /** Runs of one power come from several loads if this share of them starts while another is under way. */
    private static final double OVERLAPPING_SHARE = 0.05;

    private static final int FEWEST_OF_USUAL_DURATION = 10;

    /** Runs with no longer a pause between them are one use, such as a microwave that is stirred. */
    private static final double PAUSE_SECONDS = 60;

    /** A kettle, a toaster or a microwave draws at least this much, and is done within this time. */
    private static final double LARGE_WATTS = 900;

    private static final double BRIEF_SECONDS = 10 * Seconds.PER_MINUTE;

    /** A slow meter can spread any switching over fewer samples than this. */
    private static final int SHORTEST_RAMP_SAMPLES = 5;

    /** Runs that are never one load's, with how much the logarithm of one load's power varies. */
    private enum Sort {
        VARIABLE(0.3),
        LARGE_AND_BRIEF(0.05),
        OTHER(0.05);

        private final double powerWidth;

        Sort(double powerWidth) {
            this.powerWidth = powerWidth;
        }
    }

    private LikeRuns() {}

    private static Sort sortOf(Draw run) {
        if (run.changes().stream()
                .anyMatch(change -> change.ramp() && change.end() - change.start() >= SHORTEST_RAMP_SAMPLES)) {
            return Sort.VARIABLE;
        }
        return run.watts() >= LARGE_WATTS && run.seconds() <= BRIEF_SECONDS ? Sort.LARGE_AND_BRIEF : Sort.OTHER;
    }

    /** Takes paired runs, by start. */
    public static List<Machine> machines(List<Draw> runs) {
        return loads(runs).stream()
                .map(load -> new Machine(Behaviour.PLAIN, uses(load)))
                .toList();
    }

    private static List<Use> uses(List<Draw> load) {
        List<Draw> byStart =
                load.stream().sorted(Comparator.comparingInt(Draw::from)).toList();
        return Bursts.ofOneLoad(byStart, PAUSE_SECONDS).stream().map(Use::of).toList();
    }

    private static List<List<Draw>> loads(List<Draw> runs) {
        Map<Sort, List<Draw>> bySort =
                runs.stream().collect(Collectors.groupingBy(LikeRuns::sortOf, TreeMap::new, Collectors.toList()));
        List<List<Draw>> byPower = new ArrayList<>();
        bySort.forEach(
                (sort, some) -> byPower.addAll(Crowds.narrow(some, run -> Math.log(run.watts()), sort.powerWidth)));
        return byPower.stream()
                .flatMap(some -> Crowds.of(some, Draw::angle, ANGLE_WIDTH).stream())
                .flatMap(some -> byDurationIfSeveral(some).stream())
                .toList();
    }

    /**
     * One lamp is on for any length of time, so duration parts only runs that cannot all be one load's. Each usual
     * duration is then a load, and the other runs stay together.
     */
    private static List<List<Draw>> byDurationIfSeveral(List<Draw> runs) {
        if (overlapping(runs) <= OVERLAPPING_SHARE * runs.size()) {
            return List.of(runs);
        }
        List<List<Draw>> loads = new ArrayList<>();
        List<Draw> others = new ArrayList<>();
        for (List<Draw> crowd : Crowds.of(runs, run -> Math.log(run.seconds()), DURATION_WIDTH)) {
            if (crowd.size() >= FEWEST_OF_USUAL_DURATION) {
                loads.add(crowd);
            } else {
                others.addAll(crowd);
            }
        }
        if (!others.isEmpty()) {
            loads.add(others);
        }
        return loads;
    }

    private static int overlapping(List<Draw> runs) {
        int overlapping = 0;
        int busyUntil = 0;
        for (Draw run :
                runs.stream().sorted(Comparator.comparingInt(Draw::from)).toList()) {
            overlapping += run.rise().start() < busyUntil ? 1 : 0;
            busyUntil = Math.max(busyUntil, run.fall().start());
        }
        return overlapping;
    }
}
