package org.loadevents.engine.runs.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.grouping.Bursts;
import org.loadevents.engine.runs.loads.Behaviour;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.FreeRuns;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.runs.switches.Seconds;

/**
 * Finds dishwashers. One heats for minutes on end, for the wash and again for the rinse, while its pump runs. A machine
 * that takes in hot water may heat only once, and is known by its pump stopping and starting on both sides of that.
 */
final class DishwasherCycles {
    private static final double MOST_HEATER_WATTS = 3000;
    private static final double SHORTEST_HEATING_SECONDS = 3.5 * Seconds.PER_MINUTE;
    private static final double LONGEST_HEATING_SECONDS = 50 * Seconds.PER_MINUTE;
    private static final double LEAST_HEATING_SECONDS = 12 * Seconds.PER_MINUTE;
    private static final int MOST_HEATINGS = 5;
    private static final double SHORTEST_PAUSE_SECONDS = 4 * Seconds.PER_MINUTE;
    private static final double LONGEST_PAUSE_SECONDS = 100 * Seconds.PER_MINUTE;
    private static final double LONGEST_SECONDS = 4 * Seconds.PER_HOUR;

    private static final double LEAST_PUMP_WATTS = 20;
    private static final double MOST_PUMP_WATTS = 350;

    /** A pump that is switched does so at least twice within this time on either side of a single heating. */
    private static final double RINSE_SECONDS = 12 * Seconds.PER_MINUTE;

    private static final double LEAST_SWITCHED_PUMP_WATTS = 80;
    private static final double SAME_PUMP = 0.15;
    private static final double SAME_HEATER = 0.06;

    /** The last drain is short and small, and follows the drying. */
    private static final double DRYING_SECONDS = Seconds.PER_HOUR;

    private static final double LONGEST_DRAIN_SECONDS = 3 * Seconds.PER_MINUTE;
    private static final double MOST_DRAIN_WATTS = 80;

    /** A pause is a programme's if this share of the washes have it, within this share of its length. */
    private static final double REPEATED = 0.35;

    private static final double SAME_PAUSE = 0.06;

    /** The pump draws up to so many times its usual power. */
    private static final double PUMP_MARGIN = 1.5;

    private record Pause(Use wash, double logSeconds) {}

    private final Minutes minutes;
    private final NavigableMap<Integer, Change> changes = new TreeMap<>();
    private final FreeRuns free;
    private final Motors motors;

    DishwasherCycles(Minutes minutes, List<Change> changes, FreeRuns free, Motors motors) {
        this.minutes = minutes;
        this.free = free;
        this.motors = motors;
        changes.forEach(change -> this.changes.put(change.start(), change));
    }

    List<Machine> take() {
        List<Draw> heatings = Bursts.of(Programmes.heaters(free.all()), Seconds.PER_MINUTE).stream()
                .map(Use::of)
                .filter(heating ->
                        heating.mainSeconds() >= SHORTEST_HEATING_SECONDS && heating.watts() <= MOST_HEATER_WATTS)
                .flatMap(heating -> heating.main().stream())
                .sorted(Comparator.comparingInt(Draw::from))
                .toList();
        List<Use> candidates =
                Bursts.of(heatings, LONGEST_PAUSE_SECONDS).stream().map(Use::of).toList();
        List<Machine> machines = new ArrayList<>();
        for (List<Use> alike : Programmes.byHeater(candidates)) {
            List<Use> washes = alike.stream().filter(this::isProgramme).toList();
            List<Use> timed = withOnePause(washes);
            boolean areMost = !washes.isEmpty() && 2 * heatingSeconds(washes) >= heatingSeconds(alike);
            boolean repeat = timed.size() >= Math.max(areMost ? 2 : 4, REPEATED * washes.size());
            if (areMost || repeat) {
                List<Use> sure = areMost ? washes : timed;
                double pump = Sorted.of(sure, motors::watts).median();
                if (pump >= (repeat ? LEAST_PUMP_WATTS / 3 : LEAST_PUMP_WATTS) && pump <= MOST_PUMP_WATTS) {
                    machines.add(machine(sure, areMost ? alike : sure, Math.max(pump, LEAST_PUMP_WATTS)));
                }
            }
        }
        return machines;
    }

