package org.loadevents.tables.cleaning;

import static org.loadevents.tables.message.Message.count;

import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/** Brings readings in time order to evenly spaced samples: averaged where they crowd, held where a few are missing. */
final class Grid {
    private static final long NEVER = Long.MIN_VALUE;
    private static final int FEWEST_ROWS_FOR_A_BEAT = 8;

    private final Rate rate;
    private final long interval;
    private final Silences silences;
    private final SignalChunks chunks;
    private final Tally slower = new Tally();

    /** The time of the sample that is being filled, and the time from which rows belong to the next. */
    private long sampleTime = NEVER;

    private long sampleEnd;
    private int readings;
    private double wattSum;
    private double varSum;
    private long lastTime;
    private double lastWatts;
    private double lastVars;
    private long silentSince = NEVER;
    private boolean broken;
    private boolean settled;
    private long held;
    private long crowded;

    Grid(Rate rate, InputSettings settings, SignalChunks chunks) {
        this.rate = rate;
        this.interval = rate.interval();
        this.silences = new Silences(rate, settings);
        this.chunks = chunks;
    }

    /** Takes the next rows, and hands on every sample that no later row can change. */
    void add(RawSamples rows) {
        if (rows.size == 0) {
            return;
        }
        silences.learn(rows);
        chunks.expect(rows.size);
        if (sampleTime != NEVER && rows.size >= FEWEST_ROWS_FOR_A_BEAT && !rate.averages()) {
            sampleEnd = sampleTime + beatFrom(rows, 0).lagBehind(sampleTime, interval) + interval - interval / 2;
        }
        for (int row = 0; row < rows.size; row++) {
            if (Double.isFinite(rows.watts[row])) {
                add(rows, row);
            } else {
                broken |= rows.watts[row] == RawSamples.BREAK;
                silentSince = silentSince == NEVER ? rows.micros[row] : silentSince;
            }
        }
        chunks.flush();
    }

    /** Hands on the last sample too, unless it is still gathering readings to be averaged. */
    void settle() {
        if (readings > 0 && !rate.averages()) {
            finish();
            settled = true;
        }
    }

    /** Hands on the last sample. */
    void finish() {
        if (readings > 0) {
            closeSample();
        }
        chunks.flush();
    }

    void report(Findings findings, TimeAxis axis) {
        if (rate.logging() != Logging.PERIODIC) {
            return;
        }
        if (slower.count() > 0) {
            findings.warn(Message.of(
                    "The rate changes: %s, the first at %s, came more slowly than every %s. Each holds until the next.",
                    count(slower.count(), "reading"), slower.first(axis), Message.duration(Micros.seconds(interval))));
        }
        if (!rate.averages() && crowded > Math.max(10, chunks.samples() / 100)) {
            findings.warn(Message.of(
                            "%s came faster than the usual one every %s, and were averaged.",
                            count(crowded, "reading"), Message.duration(Micros.seconds(interval)))
                    .withRemedy("To keep them apart, choose a shorter interval with {}.", InputOption.INTERVAL));
        }
        // Readings that were dropped have had their own warning.
        boolean explained = held <= findings.counted(Count.MISSING_VALUES) + findings.counted(Count.ABSURD_VALUES);
        findings.count(Count.BRIDGED_SAMPLES, held);
        if (!explained) {
            findings.warn(Message.of("Bridged %s by holding the reading before.", count(held, "missing sample")));
        }
    }

    private void add(RawSamples rows, int row) {
        long time = rows.micros[row];
        long step = time - lastTime;
        if (sampleTime == NEVER || broken || step > interval + interval / 2 || settled) {
            approach(rows, row);
        } else {
            crowded += step < interval / 2 && step > 0 ? 1 : 0;
            fillUpTo(time);
        }
        lastTime = time;
        lastWatts = rows.watts[row];
        lastVars = rows.reactiveAt(row);
        silentSince = NEVER;
        if (!settled) {
            wattSum += lastWatts;
            varSum += lastVars;
            readings++;
        }
    }

    /** Brings the samples up to a row that does not simply follow the one before. */
    private void approach(RawSamples rows, int row) {
        long time = rows.micros[row];
        long step = time - lastTime;
        // A row whose sample has been handed on only gives the value to hold.
        settled &= time < sampleEnd - interval;
        if (sampleTime == NEVER || broken) {
            beginStretch(rows, row);
        } else if (step > 2 * rate.step() - rate.step() / 4 && silences.isSlowerRate(rows, row, step)) {
            long heldBefore = held;
            slower.add(time);
            fillUpTo(time);
            held = heldBefore;
        } else if (step > rate.bridge() && isGap(time, step)) {
            beginStretch(rows, row);
        } else {
            fillUpTo(time);
        }
    }

    private boolean isGap(long time, long step) {
        return !silences.holds(lastWatts, step) || (silentSince != NEVER && time - silentSince > rate.bridge());
    }

    private void fillUpTo(long time) {
        while (time >= sampleEnd) {
            closeSample();
        }
    }

    private void closeSample() {
        if (readings > 1) {
            chunks.add(wattSum / readings, varSum / readings);
        } else {
            chunks.add(lastWatts, lastVars);
            held += 1 - readings;
        }
        readings = 0;
        wattSum = 0;
        varSum = 0;
        sampleTime += interval;
        sampleEnd += interval;
    }

    private void beginStretch(RawSamples rows, int row) {
        if (readings > 0) {
            closeSample();
        }
        long time = rows.micros[row];
        long start = Math.floorDiv(time, interval) * interval;
        long reach = interval;
        if (!rate.averages()) {
            Beat beat = beatFrom(rows, row);
            long anchor = beat.sampleTime(interval);
            long lag = beat.lagBehind(anchor, interval);
            start = anchor + Micros.rounded(time - lag - anchor, interval);
            reach = lag + interval - interval / 2;
        }
        // A gap is at least one sample long, or it could not be told from no gap.
        while (sampleTime != NEVER && start <= sampleTime) {
            start += interval;
        }
        sampleTime = start;
        sampleEnd = start + reach;
        broken = false;
        settled = false;
        chunks.beginStretch(start);
    }

    /** The beat of the rows from one up to the next silence, after which a logger may have another. */
    private Beat beatFrom(RawSamples rows, int from) {
        if (rate.logging() == Logging.ON_CHANGE && interval <= Micros.SECOND) {
            return new Beat(0, 0, true);
        }
        int to = from + 1;
        while (to < rows.size && rows.step(to) <= Math.max(rate.bridge(), rate.hold() / 100)) {
            to++;
        }
        return Beat.of(rows, from, to, interval);
    }
}
