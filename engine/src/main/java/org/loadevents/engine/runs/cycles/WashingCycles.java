package org.loadevents.engine.runs.cycles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
import org.loadevents.engine.runs.switches.Seconds;

/**
 * Finds washes. A washing machine's drum turns, stops and turns back every few seconds, which stirs the power for an hour
 * as nothing else in a home does. Its heater comes on early in that time.
 */
final class WashingCycles {
    /** In a minute of tumbling, a third of the changes within seconds are this large. */
    private static final double LEAST_JITTER_WATTS = 20;

    private static final double CALM_SHARE = 0.65;

    /** They are also well above what is usual in those hours, and what the voltage does to the loads that are on. */
    private static final double OVER_USUAL = 3;

    private static final double USUAL_SECONDS = 12 * Seconds.PER_HOUR;
    private static final double OF_LEVEL = 0.025;

    /** No drum's motor draws more. */
    private static final double MOST_MOTOR_WATTS = 900;

    /** Nor does it draw more than this for minutes on end, the spin aside. */
    private static final double STEADY_MOTOR_WATTS = 250;

    /** Filling and spinning are calm for up to so long. */
    private static final double CALM_SECONDS = 10 * Seconds.PER_MINUTE;

    private static final double LEAST_TUMBLING_SECONDS = 18 * Seconds.PER_MINUTE;
    private static final double LEAST_TUMBLING_SHARE = 0.45;
    private static final double LONGEST_SECONDS = 8 * Seconds.PER_HOUR;

    private static final double LEAST_HEATER_WATTS = 900;
    private static final double MOST_HEATER_WATTS = 2700;
    private static final double SHORTEST_HEATING_SECONDS = 3 * Seconds.PER_MINUTE;

    /** The heater starts within so long of the drum, and the drum goes on for at least so long after it. */
    private static final double FILLING_SECONDS = 30 * Seconds.PER_MINUTE;

    private static final double RINSING_SECONDS = 15 * Seconds.PER_MINUTE;

    /** A heating this long after a wash's first begins the next wash. */
    private static final double NEXT_WASH_SECONDS = 50 * Seconds.PER_MINUTE;

    private static final double SAME_HEATER = 0.08;

    private final Minutes minutes;
    private final FreeRuns free;
    private final Motors motors;
    private final BitSet tumbling = new BitSet();

    WashingCycles(Minutes minutes, FreeRuns free, Motors motors) {
        this.minutes = minutes;
        this.free = free;
        this.motors = motors;
        double[] jitter = minutes.jitter(CALM_SHARE);
        int block = minutes.count(USUAL_SECONDS);
        for (int first = 0; first < jitter.length; first += block) {
            int end = Math.min(jitter.length, first + block);
            double usual = jitter.length < block / 2
                    ? 0
                    : Sorted.of(
                                    m -> jitter[m],
                                    Math.max(0, first - block / 2),
                                    Math.min(jitter.length, end + block / 2) - 1)
                            .median();
            for (int m = first; m < end; m++) {
                double least = Math.max(
                        Math.max(LEAST_JITTER_WATTS, OVER_USUAL * usual),
                        OF_LEVEL * minutes.signal().p(minutes.from(m)));
                tumbling.set(m, jitter[m] >= least && jitter[m] <= MOST_MOTOR_WATTS);
            }
        }
    }

    /** A home has one washing machine, so all washes are one machine's. */
    List<Machine> take() {
        List<Segment> spells = spells();
        List<Use> firsts = spells.stream()
                .flatMap(spell -> heatings(spell).stream()
                        .limit(1)
                        .filter(heating -> minutes.secondsBetween(
                                        spell.first(),
                                        minutes.at(heating.first().from()))
                                <= FILLING_SECONDS))
                .toList();
        if (firsts.isEmpty() || 3 * firsts.size() < spells.size()) {
            return List.of();
        }
        double heater = Sorted.of(firsts, Use::watts).median();
        List<Use> uses =
                spells.stream().flatMap(spell -> washes(spell, heater).stream()).toList();
        return uses.isEmpty() ? List.of() : List.of(new Machine(Behaviour.TUMBLING, uses));
    }

