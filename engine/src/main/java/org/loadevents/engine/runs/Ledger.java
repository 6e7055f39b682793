package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.loadevents.engine.event.Event;

/** Numbers the loads and accounts for all of the meter's energy. */
record Ledger(Metered metered) {
    Consumption consumption(List<List<Measured>> loads, List<Event> unpaired) {
        List<List<Measured>> largestFirst = new ArrayList<>(loads);
        largestFirst.sort(Comparator.comparingDouble(
                load -> -load.stream().mapToDouble(Measured::energyWh).sum()));
        List<Run> runs = new ArrayList<>();
        List<Run> oneOffs = new ArrayList<>();
        List<Appliance> rows = new ArrayList<>();
        for (List<Measured> load : largestFirst) {
            if (load.size() == 1) {
                oneOffs.add(load.get(0).named(Appliance.ONE_OFF));
            } else {
                String number = String.valueOf(rows.size() + 1);
                List<Run> own = load.stream().map(run -> run.named(number)).toList();
                rows.add(row(number, own));
                runs.addAll(own);
            }
        }
        if (!oneOffs.isEmpty()) {
            rows.add(row(Appliance.ONE_OFF, oneOffs));
            runs.addAll(oneOffs);
        }
        double restWh = metered.energyWh() - energyWh(runs);
        // The quietest minute is too high where runs go on all day, and a power cut draws no base load.
        double baseWh = Math.max(0, Math.min(restWh, metered.baseWatts() * metered.hours()));
        rows.add(row(Appliance.BASE_LOAD, metered.baseWatts(), baseWh));
        rows.add(row(Appliance.UNEXPLAINED, Double.NaN, restWh - baseWh));
        runs.sort(Comparator.comparingLong(Run::startMicros));
        return new Consumption(runs, rows, unpaired);
    }

    private Appliance row(String name, List<Run> runs) {
        double energyWh = energyWh(runs);
        return new Appliance(
                name,
                Sorted.of(runs, Run::meanP).median(),
                runs.size() * 24 / metered.hours(),
                Sorted.of(runs, Run::durationSeconds).median(),
                energyWh / 1000,
                share(energyWh));
    }

    private Appliance row(String name, double watts, double energyWh) {
        return new Appliance(name, watts, Double.NaN, Double.NaN, energyWh / 1000, share(energyWh));
    }

    private double share(double energyWh) {
        return metered.energyWh() > 0 ? energyWh / metered.energyWh() : Double.NaN;
    }

    private static double energyWh(List<Run> runs) {
        return runs.stream().mapToDouble(Run::energyWh).sum();
    }
}
