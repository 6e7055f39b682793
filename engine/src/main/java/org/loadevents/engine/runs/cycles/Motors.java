package org.loadevents.engine.runs.cycles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
import org.loadevents.engine.signal.Signal;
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

    /** Less is no motor. */
    private static final double LEAST_WATTS = 10;

    private final Minutes minutes;
    private final FreeRuns free;

    /** The power without fridges and heaters. */
    private final double[] light;

    /** Takes the runs that have their machine. */
    Motors(Minutes minutes, List<Draw> taken, FreeRuns free) {
        this.minutes = minutes;
        this.free = free;
        this.light = minutes.levelsWithout(
                Stream.concat(taken.stream(), Programmes.heaters(free.all()).stream())
                        .toList(),
                0.5);
    }

    /** The minutes from the first heating of a use to its last. */
    Segment heatingMinutes(Use use) {
        return new Segment(minutes.at(use.first().from()), minutes.at(use.last().to() - 1));
    }

    /** How far the power stands, between the heatings, above the lowest both before and after. */
    double watts(Use use) {
        Segment heating = heatingMinutes(use);
        return betweenHeatings(use) - Math.max(lowest(heating.first(), -1), lowest(heating.last(), 1));
    }

    /** If the heater is on in all its minutes, those on either side count too. */
    private double betweenHeatings(Use use) {
        Segment heating = heatingMinutes(use);
        BitSet heated = heated(use);
        int[] between = IntStream.rangeClosed(heating.first(), heating.last())
                .filter(m -> !heated.get(m - heating.first()))
                .toArray();
        return between.length >= 3
                ? Sorted.of(i -> light[between[i]], 0, between.length - 1).median()
                : Sorted.of(m -> light[clamped(m)], heating.first() - 2, heating.last() + 2)
                        .median();
    }

    /** The minutes in whose middle the heater is on, counted from the first of the use. */
    private BitSet heated(Use use) {
        Segment heating = heatingMinutes(use);
        CombinedPower power = new CombinedPower(use.main());
        BitSet heated = new BitSet();
        for (int m = heating.first(); m <= heating.last(); m++) {
            heated.set(m - heating.first(), power.advanceTo(minutes.middle(m)) > LEAST_WATTS);
        }
        return heated;
    }

    /** The minutes of a use, out to where a motor of this power starts and stops. */
    Segment extent(Use use, double watts) {
        Segment heating = heatingMinutes(use);
        return new Segment(lastRaised(heating.first(), -1, watts), lastRaised(heating.last(), 1, watts));
    }

    /** One minute does not count: a heater's run may have been taken out a little too early or too late. */
    private double lowest(int minute, int direction) {
        return near(minute, direction, REACH_SECONDS + FLOOR_SECONDS).quantile(0.05);
    }

    private Sorted near(int minute, int direction, double seconds) {
        return Sorted.of(i -> light[clamped(minute + direction * i)], 1, minutes.count(seconds));
    }

    private int clamped(int minute) {
        return Math.max(0, Math.min(minutes.size() - 1, minute));
    }

    private int lastRaised(int start, int direction, double watts) {
        double raised = lowest(start, direction) + 0.5 * watts;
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

    /** The power of all else during a cycle, going by that just before and after it. */
    IntToDoubleFunction floorAround(Segment extent) {
        double floor = Math.min(
                near(extent.first(), -1, FLOOR_SECONDS).median(),
                near(extent.last(), 1, FLOOR_SECONDS).median());
        return minute -> floor;
    }

    /**
     * A use with a run for its motor, which replaces the free runs that were pieces of it.
     *
     * @param floor the power of all else in a minute
     * @param mostWatts what the power stands higher is another load's, unless it is as much as the heater draws
     * @param isPiece says which of the runs within the extent are the motor's
     */
    Use withMotor(Use use, Segment extent, IntToDoubleFunction floor, double mostWatts, Predicate<Draw> isPiece) {
        int from = minutes.from(clamped(extent.first() - 1));
        int to = minutes.to(clamped(extent.last() + 1));
        List<Draw> pieces = free.startingIn(from, to).stream()
                .filter(run -> run.to() <= to && isPiece.test(run))
                .toList();
        List<Draw> motor = runs(levels(use, extent, floor, mostWatts), pieces);
        if (!motor.isEmpty()) {
            free.take(pieces);
        }
        return use.with(motor);
    }

    /** A heater hides the motor, which is then taken to draw what it usually does. */
    private List<Level> levels(Use use, Segment extent, IntToDoubleFunction floor, double mostWatts) {
        double heater = use.watts();
        int firstHeated = heatingMinutes(use).first();
        BitSet heated = heated(use);
        IntPredicate isHeated = m -> m >= firstHeated && heated.get(m - firstHeated);
        List<Double> seen = IntStream.rangeClosed(extent.first(), extent.last())
                .filter(isHeated.negate())
                .mapToObj(m -> light[m] - floor.applyAsDouble(m))
                .toList();
        double usual = seen.isEmpty()
                ? 0
                : Math.min(mostWatts, Sorted.of(seen, Double::doubleValue).median());
        List<Level> levels = new ArrayList<>();
        for (int m = extent.first(); m <= extent.last(); m++) {
            double excess = Math.max(0, isHeated.test(m) ? usual : light[m] - floor.applyAsDouble(m));
            boolean isMissedHeating = excess > 0.8 * heater && excess < 1.25 * heater;
            levels.add(
                    new Level(minutes.from(m), minutes.to(m), isMissedHeating ? excess : Math.min(excess, mostWatts)));
        }
        return levels;
    }

    /** One run for each stretch, since no run crosses a gap. */
    private List<Draw> runs(List<Level> levels, List<Draw> pieces) {
        Signal signal = minutes.signal();
        Map<Stretch, List<Level>> byStretch = levels.stream()
                .collect(Collectors.groupingBy(
                        level -> signal.stretchOf(level.from()), LinkedHashMap::new, Collectors.toList()));
        List<Draw> runs = new ArrayList<>();
        byStretch.forEach((stretch, all) -> {
            List<Level> on =
                    all.stream().filter(level -> level.watts() >= LEAST_WATTS).toList();
            if (!on.isEmpty()) {
                List<Draw> own = pieces.stream()
                        .filter(piece -> signal.stretchOf(piece.from()).equals(stretch))
                        .toList();
                int from = Math.max(
                        stretch.from() + 1,
                        end(on.get(0).from(), own.stream().mapToInt(Draw::from).min(), Math::min));
                int to = Math.min(
                        stretch.to() - 1,
                        end(
                                on.get(on.size() - 1).to(),
                                own.stream().mapToInt(Draw::to).max(),
                                Math::max));
                if (to > from) {
                    runs.add(Draw.inferred(
                            signal,
                            fitted(all, from, to),
                            own.stream()
                                    .flatMap(piece -> piece.changes().stream())
                                    .toList()));
                }
            }
        });
        return runs;
    }

    /** A piece's end is exact, so it is preferred to a minute's that is near. */
    private int end(int ofMinutes, OptionalInt ofPieces, IntBinaryOperator outer) {
        int exact = ofPieces.orElse(ofMinutes);
        return Math.abs(exact - ofMinutes) <= minutes.signal().samples(Seconds.PER_MINUTE)
                ? exact
                : outer.applyAsInt(exact, ofMinutes);
    }

    /** Cuts or stretches levels so that they go from one sample to before another. */
    private static List<Level> fitted(List<Level> levels, int from, int to) {
        List<Level> fitted = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            int start = i == 0 ? from : Math.max(from, levels.get(i).from());
            int end = i + 1 == levels.size() ? to : Math.min(to, levels.get(i).to());
            if (end > start) {
                fitted.add(new Level(start, end, levels.get(i).watts()));
            }
        }
        return fitted;
    }
}
