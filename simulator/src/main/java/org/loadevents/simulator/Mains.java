package org.loadevents.simulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The sum of what the appliances draw, and the log of what they did. */
final class Mains {
    private final double[] watts;
    private final double[] vars;
    private final List<TrueEvent> events = new ArrayList<>();
    private final List<TrueRun> runs = new ArrayList<>();

    Mains(int seconds) {
        watts = new double[seconds];
        vars = new double[seconds];
    }

    int seconds() {
        return watts.length;
    }

    /** Begins a run; {@code start} is the last sample at which the appliance is off. */
    Spell switchOn(String appliance, int start, double varsPerWatt) {
        return new Spell(appliance, start, varsPerWatt);
    }

    /** Adds the base load and the noise, and rounds as a meter does. */
    Recording record(Chance chance, double noiseWatts) {
        double base = chance.between(60, 140);
        for (int i = 0; i < watts.length; i++) {
            watts[i] = Math.rint(10 * (watts[i] + base + noiseWatts * chance.noise())) / 10;
            vars[i] = Math.rint(10 * (vars[i] + 0.2 * base + noiseWatts * chance.noise())) / 10;
        }
        runs.sort(Comparator.comparingInt(TrueRun::start));
        events.sort(Comparator.comparingInt(TrueEvent::start));
        return new Recording(watts, vars, events, runs);
    }

    /** One run of one appliance, written a second at a time. What falls after the recording is left out. */
    final class Spell {
        private final String appliance;
        private final int start;
        private final double varsPerWatt;
        private int now;
        private double joules;

        private Spell(String appliance, int start, double varsPerWatt) {
            this.appliance = appliance;
            this.start = start;
            this.varsPerWatt = varsPerWatt;
            this.now = start;
        }

        /** Draws this power for the next second. */
        void draw(double power) {
            now++;
            joules += power;
            if (now < watts.length) {
                watts[now] += power;
                vars[now] += power * varsPerWatt;
            }
        }

        /** Draws these powers as one event, the last of them being the new steady level. */
        void change(TrueEvent.Kind kind, double... powers) {
            if (now + powers.length < watts.length) {
                events.add(new TrueEvent(now, now + powers.length, kind));
            }
            for (double power : powers) {
                draw(power);
            }
        }

        /** Logs the run, once the power is back at 0, and returns its last sample. */
        int finish() {
            if (now < watts.length) {
                runs.add(new TrueRun(appliance, start, now, joules / 3600));
            }
            return now;
        }
    }
}
