package org.loadevents.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;

/**
 * Says which candidates one day after another decides. Candidates that overlap must be decided together, so a day goes
 * on past midnight until none reaches across. Where they overlap without end, it stops after a while, and those that
 * cross that cut are left out.
 */
public final class DayCutter {
    /** How long a day may go on past midnight. */
    public static final long OVERTIME_MICROS = 600 * Signal.MICROS_PER_SECOND;

    private long takenUntil = Long.MIN_VALUE;

    /** The candidates of a day, from a list in time order that may also hold those of the days around it. */
    public List<Event> take(long day, List<Event> inTimeOrder) {
        long from = Math.max(takenUntil, Days.startOf(day));
        long midnight = Days.startOf(day + 1);
        List<Event> taken = new ArrayList<>();
        for (Event candidate : inTimeOrder) {
            if (candidate.startMicros() >= Math.max(midnight, Math.min(takenUntil, midnight + OVERTIME_MICROS))) {
                break;
            }
            if (candidate.startMicros() >= from) {
                taken.add(candidate);
                takenUntil = Math.max(takenUntil, candidate.endMicros());
            }
        }
        return taken;
    }

    /** A cutter that goes on from here without changing this one. */
    public DayCutter copy() {
        DayCutter copy = new DayCutter();
        copy.takenUntil = takenUntil;
        return copy;
    }
}