    /** The most washes that share the length of a pause between two heatings, which a programme's timer sets. */
    private static List<Use> withOnePause(List<Use> washes) {
        List<Pause> pauses = washes.stream()
                .flatMap(use -> pauses(use).mapToObj(seconds -> new Pause(use, Math.log(seconds))))
                .toList();
        Sorted lengths = Sorted.of(pauses, Pause::logSeconds);
        return pauses.stream()
                .map(Pause::logSeconds)
                .max(Comparator.comparingInt(length -> lengths.countBetween(length - SAME_PAUSE, length + SAME_PAUSE)))
                .map(usual -> pauses.stream()
                        .filter(pause -> Math.abs(pause.logSeconds - usual) <= SAME_PAUSE)
                        .map(Pause::wash)
                        .distinct()
                        .toList())
                .orElse(List.of());
    }

    private static DoubleStream pauses(Use use) {
        List<Draw> runs = use.main();
        return IntStream.range(1, runs.size())
                .mapToDouble(i -> runs.get(i - 1).secondsUntil(runs.get(i)))
                .filter(seconds -> seconds >= SHORTEST_PAUSE_SECONDS);
    }

    private static double heatingSeconds(List<Use> uses) {
        return uses.stream().mapToDouble(Use::mainSeconds).sum();
    }

    private boolean isProgramme(Use use) {
        List<Draw> runs = use.main();
        long heatings = 1 + pauses(use).count();
        return use.mainSeconds() >= LEAST_HEATING_SECONDS
                && use.seconds() <= LONGEST_SECONDS
                && heatings <= MOST_HEATINGS
                && runs.stream().allMatch(run -> run.seconds() <= LONGEST_HEATING_SECONDS)
                && (heatings > 1 || hasSwitchedPump(use));
    }

    private boolean hasSwitchedPump(Use use) {
        int reach = minutes.signal().samples(RINSE_SECONDS);
        Sorted before = sizes(use.first().from() - reach, use.first().from() - 1);
        Sorted after = sizes(use.last().to(), use.last().to() + reach);
        double pump = motors.watts(use);
        double low = pump * (1 - 2 * SAME_PUMP);
        double high = pump * (1 + SAME_PUMP);
        return pump >= LEAST_SWITCHED_PUMP_WATTS
                && before.countBetween(low, high) >= 2
                && after.countBetween(low, high) >= 2;
    }

    private Sorted sizes(int from, int to) {
        return Sorted.of(List.copyOf(changes.subMap(from, to).values()), change -> Math.abs(change.watts()));
    }

    /** With the uses of the same heater of which only a part was seen. */
    private Machine machine(List<Use> washes, List<Use> alike, double pump) {
        double heater = Sorted.of(washes, Use::watts).median();
        List<Use> uses = alike.stream()
                .filter(use -> isProgramme(use)
                        || (use.first().isNear(heater, SAME_HEATER)
                                && use.seconds() <= LONGEST_SECONDS
                                && use.mainSeconds() >= LEAST_HEATING_SECONDS / 2
                                && motors.watts(use) >= pump / 2))
                .sorted(Comparator.comparingLong(Use::startMicros))
                .toList();
        uses.forEach(use -> free.take(use.runs()));
        return new Machine(
                Behaviour.PUMPING,
                uses.stream().map(use -> completed(use, pump)).toList());
    }

    private Use completed(Use heatings, double pump) {
        Segment extent = motors.extent(heatings, pump);
        // A heater that stops and starts with the pump seems to have the power of both.
        List<Draw> more = free.startingIn(minutes.from(extent.first()), minutes.to(extent.last())).stream()
                .filter(run ->
                        (run.isNear(heatings.watts(), SAME_HEATER) || run.isNear(heatings.watts() + pump, SAME_HEATER))
                                && run.to() <= minutes.to(extent.last()))
                .toList();
        free.take(more);
        Use heated = Use.of(Stream.concat(heatings.main().stream(), more.stream())
                .sorted(Comparator.comparingInt(Draw::from))
                .toList());
        double most = PUMP_MARGIN * pump;
        Use use = motors.withMotor(
                heated,
                extent,
                motors.floorAround(extent),
                most,
                run -> run.watts() <= Math.max(MOST_DRAIN_WATTS, most));
        int end = use.to();
        List<Draw> drain = free.startingIn(end, end + minutes.signal().samples(DRYING_SECONDS)).stream()
                .limit(1)
                .filter(run -> run.watts() <= MOST_DRAIN_WATTS
                        && run.seconds() <= LONGEST_DRAIN_SECONDS
                        && Seconds.between(use.endMicros(), run.startMicros()) <= DRYING_SECONDS)
                .toList();
        free.take(drain);
        return use.with(drain);
    }
}
