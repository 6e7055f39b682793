package org.loadevents.tables.output;

import java.util.List;
import org.loadevents.engine.runs.Disaggregation;
import org.loadevents.engine.runs.IntervalEnergy;
import org.loadevents.engine.signal.Signal;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;

/** The energy of each machine over time, from the node and from the command line. */
public final class SeriesTable {
    /** The columns after {@link EventTable#METER}, in order. */
    public static final List<OutputColumn<IntervalEnergy>> COLUMNS = List.of(
            OutputColumn.text("appliance", IntervalEnergy::appliance),
            OutputColumn.time("start", IntervalEnergy::startMicros),
            OutputColumn.number("energy_wh", IntervalEnergy::energyWh));

    public static final int DEFAULT_SECONDS = 3600;

    private static final double SHORTEST_SECONDS = 0.001;
    private static final double LONGEST_SECONDS = 1e9;
    private static final long MOST_ROWS = 100_000_000;
    private static final long WEEK = 7 * Micros.DAY;

    /** Times count from a Thursday. */
    private static final long FIRST_MONDAY = 4 * Micros.DAY;

    private SeriesTable() {}

    /** Throws an {@link InputException} if no series can have intervals of this length. */
    public static void checkInterval(double seconds) {
        if (!(seconds >= SHORTEST_SECONDS && seconds <= LONGEST_SECONDS)) {
            throw new InputException(Message.of(
                    "The series cannot have intervals of %s seconds. Give a positive length, such as 3600 for hours or"
                            + " 86400 for days.",
                    Decimals.text(Double.isFinite(seconds) ? seconds : 0, 6)));
        }
    }

    /** The rows for intervals that follow the user's clock: days begin at its midnight, and weeks on Monday. */
    public static List<IntervalEnergy> rows(Disaggregation found, TimeAxis axis, double everySeconds) {
        checkInterval(everySeconds);
        Signal signal = found.signal();
        double intervals = signal.size() * Math.min(1, signal.intervalSeconds() / everySeconds);
        long rows = Math.round(intervals * found.consumption().appliances().size());
        if (rows > MOST_ROWS) {
            throw new InputException(Message.of(
                    "A series with intervals of %s would have %s. Choose longer intervals.",
                    Message.duration(everySeconds), Message.count(rows, "row")));
        }
        long every = Micros.of(everySeconds * Micros.SECOND);
        return found.series(micros -> intervalStart(micros, every, axis));
    }

    private static long intervalStart(long micros, long every, TimeAxis axis) {
        if (!axis.hasDates()) {
            return micros - Math.floorMod(micros, every);
        }
        long clock = Micros.of(axis.wallClockAt(micros));
        long elapsed = Math.floorMod(every % WEEK == 0 ? clock - FIRST_MONDAY : clock, every);
        // An hour that summer time repeats is two intervals, but the day that holds it is one.
        return every <= Micros.HOUR ? micros - elapsed : axis.microsOf(new Time.Local(Micros.local(clock - elapsed)));
    }
}
