package org.loadevents.engine.signal;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.internal.Days;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

/**
 * The paper's D(t): the smallest change worth reporting, raised where the signal is noisy.
 *
 * <p>Noise is measured in blocks, which are counted from midnight and end at gaps.
 */
public final class Threshold {
    private static final double BLOCK_SECONDS = 64;

    /** A quartile of fewer values is mostly chance. */
    private static final int FEWEST_SAMPLES = 64;

    /** Lets a change of exactly the floor count, however the readings were rounded on their way here. */
    private static final double JUST_BELOW = 1 - 1e-7;

    private static final int SAMPLES_A_TASK = 1 << 16;
    private static final int SAMPLES_AN_ENTRY = 64;

    private final double floor;
    private final Level[] levels;

    /** For every few samples, the level that holds at the first of them. */
    private final int[] directory;

    /** The threshold from the end of the level before up to, not including, a sample. */
    private record Level(int until, double watts) {}

    private Threshold(double floor, List<Level> levels, int samples) {
        this.floor = floor;
        this.levels = levels.toArray(Level[]::new);
        this.directory = new int[(samples + SAMPLES_AN_ENTRY - 1) / SAMPLES_AN_ENTRY];
        int level = 0;
        for (int entry = 0; entry < directory.length; entry++) {
            while (this.levels[level].until <= entry * SAMPLES_AN_ENTRY) {
                level++;
            }
            directory[entry] = level;
        }
    }

    public static Threshold adaptedTo(Signal signal, Settings settings, Work work) {
        double floor = settings.get(Settings.MIN_CHANGE) * JUST_BELOW;
        double factor = settings.get(Settings.NOISE_FACTOR);
        int block = (int) Math.max(FEWEST_SAMPLES, Math.round(BLOCK_SECONDS / signal.intervalSeconds()));
        int tasks = (signal.size() + SAMPLES_A_TASK - 1) / SAMPLES_A_TASK;
        List<Level> levels =
                work.flatMap(tasks, (task, unused) -> levels(signal, task * SAMPLES_A_TASK, block, floor, factor));
        return new Threshold(floor, levels, signal.size());
    }

    /** The threshold at a sample, in W. */
    public double at(int index) {
        return levelAt(index).watts;
    }

    /** A later sample up to which, not including it, the threshold stays as it is at this one. */
    public int sameUntil(int index) {
        return levelAt(index).until;
    }

    /** The threshold where there is no noise, in W. */
    public double floor() {
        return floor;
    }

    /** Ten times the floor, in W: a change beyond what a computer or a television does by itself. */
    public double large() {
        return 10 * floor;
    }

    private Level levelAt(int index) {
        int level = directory[index / SAMPLES_AN_ENTRY];
        while (levels[level].until <= index) {
            level++;
        }
        return levels[level];
    }

    private static List<Level> levels(Signal signal, int first, int block, double floor, double factor) {
        List<Level> levels = new ArrayList<>();
        double[] scratch = new double[Math.min(block, signal.size())];
        int end = (int) Math.min(signal.size(), (long) first + SAMPLES_A_TASK);
        int at = first;
        while (at < end) {
            Stretch stretch = signal.stretchOf(at);
            long sinceMidnight = Math.floorMod(signal.timeMicros(at), Days.MICROS);
            long leftToday = (Days.MICROS - sinceMidnight - 1) / signal.intervalMicros() + 1;
            int stop = (int) Math.min(stretch.to(), at + leftToday);
            int blockEnd = at - (int) (sinceMidnight / signal.intervalMicros() % block);
            while (at < Math.min(stop, end)) {
                blockEnd += block;
                // A block that a gap or midnight cuts short borrows from its neighbour.
                int to = Math.min(stop, Math.max(blockEnd, stretch.from() + block));
                int from = Math.max(stretch.from(), to - block);
                double watts = Math.max(floor, factor * Noise.in(signal, from, to, floor / factor, scratch));
                at = Math.min(Math.min(stop, end), blockEnd);
                if (!levels.isEmpty() && levels.get(levels.size() - 1).watts == watts) {
                    levels.remove(levels.size() - 1);
                }
                levels.add(new Level(at, watts));
            }
        }
        return levels;
    }
}
