package org.loadevents.engine.signal;

import java.util.Arrays;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

/**
 * The paper's D(t): the smallest change worth reporting, raised where the signal is noisy.
 *
 * <p>Noise is the median absolute second difference in a block of samples. The median ignores steps, so a kettle does
 * not hide a lamp a few seconds later, and the second difference ignores ramps.
 */
public final class Threshold {
    private static final int BLOCK = 64;
    /** Differences skip a sample, so that they also see the noise of a meter that repeats or smooths its readings. */
    private static final int LAG = 2;

    private static final int BLOCKS_A_TASK = 2048;
    /** The median absolute second difference of white noise with a standard deviation of 1. */
    private static final double MEDIAN_PER_SIGMA = 0.6745 * Math.sqrt(6);
    /** Lets a change of exactly the floor count, however the readings were rounded on their way here. */
    private static final double JUST_BELOW = 1 - 1e-7;

    private final double floor;
    private final double[] ofBlock;

    private Threshold(double floor, double[] ofBlock) {
        this.floor = floor;
        this.ofBlock = ofBlock;
    }

    public static Threshold adaptedTo(Signal signal, Settings settings, Work work) {
        double floor = settings.get(Settings.MIN_CHANGE) * JUST_BELOW;
        double factor = settings.get(Settings.NOISE_FACTOR) / MEDIAN_PER_SIGMA;
        double[] ofBlock = new double[(signal.size() + BLOCK - 1) / BLOCK];
        work.forRanges(ofBlock.length, BLOCKS_A_TASK, (from, to) -> {
            for (int block = from; block < to; block++) {
                ofBlock[block] = ofBlock(signal, block, floor, factor);
            }
        });
        return new Threshold(floor, ofBlock);
    }

    /** The threshold at a sample, in W. */
    public double at(int index) {
        return ofBlock[index / BLOCK];
    }

    /** The threshold where there is no noise, in W. */
    public double floor() {
        return floor;
    }

    /** Ten times the floor, in W: a change beyond what a computer or a television does by itself. */
    public double large() {
        return 10 * floor;
    }

    private static double ofBlock(Signal signal, int block, double floor, double factor) {
        int to = Math.min(signal.size() - LAG, Math.max(LAG, block * BLOCK) + BLOCK);
        int from = Math.max(LAG, to - BLOCK);
        // Counting shows that most blocks stay at the floor, with no need to find their median.
        double harmless = floor / factor;
        int rough = 0;
        for (int i = from; i < to; i++) {
            rough += roughness(signal, i) > harmless ? 1 : 0;
        }
        if (rough <= BLOCK / 2) {
            return floor;
        }
        double[] sorted = new double[to - from];
        Arrays.setAll(sorted, i -> roughness(signal, from + i));
        Arrays.sort(sorted);
        return factor * sorted[(sorted.length - 1) / 2];
    }

    private static double roughness(Signal signal, int i) {
        return Math.abs(signal.p(i + LAG) - 2 * signal.p(i) + signal.p(i - LAG));
    }
}
