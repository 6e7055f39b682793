package org.loadevents.engine.runs;

import java.util.Arrays;
import java.util.List;
import org.loadevents.engine.signal.Signal;

/**
 * A stretch's power less the runs found so far, kept as four levels for each change: before it, during it, after it,
 * and over the plateau up to the next.
 */
final class Remainder {
    /** A running load keeps the power above the base by at least this share of its size, for all but a little time. */
    private static final double LEAST_SHARE = 0.5;

    private static final double LITTLE_TIME = 0.02;

    /** How far a load may drift from the size of its changes; what goes beyond is another load's missed event. */
    private static final double MOST_DRIFT = 0.4;

    private final List<Change> changes;
    private final double intervalSeconds;
    private final double[] before;
    private final double[] during;
    private final double[] after;
    private final double[] plateau;
    private final double[] base;

    Remainder(Signal signal, List<Change> changes) {
        this.changes = changes;
        this.intervalSeconds = signal.intervalSeconds();
        this.before = changes.stream().mapToDouble(Change::before).toArray();
        this.after = changes.stream().mapToDouble(Change::after).toArray();
        this.during = after.clone();
        this.plateau = after.clone();
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            if (change.end() > change.start()) {
                during[i] = Metered.mean(signal, change.start() + 1, change.end() + 1);
            }
            if (plateauSamples(i) > 0) {
                plateau[i] = Metered.mean(signal, change.end() + 1, change.end() + 1 + plateauSamples(i));
            }
        }
        this.base = lowestAround();
    }

    int changes() {
        return changes.size();
    }

    /** Begins to check that the power leaves room for a load that this change switched on. */
    Room roomAfter(Change rise) {
        return new Room(rise);
    }

    /**
     * Takes a run out, and gives its energy in Wh. Its power is what remains above the level before it, less other
     * loads' changes, and less a straight line that brings the rest to the level after it. So a load is credited with
     * its own drift; take shorter runs out first.
     */
    double takeOut(Spell spell) {
        int first = spell.rise().position();
        int last = spell.fall().position();
        double[] own = new double[last - first + 1];
        double unclosed = after[last] - before[first];
        for (int i = first, next = 0; i <= last; i++) {
            if (spell.changes().get(next).position() == i) {
                own[i - first] = spell.changes().get(next++).watts();
            } else {
                unclosed -= after[i] - before[i];
            }
        }
        int origin = spell.rise().start();
        double samples = Math.max(1, spell.fall().end() - origin);
        double slope = unclosed / samples;
        double sagSlope = Arrays.stream(own).sum() / samples;
        double others = before[first];
        double level = 0;
        double sum = 0;
        for (int i = first; i <= last; i++) {
            Change change = changes.get(i);
            int start = change.start() - origin;
            int end = change.end() - origin;
            double entering = i == first ? 0 : near(level - sagSlope * start, before[i] - others - slope * start);
            double within = entering;
            double leaving = entering;
            if (own[i - first] == 0) {
                others += after[i] - before[i];
            } else {
                level += own[i - first];
                within += during[i] - before[i];
                leaving = i == last ? 0 : entering + own[i - first];
            }
            before[i] -= entering;
            during[i] -= within;
            after[i] -= leaving;
            sum += within * (end - start);
            if (i < last) {
                double middle = end + plateauSamples(i) / 2.0;
                double steady = near(level - sagSlope * middle, plateau[i] - others - slope * middle);
                plateau[i] -= steady;
                sum += steady * plateauSamples(i);
            }
        }
        return Math.max(0, sum * intervalSeconds / Metered.SECONDS_PER_HOUR);
    }

    private static double near(double expected, double measured) {
        return Math.max((1 - MOST_DRIFT) * expected, Math.min((1 + MOST_DRIFT) * expected, measured));
    }

    private int plateauSamples(int i) {
        return i + 1 == changes.size()
                ? 0
                : changes.get(i + 1).start() - changes.get(i).end();
    }

    /** For each change, the lowest level of its day and of the days on either side. */
    private double[] lowestAround() {
        int[] days = changes.stream()
                .mapToInt(change -> 1 + (int) (changes.get(0).secondsTo(change) / Spell.LONGEST_SECONDS))
                .toArray();
        double[] lowest = new double[Arrays.stream(days).max().orElse(0) + 2];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (int i = 0; i < days.length; i++) {
            lowest[days[i]] = Math.min(lowest[days[i]], Math.min(before[i], plateau[i]));
        }
        return Arrays.stream(days)
                .mapToDouble(day -> Math.min(lowest[day], Math.min(lowest[day - 1], lowest[day + 1])))
                .toArray();
    }

    /** Whether a load can have been on from its rise up to a later change: it cannot while the power is too low. */
    final class Room {
        private static final int MOST_CHANGES = 5000;

        private final Change rise;
        private int reached;
        private double lackingSeconds;

        private Room(Change rise) {
            this.rise = rise;
            this.reached = rise.position();
        }

        /** Carries the load on to a change, at this power. */
        void extendTo(Change change, double watts) {
            for (; reached < change.position() && !isExhausted(); reached++) {
                if (plateau[reached] - base[rise.position()] < LEAST_SHARE * watts) {
                    lackingSeconds += plateauSamples(reached) * intervalSeconds;
                }
            }
        }

        boolean suffices() {
            return lackingSeconds <= LITTLE_TIME * seconds();
        }

        /** Whether no later change can end the run either. */
        boolean isExhausted() {
            return lackingSeconds > LITTLE_TIME * Spell.LONGEST_SECONDS
                    || seconds() > Spell.LONGEST_SECONDS
                    || reached - rise.position() > MOST_CHANGES;
        }

        private double seconds() {
            return rise.secondsTo(changes.get(reached));
        }
    }
}
