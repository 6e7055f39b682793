package org.loadevents.engine.runs.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.loads.Behaviour;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.FreeRuns;
import org.loadevents.engine.runs.loads.Level;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.switches.Seconds;

/**
 * Finds washes: a heater that comes on early in a time of tumbling. The drum blurs the heater's switching, so the heater
 * is read from the lower edge of the power, which the drum leaves alone.
 */
final class WashingCycles {
    private static final double LOWER_EDGE = 0.2;
    private static final double LEAST_HEATER_WATTS = 900;
    private static final double MOST_HEATER_WATTS = 2700;
    private static final double SAME_HEATER = 0.15;
    private static final double SHORTEST_HEATING_SECONDS = 3 * Seconds.PER_MINUTE;
    private static final double LONGEST_HEATING_SECONDS = 50 * Seconds.PER_MINUTE;

    /** The heater starts within so long of the drum, and the drum goes on for at least so long after it. */
    private static final double FILLING_SECONDS = 30 * Seconds.PER_MINUTE;

    private static final double RINSING_SECONDS = 15 * Seconds.PER_MINUTE;

    /** The drum may turn gently, and so unseen, for so long before and after the heating. */
    private static final double UNSEEN_SECONDS = 6 * Seconds.PER_MINUTE;

    /** A heating this long after a wash's first begins the next wash. */
    private static final double NEXT_WASH_SECONDS = 50 * Seconds.PER_MINUTE;

    /** The motor's mean power, the spin aside, and the most that it draws for a short time. */
    private static final double STEADY_MOTOR_WATTS = 250;

    private static final double MOST_MOTOR_WATTS = 900;
    private static final double LONGEST_SPIN_SECONDS = 10 * Seconds.PER_MINUTE;

    /** The drum stops, and so shows the power of all else, at least once within this time of any minute. */
    private static final double STOP_SECONDS = 6 * Seconds.PER_MINUTE;

    private static final double MOSTLY = 0.75;

    /** A time in which the lower edge of the power stands a heater's height above the drum's floor. */
    private record Heating(Segment minutes, double watts) {}

    private final Minutes minutes;
    private final FreeRuns free;
    private final Motors motors;
    private final double[] lowerEdge;

    /** Takes the runs that have their machine. */
    WashingCycles(Minutes minutes, List<Draw> taken, FreeRuns free, Motors motors) {
        this.minutes = minutes;
        this.free = free;
        this.motors = motors;
        this.lowerEdge = minutes.levelsWithout(taken, LOWER_EDGE);
    }

    /** A home has one washing machine, so all washes are one machine's. Tumbling that is seldom heated is none. */
    List<Machine> take() {
        List<Segment> spells = Tumbling.spells(minutes);
        List<Heating> firsts = spells.stream()
                .flatMap(spell -> heatings(spell).stream()
                        .filter(heating -> heating.watts <= MOST_HEATER_WATTS
                                && minutes.secondsBetween(spell.first(), heating.minutes.first()) <= FILLING_SECONDS)
                        .limit(1))
                .toList();
        if (firsts.isEmpty() || 3 * firsts.size() < spells.size()) {
            return List.of();
        }
        double heater = Sorted.of(firsts, Heating::watts).median();
        List<Use> uses = new ArrayList<>();
        for (Segment spell : spells) {
            int freeFrom =
                    uses.isEmpty() ? 0 : minutes.at(uses.get(uses.size() - 1).to() - 1) + 1;
            uses.addAll(washes(spell, freeFrom, heater));
        }
        return uses.isEmpty() ? List.of() : List.of(new Machine(Behaviour.TUMBLING, uses));
    }

    /** Those that the drum outlasts, in order. A heater can hide the drum, so one may lie just before the spell. */
    private List<Heating> heatings(Segment spell) {
        double floor = Sorted.of(m -> lowerEdge[m], spell.first(), spell.last()).quantile(0.3);
        List<Heating> heatings = new ArrayList<>();
        int first = Math.max(0, spell.first() - minutes.count(LONGEST_HEATING_SECONDS + UNSEEN_SECONDS));
        for (int m = first; m <= spell.last(); m++) {
            if (lowerEdge[m] - floor < LEAST_HEATER_WATTS || minutes.followsGap(m)) {
                double seconds = (m - first) * minutes.seconds();
                if (seconds >= SHORTEST_HEATING_SECONDS
                        && seconds <= LONGEST_HEATING_SECONDS
                        && minutes.secondsBetween(m, spell.first()) <= UNSEEN_SECONDS
                        && minutes.secondsBetween(m, spell.last()) >= RINSING_SECONDS) {
                    heatings.add(new Heating(
                            new Segment(first, m - 1),
                            Sorted.of(i -> lowerEdge[i], first, m - 1).quantile(0.3) - floor));
                }
                first = m + 1;
            }
        }
        return heatings;
    }

