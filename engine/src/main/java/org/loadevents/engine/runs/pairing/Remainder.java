package org.loadevents.engine.runs.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.loads.Level;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.signal.Signal;

/** A stretch's power less the runs found so far, kept as the mean of the plateau before each change. */
final class Remainder {
    /** A running load keeps the remainder above the base by this share of its size, for all but a little time. */
    private static final double LEAST_SHARE = 0.5;

    private static final double LITTLE_TIME = 0.02;

    /** It keeps the metered power, which no wrong run can have lowered, above the base by this share at all times. */
    private static final double LEAST_METERED_SHARE = 0.25;

    /** How far a load may drift from the size of its changes; what goes beyond is another load. */
    private static final double MOST_DRIFT = 0.2;

    /** Bounds the work for one rise. */
    private static final int MOST_CHANGES_IN_A_RUN = 5000;

    private final Signal signal;
    private final List<Change> changes;
    private final double[] metered;
    private final double[] remaining;
    private final double[] base;
    private final BitSet pauses = new BitSet();

    /** The power may be low between the halves of a restart without ending a run. */
    Remainder(Signal signal, List<Change> changes, List<Change> restartHalves) {
        this.signal = signal;
        this.changes = changes;
        this.metered = new double[changes.size()];
        for (int i = 0; i < metered.length; i++) {
            Change change = changes.get(i);
            int samples = samplesBefore(i);
            metered[i] = samples == 0 ? change.before() : signal.meanP(change.start() + 1 - samples, samples);
        }
        this.remaining = metered.clone();
        this.base = lowestAround();
        restartHalves.stream().filter(half -> half.watts() > 0).forEach(rise -> pauses.set(rise.position()));
    }

    int changes() {
        return changes.size();
    }

    /** How much higher the remainder is after a later change than before an earlier one, in W. */
    double shiftAcross(Change earlier, Change later) {
        return later.after() - takenBefore(later.position() + 1) - (earlier.before() - takenBefore(earlier.position()));
    }

    /** Begins to check that the power leaves room for a load that this change switched on. */
    Room roomAfter(Change rise) {
        return new Room(rise);
    }

    /**
     * Takes a run out, and gives what it drew. The load draws what its changes add up to, and sags evenly by what
     * they leave at the end. Where the remainder is near that, the remainder counts; so take shorter runs out first.
     */
    Draw takeOut(ChangeChain chain) {
        int first = chain.rise().position();
        int origin = chain.rise().start();
        double sagPerSample = chain.imbalance() / (chain.fall().end() - origin);
        double level = 0;
        double sum = 0;
        List<Level> levels = new ArrayList<>();
        int from = origin + 1;
        for (int i = first, own = 0; i <= chain.fall().position(); i++) {
            Change change = changes.get(i);
            if (i > first) {
                double expected = level - sagPerSample * (change.start() - origin - samplesBefore(i) / 2.0);
                double seen = remaining[i] - remaining[first];
                double watts = Math.abs(seen - expected) < MOST_DRIFT * expected ? seen : expected;
                watts = Math.max(0, Math.min(watts, remaining[i] - base[first]));
                remaining[i] -= watts;
                sum += watts * samplesBefore(i);
            }
            boolean isOwn = chain.changes().get(own).position() == i;
            if (isOwn && i > first && i < chain.fall().position() && change.start() >= from) {
                levels.add(new Level(from, change.start() + 1, Math.max(0, sum) / (change.start() + 1 - from)));
                from = change.start() + 1;
                sum = 0;
            }
            int samples = change.end() - change.start();
            sum += (level - sagPerSample * (change.start() - origin)) * samples;
            if (isOwn) {
                Change mine = chain.changes().get(own++);
                sum += mine.meanWatts() * samples;
                level += mine.watts();
            }
        }
        int to = Math.max(from + 1, chain.fall().end());
        levels.add(new Level(from, to, Math.max(0, sum) / (to - from)));
        return Draw.between(signal, chain.changes(), levels);
    }

    private double takenBefore(int i) {
        return i < metered.length ? metered[i] - remaining[i] : 0;
    }

    private int samplesBefore(int i) {
        return i == 0 ? 0 : changes.get(i).start() - changes.get(i - 1).end();
    }

    /** For each change, the lowest level of its day and of the days on either side. */
    private double[] lowestAround() {
        int[] days = changes.stream()
                .mapToInt(change -> 1 + (int) (changes.get(0).secondsTo(change) / ChangeChain.LONGEST_SECONDS))
                .toArray();
        double[] lowest = new double[Arrays.stream(days).max().orElse(0) + 2];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (int i = 0; i < days.length; i++) {
            lowest[days[i]] = Math.min(
                    lowest[days[i]], Math.min(metered[i], changes.get(i).after()));
        }
        return Arrays.stream(days)
                .mapToDouble(day -> Math.min(lowest[day], Math.min(lowest[day - 1], lowest[day + 1])))
                .toArray();
    }

    /** Whether a load can have been on from its rise up to a later change: it cannot while the power is too low. */
    final class Room {
        private final Change rise;
        private int reached;
        private double lackingSeconds;
        private boolean wasOff;

        private Room(Change rise) {
            this.rise = rise;
            this.reached = rise.position();
        }

        /** Carries the load on to a change, at this power. */
        void extendTo(Change change, double watts) {
            double floor = base[rise.position()];
            while (reached < change.position() && !isExhausted()) {
                reached++;
                if (pauses.get(reached)) {
                    continue;
                }
                wasOff = metered[reached] - floor < LEAST_METERED_SHARE * watts;
                if (remaining[reached] - floor < LEAST_SHARE * watts) {
                    lackingSeconds += samplesBefore(reached) * signal.intervalSeconds();
                }
            }
        }

        boolean suffices() {
            return lackingSeconds <= LITTLE_TIME * seconds();
        }

        /** Whether no later change can end the run either. */
        boolean isExhausted() {
            return wasOff
                    || lackingSeconds > LITTLE_TIME * ChangeChain.LONGEST_SECONDS
                    || seconds() > ChangeChain.LONGEST_SECONDS
                    || reached - rise.position() > MOST_CHANGES_IN_A_RUN;
        }

        private double seconds() {
            return rise.secondsTo(changes.get(reached));
        }
    }
}
