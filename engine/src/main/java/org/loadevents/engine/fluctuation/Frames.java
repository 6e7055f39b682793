package org.loadevents.engine.fluctuation;

import java.util.Arrays;
import java.util.List;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/**
 * Voice activity detection on power (equation 7). A part of the signal is cut into frames, and each frame's energy and
 * range are measured on what lies between some events. Frames are tied to the clock and end at gaps, so they are the
 * same wherever the recording starts. A frame that lies wholly inside an event is left out.
 */
final class Frames {
    private final Signal signal;
    private final double leastEnergy;
    private final double leastRange;

    private int[] first;
    private int[] last;
    private double[] range;
    private double[] energy;
    private int count;

    /** The events are in time order. */
    Frames(Signal signal, Segment part, List<Segment> events, Settings settings) {
        this.signal = signal;
        this.leastEnergy = settings.get(Settings.FRAME_ENERGY);
        this.leastRange = settings.get(Settings.FRAME_RANGE);
        int length = (int) Math.max(2, Math.round(settings.get(Settings.FRAME_SAMPLES) / signal.intervalSeconds()));
        int room = part.size() / length + 2;
        this.first = new int[room];
        this.last = new int[room];
        this.range = new double[room];
        this.energy = new double[room];
        int next = 0;
        int at = part.first();
        while (at < part.last()) {
            Stretch stretch = signal.stretchOf(at);
            int stop = Math.min(part.last(), stretch.to() - 1);
            int frameEnd = at - Math.floorMod(Math.floorDiv(signal.timeMicros(at), signal.intervalMicros()), length);
            boolean begun = false;
            while (at < stop) {
                if (next < events.size() && events.get(next).first() <= at) {
                    at = Math.max(at, events.get(next++).last());
                    continue;
                }
                for (; frameEnd <= at; frameEnd += length) {
                    begun = false;
                }
                int end = Math.min(stop, frameEnd);
                end = next < events.size() ? Math.min(end, events.get(next).first()) : end;
                measure(begun ? count - 1 : begin(at), at, end);
                begun = true;
                at = end;
            }
            at = Math.max(at, stretch.to());
        }
    }

    int count() {
        return count;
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

    /** Equation 7: both the energy and the range are high. */
    boolean fluctuates(int frame) {
        return energy[frame] > leastEnergy && range[frame] > leastRange;
    }

    /** Whether a frame that touches these samples fluctuates. */
    boolean fluctuateAt(Segment samples) {
        for (int i = reaching(samples.first()); i < count && first[i] <= samples.last(); i++) {
            if (fluctuates(i)) {
                return true;
            }
        }
        return false;
    }

    /** The first frame that ends at or after a sample; {@link #count} if there is none. */
    int reaching(int sample) {
        int found = Arrays.binarySearch(last, 0, count, sample);
        return found >= 0 ? found : -found - 1;
    }

    private int begin(int start) {
        if (count == first.length) {
            first = Arrays.copyOf(first, 2 * count);
            last = Arrays.copyOf(last, 2 * count);
            range = Arrays.copyOf(range, 2 * count);
            energy = Arrays.copyOf(energy, 2 * count);
        }
        first[count] = start;
        return count++;
    }

    /**
     * Adds steady samples to a frame. The extremes are taken in whole numbers, whose minimum and maximum cost a
     * fraction of those of doubles.
     */
    private void measure(int frame, int start, int end) {
        double origin = signal.p(start);
        double squares = 0;
        int below = 0;
        int above = 0;
        for (int i = start + 1; i <= end; i++) {
            double difference = signal.p(i) - signal.p(i - 1);
            squares += difference * difference;
            // The bits of a float order like its size, and those of a negative one are below zero.
            int bits = Float.floatToRawIntBits((float) (signal.p(i) - origin));
            above = Math.max(above, bits);
            below = Math.max(below, bits ^ Integer.MIN_VALUE);
        }
        last[frame] = end;
        energy[frame] += squares;
        range[frame] = Math.max(range[frame], (double) Float.intBitsToFloat(above) + Float.intBitsToFloat(below));
    }
}
