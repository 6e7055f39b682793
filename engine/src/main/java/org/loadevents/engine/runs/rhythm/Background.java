package org.loadevents.engine.runs.rhythm;

import java.util.Arrays;
import java.util.List;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.switches.Seconds;

/** The power in which a rhythm is sought, by the minute. */
final class Background {
    private static final double FLOOR_SECONDS = 6 * Seconds.PER_HOUR;

    private final Minutes minutes;

    /** The median change within seconds. */
    private final double[] jitter;

    /** The median power, less the rhythms found before. */
    private final double[] levels;

    /** The lowest level of the hours around. */
    private final double[] floors;

    Background(Minutes minutes, List<Draw> takenOut, double[] jitter) {
        this.minutes = minutes;
        this.jitter = jitter;
        this.levels = minutes.levelsWithout(takenOut);
        int block = minutes.count(FLOOR_SECONDS);
        double[] lowest = new double[levels.length / block + 3];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (int minute = 0; minute < levels.length; minute++) {
            lowest[1 + minute / block] = Math.min(lowest[1 + minute / block], levels[minute]);
        }
        this.floors = new double[levels.length];
        Arrays.setAll(floors, m -> Math.min(lowest[m / block], Math.min(lowest[m / block + 1], lowest[m / block + 2])));
    }

    Minutes minutes() {
        return minutes;
    }

    /** The level after a minute less that before it. */
    double stepAcross(int minute) {
        return levels[Math.min(levels.length - 1, minute + 1)] - levels[Math.max(0, minute - 1)];
    }

    /** How uncertain that step is. */
    double noiseAround(int minute) {
        return Math.max(jitter[Math.min(levels.length - 1, minute + 1)], jitter[Math.max(0, minute - 1)]);
    }

    /** The most that a load which switches can be drawing in a minute. */
    double room(int minute) {
        return levels[minute] - floors[minute];
    }
}
