package org.loadevents.engine.runs.rhythm;

import java.util.Arrays;
import java.util.List;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.switches.Seconds;

/** The power in which a rhythm is sought, by the minute. */
final class Background {
    private static final double FLOOR_SECONDS = 6 * Seconds.PER_HOUR;

    private static final int BUSY_REACH = 8;
    private static final double BUSY_WATTS = 20;
    private static final double LEAST_BUSYNESS = 0.03;
    private static final double MOST_BUSYNESS = 0.9;

    private final Minutes minutes;

    /** The median power, less the rhythms found before. */
    private final double[] levels;

    /** The lowest level of the hours around. */
    private final double[] floors;

    Background(Minutes minutes, List<Draw> takenOut) {
        this.minutes = minutes;
        this.levels = minutes.levelsWithout(takenOut, 0.5);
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
        return Math.max(
                        minutes.jitter(Math.min(levels.length - 1, minute + 1)),
                        minutes.jitter(Math.max(0, minute - 1)))
                / 2;
    }

    /** The chance that some other load switches in a minute, going by the minutes around it. */
    double busyness(int minute) {
        int first = Math.max(1, minute - BUSY_REACH);
        int last = Math.min(levels.length - 1, minute + BUSY_REACH);
        int busy = 0;
        for (int m = first; m <= last; m++) {
            boolean moves = Math.abs(levels[m] - levels[m - 1]) > BUSY_WATTS || minutes.jitter(m) > BUSY_WATTS;
            busy += moves && Math.abs(m - minute) > 1 ? 1 : 0;
        }
        return LEAST_BUSYNESS + (MOST_BUSYNESS - LEAST_BUSYNESS) * busy / (2 * BUSY_REACH);
    }

    /** The most that a load which switches can be drawing in a minute. */
    double room(int minute) {
        return levels[minute] - floors[minute];
    }
}
