package org.loadevents.tables.cleaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Limits;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;

/** Brings readings in time order to evenly spaced samples: averaged where they crowd, held where a few are missing. */
final class Grid {
    private static final int ROWS_FOR_PHASE = 512;

    /**
     * The rows that make one stretch.
     *
     * @param edge the time at which the span of its first sample begins
     */
    private record Run(int fromRow, int toRow, long edge, Stretch stretch) {}

    private final RawSamples rows;
    private final Rate rate;
    private final List<Run> runs = new ArrayList<>();
    private int samples;
    private long held;

    /** @param outages the times, in order, from which the logger itself said that it had no reading */
    Grid(RawSamples rows, Rate rate, long[] outages) {
        this.rows = rows;
        this.rate = rate;
        int from = 0;
        for (int row = 1; row <= rows.size; row++) {
            if (row == rows.size || (rows.step(row) > rate.bridge() && isGapBefore(row, outages))) {
                addRun(from, row);
                from = row;
            }
        }
    }

    /** Makes the signal, in the readings' own arrays if each row is one sample. */
    Signal signal() {
        if (!isOneRowASample()) {
            rows.watts = resampled(rows.watts);
            rows.vars = rows.vars == null ? null : resampled(rows.vars);
        }
        return Signal.withGaps(rate.interval(), runs.stream().map(Run::stretch).toList(), rows.watts, rows.vars);
    }

    /** How many samples of the signal had no reading of their own. */
    long heldSamples() {
        return held;
    }

    private boolean isGapBefore(int row, long[] outages) {
        if (rows.step(row) <= rate.slowest() && isAmongEqualSteps(row)) {
            return false;
        }
        boolean standby = Math.abs(rows.watts[row - 1]) <= Rate.STANDBY_WATTS;
        if (rows.step(row) > (standby ? rate.standbyHold() : rate.hold())) {
            return true;
        }
        int found = Arrays.binarySearch(outages, rows.micros[row - 1]);
        int next = found < 0 ? -found - 1 : found;
        return next < outages.length && rows.micros[row] - outages[next] > rate.bridge();
    }

    /** A logger that was set to a slower rate for a while has no outage after each row. */
    private boolean isAmongEqualSteps(int row) {
        long step = rows.step(row);
        return IntStream.rangeClosed(Math.max(1, row - 4), Math.min(rows.size - 1, row + 4))
                        .filter(other -> Math.abs(rows.step(other) - step) <= step / 4)
                        .count()
                > 4;
    }

    private void addRun(int from, int to) {
        long interval = rate.interval();
        long first = rows.micros[from];
        long start = rate.averages() ? Math.floorDiv(first, interval) * interval : firstBeat(from, to);
        long edge = Math.min(first, rate.averages() ? start : start - interval / 2);
        if (!runs.isEmpty()) {
            Stretch before = runs.get(runs.size() - 1).stretch();
            start = Math.max(start, before.startMicros() + before.size() * interval);
        }
        long count = (rows.micros[to - 1] - edge) / interval + 1;
        if (samples + count > Limits.SAMPLES_A_METER) {
            throw new InputException(Message.of(
                            "At a sample every %s, this meter has more than %d million samples, which is the limit.",
                            Message.duration(Micros.seconds(interval)), Limits.SAMPLES_A_METER / 1_000_000)
                    .withRemedy("Split the recording, or raise {}.", InputOption.INTERVAL));
        }
        runs.add(new Run(from, to, edge, new Stretch(samples, samples + (int) count, start)));
        samples += (int) count;
    }

    /** The time of the first sample: the first row's, moved to the beat around which the rows jitter. */
    private long firstBeat(int from, int to) {
        long interval = rate.interval();
        long first = rows.micros[from];
        double sine = 0;
        double cosine = 0;
        boolean wholeSeconds = true;
        int end = Math.min(to, from + ROWS_FOR_PHASE);
        for (int row = from; row < end; row++) {
            long offset = (rows.micros[row] - first) % interval;
            double angle = 2 * Math.PI * offset / interval;
            sine += offset == 0 ? 0 : StrictMath.sin(angle);
            cosine += offset == 0 ? 1 : StrictMath.cos(angle);
            wholeSeconds &= rows.micros[row] % Micros.SECOND == 0;
        }
        if (sine == 0 && cosine == end - from) {
            return first;
        }
        boolean hasBeat = Math.hypot(sine, cosine) > 0.15 * (end - from) && rate.logging() == Logging.PERIODIC;
        long beat = first + (hasBeat ? Math.round(StrictMath.atan2(sine, cosine) / (2 * Math.PI) * interval) : 0);
        long whole = Micros.rounded(beat, Math.min(interval, Micros.SECOND));
        boolean nearWhole = wholeSeconds || !hasBeat || Math.abs(whole - beat) <= Micros.SECOND / 10;
        return nearWhole ? whole : Micros.rounded(beat, Math.min(interval, Micros.SECOND / 10));
    }

    private boolean isOneRowASample() {
        for (Run run : runs) {
            long edge = run.edge();
            for (int row = run.fromRow(); row < run.toRow(); row++, edge += rate.interval()) {
                if (rows.micros[row] < edge || rows.micros[row] >= edge + rate.interval()) {
                    return false;
                }
            }
        }
        return true;
    }

    private double[] resampled(double[] values) {
        double[] result = new double[samples];
        held = 0;
        for (Run run : runs) {
            int row = run.fromRow();
            long end = run.edge();
            for (int sample = run.stretch().from(); sample < run.stretch().to(); sample++) {
                end += rate.interval();
                int first = row;
                double sum = 0;
                while (row < run.toRow() && rows.micros[row] < end) {
                    sum += values[row++];
                }
                result[sample] = row == first ? values[row - 1] : sum / (row - first);
                held += row == first ? 1 : 0;
            }
        }
        return result;
    }
}
