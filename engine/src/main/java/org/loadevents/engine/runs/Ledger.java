package org.loadevents.engine.runs;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.energy.Intervals;
import org.loadevents.engine.runs.energy.MeterTotals;
import org.loadevents.engine.runs.loads.Behaviour;
import org.loadevents.engine.runs.loads.CombinedPower;
import org.loadevents.engine.runs.loads.Level;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.naming.Label;
import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.signal.Signal;

/** Numbers the machines, and accounts for all of the meter's energy in the public tables. */
final class Ledger {
    /** A row of the appliance table that has runs. */
    private record Account(String name, Machine machine, Label label) {}

    private final Signal signal;
    private final MeterTotals meter;
    private final List<Account> accounts = new ArrayList<>();
    private final double baseWh;
    private final double unexplainedWh;

    Ledger(Signal signal, List<Machine> machines) {
        this.signal = signal;
        this.meter = MeterTotals.of(signal);
        List<Use> oneOffs = new ArrayList<>();
        for (Machine machine : machines.stream()
                .sorted(Comparator.comparingDouble(Machine::energyWh).reversed())
                .toList()) {
            if (machine.behaviour() == Behaviour.PLAIN && machine.runs().size() == 1) {
                oneOffs.addAll(machine.uses());
            } else {
                accounts.add(new Account(String.valueOf(accounts.size() + 1), machine, Label.of(machine, signal)));
            }
        }
        if (!oneOffs.isEmpty()) {
            accounts.add(new Account(Appliance.ONE_OFF, new Machine(Behaviour.PLAIN, oneOffs), Label.NONE));
        }
        double restWh = meter.energyWh()
                - machines.stream().mapToDouble(Machine::energyWh).sum();
        // The quietest minute is too high where runs go on all day, and a power cut draws no base load.
        this.baseWh = Math.max(0, Math.min(restWh, meter.baseWatts() * meter.hours()));
        this.unexplainedWh = restWh - baseWh;
    }

    Signal signal() {
        return signal;
    }

    List<Run> runs() {
        return accounts.stream()
                .flatMap(account -> account.machine.runs().stream()
                        .map(run -> new Run(account.name, run.startMicros(), run.endMicros(), run.energyWh())))
                .sorted(Comparator.comparingLong(Run::startMicros))
                .toList();
    }

    List<Cycle> cycles() {
        return accounts.stream()
                .flatMap(account -> account.machine.uses().stream()
                        .map(use -> new Cycle(
                                account.name,
                                use.startMicros(),
                                use.endMicros(),
                                use.energyWh(),
                                new CombinedPower(use.runs()).peak())))
                .sorted(Comparator.comparingLong(Cycle::startMicros))
                .toList();
    }

    List<Appliance> appliances() {
        List<Appliance> rows = new ArrayList<>(accounts.stream().map(this::row).toList());
        rows.add(row(Appliance.BASE_LOAD, meter.baseWatts(), baseWh));
        rows.add(row(Appliance.UNEXPLAINED, Double.NaN, unexplainedWh));
        return rows;
    }

    /** Those of the events that switched no run, in time order. Of an event given twice, one copy is among them. */
    List<Event> unpaired(List<Event> events) {
        Set<Event> paired = accounts.stream()
                .flatMap(account -> account.machine.runs().stream())
                .flatMap(run -> run.changes().stream())
                .flatMap(change -> change.events().stream())
                .collect(Collectors.toCollection(HashSet::new));
        List<Event> unpaired = new ArrayList<>();
        for (Event event : events) {
            if (!paired.remove(event)) {
                unpaired.add(event);
            }
        }
        unpaired.sort(Event.IN_TIME_ORDER);
        return unpaired;
    }

    List<IntervalEnergy> series(LongUnaryOperator startOf) {
        Intervals intervals = new Intervals(signal, startOf);
        Map<String, double[]> byRow = new LinkedHashMap<>();
        for (Account account : accounts) {
            byRow.put(
                    account.name,
                    intervals.energies(account.machine.runs().stream()
                            .flatMap(run -> run.levels().stream())
                            .toList()));
        }
        byRow.put(
                Appliance.BASE_LOAD, intervals.energies(List.of(new Level(0, signal.size(), baseWh / meter.hours()))));
        double[] rest = intervals.metered();
        byRow.values().forEach(energies -> Arrays.setAll(rest, i -> rest[i] - energies[i]));
        byRow.put(Appliance.UNEXPLAINED, rest);
        List<Map.Entry<String, double[]>> rows = List.copyOf(byRow.entrySet());
        int size = Math.multiplyExact(intervals.size(), rows.size());
        // A year by the minute has millions of rows, so each is made only when it is read.
        return new AbstractList<>() {
            @Override
            public IntervalEnergy get(int index) {
                int interval = Objects.checkIndex(index, size) / rows.size();
                Map.Entry<String, double[]> row = rows.get(index % rows.size());
                return new IntervalEnergy(row.getKey(), intervals.startMicros(interval), row.getValue()[interval]);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    private Appliance row(Account account) {
        Machine machine = account.machine;
        return new Appliance(
                account.name,
                machine.typical(use -> use.energyWh() * Seconds.PER_HOUR / use.seconds()),
                machine.uses().size() * 24 / meter.hours(),
                machine.typical(Use::seconds),
                machine.energyWh() / 1000,
                share(machine.energyWh()),
                account.label.kind(),
                account.label.reason());
    }

    private Appliance row(String name, double watts, double energyWh) {
        return new Appliance(name, watts, Double.NaN, Double.NaN, energyWh / 1000, share(energyWh));
    }

    private double share(double energyWh) {
        return meter.energyWh() > 0 ? energyWh / meter.energyWh() : Double.NaN;
    }
}
