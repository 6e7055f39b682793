package org.loadevents.engine.signal;

import org.loadevents.engine.numeric.Ranks;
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
    private static final int ABOVE_MEDIAN = BLOCK / 2;
    private static final int ABOVE_CALM = BLOCK * 7 / 8;
    /**
     * In noise the median is about four times the top of the calmest eighth. Beyond this factor it is made by a load
     * that switches every few seconds, such as a hob, and must not hide that load.
     */
    private static final double MOST_OVER_CALM = 10;
    /** Differences skip a sample, so that they also see the noise of a meter that repeats or smooths its readings. */
    private static final int LAG = 2;

    private static final int BLOCKS_A_TASK = 1024;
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
            double[] scratch = new double[BLOCK];
            for (int block = from; block < to; block++) {
                ofBlock[block] = Math.max(floor, factor * medianRoughness(signal, block, floor / factor, scratch));
            }
        });
        return new Threshold(floor, ofBlock);
    }

    /** The threshold at a sample, in W. */
    public double at(int index) {
        return ofBlock[index / BLOCK];
    }

    /** A later sample up to which, not including it, the threshold stays as it is at this one. */
    public int sameUntil(int index) {
        return (index / BLOCK + 1) * BLOCK;
    }

    /** The threshold where there is no noise, in W. */
    public double floor() {
        return floor;
    }

    /** Ten times the floor, in W: a change beyond what a computer or a television does by itself. */
    public double large() {
        return 10 * floor;
    }

    /** The median, or 0 if it is harmless. Only the values above that are kept, and in most blocks they are too few. */
    private static double medianRoughness(Signal signal, int block, double harmless, double[] rough) {
        int to = Math.min(signal.size() - LAG, Math.max(LAG, block * BLOCK) + BLOCK);
        int count = 0;
        for (int i = Math.max(LAG, to - BLOCK); i < to; i++) {
            double roughness = Math.abs(signal.p(i + LAG) - 2 * signal.p(i) + signal.p(i - LAG));
            rough[count] = roughness;
            count += Ranks.isBelow(harmless, roughness);
        }
        if (count <= ABOVE_MEDIAN) {
            return 0;
        }
        double median = Ranks.select(rough, count, count - ABOVE_MEDIAN - 1);
        if (median <= MOST_OVER_CALM * harmless) {
            return median;
        }
        double calm = count > ABOVE_CALM ? Ranks.select(rough, count, count - ABOVE_CALM - 1) : harmless;
        return Math.min(median, MOST_OVER_CALM * calm);
    }
}
