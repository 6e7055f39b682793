package org.loadevents.engine.fluctuation;

import java.util.Arrays;
import java.util.List;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/**
 * Voice activity detection on power (equation 7). The differences of all steady segments are joined end to end and cut
 * into frames; a frame fluctuates if both its energy and its range are high. No frame crosses a gap.
 */
final class Frames {
    private static final int FRAMES_A_TASK = 8192;

    private final Signal signal;
    private final List<Segment> steady;
    private final int length;
    private final double leastEnergy;
    private final double leastRange;
    /** Where each steady segment starts in the joined differences. */
    private final long[] offsets;

    private final int[] first;
    private final int[] last;
    private final double[] range;
    private final boolean[] fluctuates;

    Frames(Signal signal, List<Segment> steady, Settings settings, Work work) {
        this.signal = signal;
        this.steady = steady;
        this.length = settings.get(Settings.FRAME_SAMPLES);
        this.leastEnergy = settings.get(Settings.FRAME_ENERGY);
        this.leastRange = settings.get(Settings.FRAME_RANGE);
        this.offsets = new long[steady.size()];
        long offset = 0;
        int stretchEnd = 0;
        for (int i = 0; i < offsets.length; i++) {
            if (steady.get(i).first() >= stretchEnd) {
                stretchEnd = signal.stretchOf(steady.get(i).first()).to();
                offset = framesIn(offset) * length;
            }
            offsets[i] = offset;
            offset += steady.get(i).size() - 1;
        }
        int count = (int) framesIn(offset);
        this.first = new int[count];
        this.last = new int[count];
        this.range = new double[count];
        this.fluctuates = new boolean[count];
        work.forRanges(count, FRAMES_A_TASK, this::measure);
    }

    int count() {
        return first.length;
    }

    int first(int frame) {
        return first[frame];
    }

    int last(int frame) {
        return last[frame];
    }

    /** R of equation 7: the widest range of the steady segments' parts in the frame. */
    double range(int frame) {
        return range[frame];
    }

    boolean fluctuates(int frame) {
        return fluctuates[frame];
    }

    /** The first frame that ends at or after a sample; {@link #count} if there is none. */
    int reaching(int sample) {
        int found = Arrays.binarySearch(last, sample);
        return found >= 0 ? found : -found - 1;
    }

    private long framesIn(long differences) {
        return (differences + length - 1) / length;
    }

    private void measure(int fromFrame, int toFrame) {
        int found = Arrays.binarySearch(offsets, (long) fromFrame * length);
        int segment = found >= 0 ? found : -found - 2;
        for (int frame = fromFrame; frame < toFrame; frame++) {
            long from = (long) frame * length;
            double energy = 0;
            first[frame] = steady.get(segment).first() + (int) (from - offsets[segment]);
            while (segment < offsets.length && offsets[segment] < from + length) {
                Segment part = steady.get(segment);
                int start = part.first() + (int) Math.max(0, from - offsets[segment]);
                last[frame] = (int) Math.min(part.last(), part.first() + from + length - offsets[segment]);
                energy += measurePart(frame, start, last[frame]);
                if (last[frame] < part.last()) {
                    break;
                }
                segment++;
            }
            fluctuates[frame] = energy > leastEnergy && range[frame] > leastRange;
        }
    }

    /**
     * Widens the frame's range to that of these samples, and gives their energy. The extremes are taken in whole
     * numbers, whose minimum and maximum cost a fraction of those of doubles.
     */
    private double measurePart(int frame, int start, int end) {
        double origin = signal.p(start);
        double energy = 0;
        int below = 0;
        int above = 0;
        for (int i = start + 1; i <= end; i++) {
            double difference = signal.p(i) - signal.p(i - 1);
            energy += difference * difference;
            // The bits of a float order like its size, and those of a negative one are below zero.
            int bits = Float.floatToRawIntBits((float) (signal.p(i) - origin));
            above = Math.max(above, bits);
            below = Math.max(below, bits ^ Integer.MIN_VALUE);
        }
        range[frame] = Math.max(range[frame], (double) Float.intBitsToFloat(above) + Float.intBitsToFloat(below));
        return energy;
    }
}
