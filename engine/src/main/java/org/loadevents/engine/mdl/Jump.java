package org.loadevents.engine.mdl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Ranks;
import org.loadevents.engine.signal.Signal;

/**
 * A sudden change inside a ramp.
 *
 * @param change in W, beyond what the ramp did in the same time
 */
record Jump(int start, int end, double change) {
    private static final double SMALLEST_WATTS = 30;

    /** A ramp's pace at a sample is the median of so many differences around it. */
    private static final int PACE_SAMPLES = 9;

    /** A jump is this many times the ramp's median departure from its pace: four standard deviations of noise. */
    private static final double OVER_NOISE = 6;

    /** A ramp's own steep part is a few times its pace, and on a slow meter it may take just one reading. */
    private static final double OVER_PACE = 6;

    /** Sudden changes this close together are one jump, such as the two flanks of an inrush. */
    private static final double TOGETHER_SECONDS = 2;

    /** The jumps in a ramp, in time order. */
    static List<Jump> in(Signal signal, Segment ramp) {
        double[] differences = new double[ramp.size() - 1];
        Arrays.setAll(differences, i -> signal.p(ramp.first() + i + 1) - signal.p(ramp.first() + i));
        double[] pace = paceOf(differences);
        double[] departures = new double[differences.length];
        Arrays.setAll(departures, i -> Math.abs(differences[i] - pace[i]));
        double least = Math.max(SMALLEST_WATTS, OVER_NOISE * median(departures));
        List<Jump> jumps = new ArrayList<>();
        for (int i = 0; i < differences.length; i++) {
            double change = differences[i] - pace[i];
            if (Math.abs(change) > Math.max(least, OVER_PACE * Math.abs(pace[i]))) {
                Jump jump = new Jump(ramp.first() + i, ramp.first() + i + 1, change);
                int last = jumps.size() - 1;
                if (last >= 0 && (jump.start - jumps.get(last).end) * signal.intervalSeconds() <= TOGETHER_SECONDS) {
                    Jump before = jumps.remove(last);
                    jump = new Jump(before.start, jump.end, before.change + change);
                }
                jumps.add(jump);
            }
        }
        jumps.removeIf(jump -> jump.size() < least);
        return jumps;
    }

    double size() {
        return Math.abs(change);
    }

    private static double[] paceOf(double[] differences) {
        double[] pace = new double[differences.length];
        double[] near = new double[Math.min(PACE_SAMPLES, differences.length)];
        for (int i = 0; i < pace.length; i++) {
            int from = Math.max(0, Math.min(i - near.length / 2, differences.length - near.length));
            System.arraycopy(differences, from, near, 0, near.length);
            pace[i] = median(near);
        }
        return pace;
    }

    private static double median(double[] reordered) {
        return Ranks.select(reordered, reordered.length, reordered.length / 2);
    }
}
