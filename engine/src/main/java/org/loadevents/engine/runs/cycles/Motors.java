package org.loadevents.engine.runs.cycles;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.loads.CombinedPower;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.FreeRuns;
import org.loadevents.engine.runs.loads.Level;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.signal.Stretch;

/**
 * Measures the pump or the drum that runs beside a heater. A motor's switching is often too small or too restless to
 * pair, so it is read from how far the power stands above that before and after the cycle.
 */
final class Motors {
    /** A motor starts at most so long before the first heating, and stops at most so long after the last. */
    private static final double REACH_SECONDS = 30 * Seconds.PER_MINUTE;

    /** It may stop for so long while the machine drains and fills. */
    private static final double PAUSE_SECONDS = 4 * Seconds.PER_MINUTE;

    private static final double FLOOR_SECONDS = 5 * Seconds.PER_MINUTE;

    /** What is left of the power is no run below this. */
    private static final double LEAST_WATTS = 15;

    private final Minutes minutes;
    private final FreeRuns free;

    /** The power without fridges and heaters, and without any run at all. */
    private final double[] light;

    private final double[] left;

    Motors(Minutes minutes, List<Draw> taken, FreeRuns free) {
        this.minutes = minutes;
        this.free = free;
        this.light = minutes.levelsWithout(Stream.concat(taken.stream(), Programmes.heaters(free.all()).stream())
                .toList());
        this.left = minutes.levelsWithout(
                Stream.concat(taken.stream(), free.all().stream()).toList());
    }

    /** The minutes from the first heating of a use to its last. */
    Segment heatingMinutes(Use use) {
        return new Segment(minutes.at(use.first().from()), minutes.at(use.last().to() - 1));
    }

    /** How far the power usually stands, while and between the heatings, above the lowest both before and after. */
    double watts(Use use) {
        Segment heating = heatingMinutes(use);
        double floor = Math.max(lowest(heating.first(), -1), lowest(heating.last(), 1));
        return Sorted.of(m -> light[m], heating.first(), heating.last()).median() - floor;
    }

    /** The minutes of a use, out to where a motor of this power starts and stops. */
    Segment extent(Use use, double watts) {
        Segment heating = heatingMinutes(use);
        return new Segment(lastRaised(heating.first(), -1, watts), lastRaised(heating.last(), 1, watts));
    }

    private double lowest(int minute, int direction) {
        return near(light, minute, direction, REACH_SECONDS + FLOOR_SECONDS).lowest();
    }

    private Sorted near(double[] levels, int minute, int direction, double seconds) {
        return Sorted.of(i -> levels[clamped(minute + direction * i)], 1, minutes.count(seconds));
    }

    private int clamped(int minute) {
        return Math.max(0, Math.min(minutes.size() - 1, minute));
    }

    private int lastRaised(int start, int direction, double watts) {
        double raised = lowest(start, direction) + 0.6 * watts;
        int last = start;
        for (int m = start + direction; m == clamped(m); m += direction) {
            if (Math.abs(minutes.secondsBetween(start, m)) > REACH_SECONDS
                    || Math.abs(minutes.secondsBetween(last, m)) > PAUSE_SECONDS + minutes.seconds()) {
                break;
            }
            last = light[m] >= raised ? m : last;
        }
        return last;
    }

    /**
     * A use with its motor: the small runs that lie within its minutes, and a run for the power that is left there.
     * Takes all its runs from the free ones.
     *
     * @param mostRunWatts a larger run is another load's
     * @param mostLeftWatts of the power that is left, more is another load's, unless it is as much as the heater's
     */
    Use completed(Use use, Segment extent, double mostRunWatts, double mostLeftWatts) {
        free.take(use.runs());
        int to = minutes.to(clamped(extent.last() + 1));
        List<Draw> small = free.startingIn(minutes.from(clamped(extent.first() - 1)), to).stream()
                .filter(run -> run.watts() <= mostRunWatts && run.to() <= to)
                .toList();
        free.take(small);
        return use.with(small).with(leftOver(use, extent, mostLeftWatts));
    }

    private List<Draw> leftOver(Use use, Segment extent, double mostWatts) {
        double floor = Math.min(
                near(left, extent.first(), -1, FLOOR_SECONDS).median(),
                near(left, extent.last(), 1, FLOOR_SECONDS).median());
        double heater = use.watts();
        CombinedPower heating = new CombinedPower(use.main());
        Map<Stretch, List<Level>> byStretch = new LinkedHashMap<>();
        for (int m = extent.first(); m <= extent.last(); m++) {
            Stretch stretch = minutes.signal().stretchOf(minutes.from(m));
            int from = Math.max(minutes.from(m), stretch.from() + 1);
            int to = Math.min(minutes.to(m), stretch.to() - 1);
            double excess = Math.max(0, left[m] - floor);
            boolean missedHeating =
                    excess > 0.8 * heater && excess < 1.25 * heater && heating.advanceTo((from + to) / 2) < heater / 2;
            if (to > from) {
                byStretch
                        .computeIfAbsent(stretch, key -> new ArrayList<>())
                        .add(new Level(from, to, missedHeating ? excess : Math.min(excess, mostWatts)));
            }
            left[m] -= missedHeating ? excess : Math.min(excess, mostWatts);
        }
        return byStretch.values().stream()
                .map(Motors::trimmed)
                .filter(levels -> !levels.isEmpty())
                .map(levels -> Draw.inferred(minutes.signal(), levels, List.of()))
                .toList();
    }

    private static List<Level> trimmed(List<Level> levels) {
        int[] on = IntStream.range(0, levels.size())
                .filter(i -> levels.get(i).watts() >= LEAST_WATTS)
                .toArray();
        return on.length == 0 ? List.of() : levels.subList(on[0], on[on.length - 1] + 1);
    }
}