    private List<Use> washes(Segment spell, int freeFrom, double heater) {
        List<Heating> heatings = new ArrayList<>();
        for (Heating heating : heatings(spell)) {
            double likeness = Math.log(heating.watts / heater);
            // Another heater may be on throughout the first heating, but a later one must be plain to see.
            boolean fits = heatings.isEmpty()
                    ? likeness >= -SAME_HEATER && heating.minutes.first() >= freeFrom
                    : Math.abs(likeness) <= SAME_HEATER / 2
                            && minutes.secondsBetween(
                                            heatings.get(heatings.size() - 1)
                                                    .minutes
                                                    .last(),
                                            heating.minutes.first())
                                    >= NEXT_WASH_SECONDS;
            if (fits) {
                heatings.add(heating);
            }
        }
        List<Use> washes = new ArrayList<>();
        int unseen = minutes.count(UNSEEN_SECONDS);
        int first = spell.first();
        for (int i = 0; i < heatings.size(); i++) {
            Heating heating = heatings.get(i);
            int last = i + 1 == heatings.size()
                    ? spell.last()
                    : heatings.get(i + 1).minutes.first() - unseen - 1;
            Segment extent = new Segment(Math.max(freeFrom, Math.min(first, heating.minutes.first())), last);
            washes.add(motors.withMotor(
                    heaterRuns(heating, last, heater),
                    extent,
                    this::floor,
                    STEADY_MOTOR_WATTS,
                    run -> run.watts() <= MOST_MOTOR_WATTS && run.seconds() <= LONGEST_SPIN_SECONDS));
            first = last + 1;
        }
        return washes;
    }

    private double floor(int minute) {
        int reach = minutes.count(STOP_SECONDS);
        return Sorted.of(m -> lowerEdge[m], Math.max(0, minute - reach), Math.min(minutes.size() - 1, minute + reach))
                .lowest();
    }

    /** Takes the heating's run, and the brief ones by which the heater then holds the water's temperature. */
    private Use heaterRuns(Heating heating, int lastMinute, double heater) {
        Draw main = run(heating, heater);
        int until = Math.min(lastMinute, heating.minutes.last() + minutes.count(FILLING_SECONDS));
        List<Draw> again = free.startingIn(main.to(), minutes.to(until)).stream()
                .filter(run -> run.isNear(heater, SAME_HEATER) && run.seconds() < SHORTEST_HEATING_SECONDS)
                .toList();
        free.take(again);
        return Use.of(Stream.concat(Stream.of(main), again.stream()).toList());
    }

    /**
     * The paired run of the heater's power that best fills the heating. If none fills much of it, a run read from the
     * power replaces those that claimed the same power at the same time.
     */
    private Draw run(Heating heating, double heater) {
        int from = minutes.from(heating.minutes.first());
        int to = minutes.to(heating.minutes.last());
        List<Draw> within =
                Programmes.heaters(free.startingIn(from - minutes.signal().samples(UNSEEN_SECONDS), to)).stream()
                        .filter(run ->
                                Math.min(to, run.to()) - Math.max(from, run.from()) >= MOSTLY * (run.to() - run.from()))
                        .toList();
        Optional<Draw> paired = within.stream()
                .filter(run -> run.isNear(heater, SAME_HEATER) && 2 * (run.to() - run.from()) >= to - from)
                .max(Comparator.comparingInt(Draw::to));
        if (paired.isPresent()) {
            free.take(List.of(paired.get()));
            return paired.get();
        }
        double watts = Math.min(heating.watts, heater * (1 + SAME_HEATER / 3));
        List<Draw> replaced = within.stream()
                .filter(run -> Sorted.of(m -> lowerEdge[m], minutes.at(run.from()), minutes.at(run.to() - 1))
                                .median()
                        < lowerEdge[heating.minutes.last() + 1] + watts + run.meanWatts() / 2)
                .toList();
        free.take(replaced);
        Level level = new Level(
                Math.max(from, minutes.signal().stretchOf(from).from() + 1),
                Math.min(to, minutes.signal().stretchOf(from).to() - 1),
                watts);
        return Draw.inferred(
                minutes.signal(),
                List.of(level),
                replaced.stream().flatMap(run -> run.changes().stream()).toList());
    }
}