    /** The times of tumbling that are long enough for a wash. A restless minute or two on their own do not count. */
    private List<Segment> spells() {
        List<Segment> spells = new ArrayList<>();
        int[] sustained = tumbling.stream()
                .filter(m -> tumblingIn(new Segment(Math.max(0, m - 2), m + 2)) >= 3)
                .toArray();
        int first = 0;
        for (int i = 0; i < sustained.length; i++) {
            if (i + 1 == sustained.length || minutes.secondsBetween(sustained[i], sustained[i + 1]) > CALM_SECONDS) {
                spells.add(new Segment(sustained[first], sustained[i]));
                first = i + 1;
            }
        }
        return spells.stream()
                .filter(spell -> tumblingIn(spell) * minutes.seconds() >= LEAST_TUMBLING_SECONDS
                        && tumblingIn(spell) >= LEAST_TUMBLING_SHARE * spell.size()
                        && spell.size() * minutes.seconds() <= LONGEST_SECONDS)
                .toList();
    }

    private int tumblingIn(Segment span) {
        return tumbling.get(span.first(), span.last() + 1).cardinality();
    }

    /** The long heatings that the drum outlasts, by start. A heater can hide the drum, so one may start before it. */
    private List<Use> heatings(Segment spell) {
        int from = minutes.from(Math.max(0, spell.first() - minutes.count(FILLING_SECONDS)));
        List<Draw> heaters = free.startingIn(from, minutes.to(spell.last())).stream()
                .filter(run -> run.watts() >= LEAST_HEATER_WATTS && run.watts() <= MOST_HEATER_WATTS)
                .toList();
        return Bursts.of(heaters, Seconds.PER_MINUTE).stream()
                .map(Use::of)
                .filter(heating -> heating.mainSeconds() >= SHORTEST_HEATING_SECONDS)
                .filter(heating -> {
                    int end = motors.heatingMinutes(heating).last();
                    return minutes.secondsBetween(end, spell.first()) <= CALM_SECONDS / 2
                            && minutes.secondsBetween(end, spell.last()) >= RINSING_SECONDS;
                })
                .toList();
    }

    private List<Use> washes(Segment spell, double heater) {
        List<Use> heatings = new ArrayList<>();
        for (Use heating : heatings(spell)) {
            boolean isNext = heatings.isEmpty()
                    || heatings.get(heatings.size() - 1).last().secondsUntil(heating.first()) >= NEXT_WASH_SECONDS;
            if (isNext && Math.abs(Math.log(heating.watts() / heater)) <= (heatings.isEmpty() ? 2 : 1) * SAME_HEATER) {
                heatings.add(heating);
            }
        }
        List<Use> washes = new ArrayList<>();
        int first = spell.first();
        for (int i = 0; i < heatings.size(); i++) {
            Segment heating = motors.heatingMinutes(heatings.get(i));
            int last = i + 1 == heatings.size()
                    ? spell.last()
                    : motors.heatingMinutes(heatings.get(i + 1)).first() - minutes.count(CALM_SECONDS / 2);
            Use use = withReheatings(heatings.get(i), last);
            washes.add(motors.completed(
                    use, new Segment(Math.min(first, heating.first()), last), MOST_MOTOR_WATTS, STEADY_MOTOR_WATTS));
            first = last + 1;
        }
        return washes;
    }

    /** The heater comes on again, more briefly, to hold the water's temperature. */
    private Use withReheatings(Use heating, int lastMinute) {
        int until = Math.min(lastMinute, motors.heatingMinutes(heating).last() + minutes.count(FILLING_SECONDS));
        Stream<Draw> again = free.startingIn(heating.last().to(), minutes.to(until)).stream()
                .filter(run -> run.isNear(heating.watts(), SAME_HEATER) && run.seconds() < heating.mainSeconds() / 2);
        return Use.of(Stream.concat(heating.main().stream(), again).toList());
    }
}
