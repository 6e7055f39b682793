package org.loadevents.engine.runs.naming;

import java.util.Locale;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.signal.Signal;

/** A machine's kind, which is empty if none fits, and its traits in plain words. */
public record Label(String kind, String reason) {
    public static final Label NONE = new Label("", "");

    /** A recording that is shorter may lack a day or a night. */
    private static final double NEARLY_A_DAY = 0.9;

    private static final double LEAST_MOTOR_WATTS = 10;

    public static Label of(Machine machine, Signal signal) {
        Traits traits = Traits.of(machine, signal);
        return new Label(Kinds.of(traits), reason(traits));
    }

    private static String reason(Traits traits) {
        String main = power(traits.watts()) + " for " + duration(traits.onMinutes());
        String motor = power(traits.motorWatts());
        boolean hasMotor = traits.motorWatts() >= LEAST_MOTOR_WATTS;
        String use = duration(traits.useMinutes());
        return switch (traits.behaviour()) {
            case RHYTHM ->
                main + ", every " + duration(traits.periodMinutes())
                        + (traits.recordedDays() >= NEARLY_A_DAY ? ", day and night" : "");
            case TUMBLING -> "heats at " + main + " while a drum turns and stops for " + use + ", " + frequency(traits);
            case PUMPING -> "heats at " + main + " of a programme of " + use + " with a pump, " + frequency(traits);
            case PULSING ->
                power(traits.watts()) + " in " + Math.round(traits.switchings()) + " pulses over " + use
                        + (hasMotor ? ", beside a motor of " + motor : "") + ", " + frequency(traits);
            case PLAIN -> main + (hasMotor ? ", with other parts of " + motor : "") + ", " + frequency(traits);
        };
    }

    /** A rate is given only if the recording is about as long as its unit. */
    private static String frequency(Traits traits) {
        double perDay = traits.uses() / traits.recordedDays();
        if (perDay >= 1.5 && traits.recordedDays() >= NEARLY_A_DAY) {
            return times(Math.round(perDay)) + " a day";
        }
        if (7 * perDay >= 1 && traits.recordedDays() >= 7 * NEARLY_A_DAY && traits.uses() > 1) {
            return times(Math.round(7 * perDay)) + " a week";
        }
        return "seen " + times(traits.uses());
    }

    private static String times(long count) {
        return count == 1 ? "once" : count == 2 ? "twice" : count + " times";
    }

    private static String power(double watts) {
        if (watts >= 995) {
            return String.format(Locale.ROOT, "%.1f kW", watts / 1000);
        }
        return (watts < 100 ? Math.round(watts) : 10 * Math.round(watts / 10)) + " W";
    }

    private static String duration(double minutes) {
        if (minutes < 2) {
            return Math.round(minutes * Seconds.PER_MINUTE) + " s";
        }
        return minutes < 180 ? Math.round(minutes) + " min" : String.format(Locale.ROOT, "%.1f h", minutes / 60);
    }
}
