package org.loadevents.engine.runs.energy;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.signal.Signal;

/**
 * What the meter itself says. Gaps count for neither time nor energy.
 *
 * @param baseWatts the power that is always drawn: the median over the days of each day's quietest minute
 */
public record MeterTotals(double hours, double energyWh, double baseWatts) {

    public static MeterTotals of(Signal signal) {
        if (signal.size() == 0) {
            return new MeterTotals(0, 0, 0);
        }
        int minute = signal.samples(60);
        int days = Math.round((float) signal.size() / signal.samples(Seconds.PER_DAY));
        List<Double> quietest = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            int from = (int) ((long) signal.size() * day / days);
            int to = (int) ((long) signal.size() * (day + 1) / days);
            double lowest = Double.POSITIVE_INFINITY;
            for (int i = from; i < to; i += minute) {
                lowest = Math.min(lowest, signal.meanP(i, Math.min(to - i, minute)));
            }
            quietest.add(lowest);
        }
        double hours = signal.size() * signal.intervalSeconds() / Seconds.PER_HOUR;
        double base = Math.max(0, Sorted.of(quietest, Double::doubleValue).median());
        return new MeterTotals(hours, hours * signal.meanP(0, signal.size()), base);
    }
}
