package org.loadevents.tables.cleaning;

import org.loadevents.tables.time.Micros;

/**
 * The moments around which a logger's rows jitter.
 *
 * @param micros one of them
 * @param strength 1 if every row is on the beat, and near 0 if there is none
 * @param wholeSeconds whether the logger's clock shows no fractions
 */
record Beat(long micros, double strength, boolean wholeSeconds) {
    private static final int ROWS_SAMPLED = 509;

    /** Of the rows from one up to another. */
    static Beat of(RawSamples rows, int from, int to, long interval) {
        long first = rows.micros[from];
        int count = Math.min(to - from, ROWS_SAMPLED);
        double sine = 0;
        double cosine = 0;
        boolean wholeSeconds = true;
        for (int i = 0; i < count; i++) {
            long time = rows.micros[from + (int) ((long) i * (to - from) / count)];
            long offset = (time - first) % interval;
            double angle = 2 * Math.PI * offset / interval;
            sine += offset == 0 ? 0 : StrictMath.sin(angle);
            cosine += offset == 0 ? 1 : StrictMath.cos(angle);
            wholeSeconds &= time % Micros.SECOND == 0;
        }
        long micros = first + Math.round(StrictMath.atan2(sine, cosine) / (2 * Math.PI) * interval);
        return new Beat(micros, Math.hypot(sine, cosine) / count, wholeSeconds);
    }

    /**
     * A time that samples are to have: one of the beat if the logger keeps to it. A logger that drifts gets the
     * multiples of the interval, which are the same wherever its recording begins.
     */
    long sampleTime(long interval) {
        if (strength == 1) {
            return micros;
        }
        if (strength < 0.9 && interval <= Micros.MINUTE) {
            return 0;
        }
        long whole = Micros.rounded(micros, Math.min(interval, Micros.SECOND));
        boolean nearWhole = wholeSeconds || Math.abs(whole - micros) <= Micros.SECOND / 10;
        return nearWhole ? whole : Micros.rounded(micros, Math.min(interval, Micros.SECOND / 10));
    }

    /** How far the rows lie behind the samples, of which one is at this time; 0 if there is no beat. */
    long lagBehind(long sampleTime, long interval) {
        return strength > 0.15 ? micros - sampleTime - Micros.rounded(micros - sampleTime, interval) : 0;
    }
}
