package org.loadevents.tables.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.loadevents.engine.signal.Signal;

/** Times as microseconds from the start of 1970; for a local time, as if it were UTC. */
public final class Micros {
    public static final long SECOND = Signal.MICROS_PER_SECOND;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    /** Some 30,000 years. Times are held within it, so that no difference of two can overflow. */
    private static final long FARTHEST = 1_000_000_000_000_000_000L;

    private Micros() {}

    public static long of(double micros) {
        long whole = (long) micros;
        // Most times are whole microseconds already, and rounding is slow.
        return Math.max(-FARTHEST, Math.min(FARTHEST, (double) whole == micros ? whole : Math.round(micros)));
    }

    public static long of(LocalDateTime time) {
        return of(time.atZone(ZoneOffset.UTC));
    }

    public static long of(ZonedDateTime time) {
        long seconds = Math.max(-FARTHEST / SECOND, Math.min(FARTHEST / SECOND, time.toEpochSecond()));
        return seconds * SECOND + time.getNano() / 1000;
    }

    public static Instant instant(long micros) {
        return Instant.ofEpochSecond(Math.floorDiv(micros, SECOND))
                .plus(Math.floorMod(micros, SECOND), ChronoUnit.MICROS);
    }

    public static LocalDateTime local(long micros) {
        return LocalDateTime.ofInstant(instant(micros), ZoneOffset.UTC);
    }

    public static double seconds(long micros) {
        return (double) micros / SECOND;
    }

    /** The multiple of a step that is nearest to a time. */
    public static long rounded(long micros, long step) {
        return Math.floorDiv(micros + step / 2, step) * step;
    }
}
