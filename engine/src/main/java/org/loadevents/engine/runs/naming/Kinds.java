package org.loadevents.engine.runs.naming;

import static org.loadevents.engine.runs.loads.Behaviour.PLAIN;
import static org.loadevents.engine.runs.loads.Behaviour.PULSING;
import static org.loadevents.engine.runs.loads.Behaviour.PUMPING;
import static org.loadevents.engine.runs.loads.Behaviour.RHYTHM;
import static org.loadevents.engine.runs.loads.Behaviour.TUMBLING;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.loadevents.engine.runs.loads.Behaviour;

/** The table of kinds: what the physics of each kind of machine, and the way it is used, let a meter see. */
final class Kinds {
    private static final List<Row> TABLE = List.of(
            // A small compressor under a thermostat. A freezer is the same machine.
            kind("fridge", RHYTHM).watts(35, 350).minutesOn(3, 120),
            // A heater of at most one socket's power, beside a drum that keeps reversing.
            kind("washing machine", TUMBLING).watts(900, 2700).minutesInUse(25, 300),
            // Heats some litres of water by 40 degrees, once or several times, beside a pump.
            kind("dishwasher", PUMPING).watts(450, 3000).minutesInUse(25, 270),
            // A heater under a thermostat beside a drum that keeps turning: 2 kW from a socket, 5 kW on its own
            // circuit.
            kind("dryer", PULSING).watts(1700, 6500).minutesInUse(20, 240).motorWatts(100, 700),
            // No oven has an element this large, so it is a dryer's even where other loads hide the drum.
            kind("dryer", PULSING).watts(4700, 6500).minutesInUse(20, 240),
            // An oven or a hob: the same with no drum. Irons and coffee makers pulse too, and draw less.
            kind("cooker", PULSING).watts(1800, 4000).minutesInUse(8, 240).motorWatts(0, 60),
            // Boiling 0.5 to 1.7 litres takes 50 to 170 Wh. Under 1.9 kW, as on 120 V, a toaster oven looks the same.
            kind("kettle", PLAIN)
                    .watts(1900, 3300)
                    .minutesOn(1.2, 4.5)
                    .uses(3)
                    .motorWatts(0, 60)
                    .switched(),
            // A magnetron draws half as much again as it gives. Unlike a toaster's, its time is set anew for each dish.
            kind("microwave", PLAIN)
                    .watts(1000, 1850)
                    .minutesOn(0.4, 2.5)
                    .uses(5)
                    .varied()
                    .switched(),
            // A tank of water takes a large element a long time.
            kind("water heater", PLAIN)
                    .watts(2700, 6000)
                    .minutesOn(12, 240)
                    .uses(3)
                    .motorWatts(0, 60)
                    .switched(),
            // Heating water as it flows, for a shower, takes more power than anything else in a home.
            kind("water heater", PLAIN)
                    .watts(7000, 27_000)
                    .minutesOn(2, 20)
                    .uses(3)
                    .switched());

    /** A way in which a machine can be of a kind. */
    private record Row(String kind, Predicate<Traits> fits) {
        Row watts(double least, double most) {
            return within(Traits::watts, least, most);
        }

        Row minutesOn(double least, double most) {
            return within(Traits::onMinutes, least, most);
        }

        Row minutesInUse(double least, double most) {
            return within(Traits::useMinutes, least, most);
        }

        Row motorWatts(double least, double most) {
            return within(Traits::motorWatts, least, most);
        }

        /** It was used at least so often. */
        Row uses(int fewest) {
            return within(Traits::uses, fewest, Integer.MAX_VALUE);
        }

        /** A long use of it lasts at least half as long again as a short one. */
        Row varied() {
            return within(Traits::variety, Math.log(1.5) / 2, Double.MAX_VALUE);
        }

        /** It switches at once, and does not ramp. */
        Row switched() {
            return new Row(kind, fits.and(traits -> !traits.ramps()));
        }

        private Row within(ToDoubleFunction<Traits> figure, double least, double most) {
            return new Row(
                    kind,
                    fits.and(traits -> figure.applyAsDouble(traits) >= least && figure.applyAsDouble(traits) <= most));
        }
    }

    private Kinds() {}

    private static Row kind(String name, Behaviour behaviour) {
        return new Row(name, traits -> traits.behaviour() == behaviour);
    }

    /** Empty if no row fits. Rows of different kinds exclude each other. */
    static String of(Traits traits) {
        return TABLE.stream()
                .filter(row -> row.fits.test(traits))
                .map(Row::kind)
                .findFirst()
                .orElse("");
    }
}
