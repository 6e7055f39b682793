package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.runs.cycles.Programmes;
import org.loadevents.engine.runs.grouping.Companions;
import org.loadevents.engine.runs.grouping.LikeRuns;
import org.loadevents.engine.runs.loads.FreeRuns;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.pairing.RunSearch;
import org.loadevents.engine.runs.rhythm.Rhythms;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.runs.switches.StretchChanges;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/**
 * One meter's energy, parted among its machines with no labels and no settings. It is immutable, and keeps the signal
 * that it is of.
 */
public final class Disaggregation {
    private final Ledger ledger;
    private final Consumption consumption;

    private Disaggregation(Ledger ledger, List<Event> events) {
        this.ledger = ledger;
        this.consumption = new Consumption(ledger.runs(), ledger.appliances(), ledger.unpaired(events));
    }

    /**
     * Only the events' times are used, and they may be in any order. An event that spans a gap, lies outside the signal
     * or overlaps an earlier one stays unpaired. A run's end may be a step in the signal that is no event, or be
     * inferred from the habits of its machine.
     */
    public static Disaggregation of(Signal signal, List<Event> events, Work work) {
        List<StretchChanges> stretches = StretchChanges.of(signal, events, work.part(0.3));
        List<Change> changes = stretches.stream()
                .flatMap(stretch -> stretch.changes().stream())
                .toList();
        FreeRuns free = new FreeRuns(RunSearch.runs(signal, stretches, work.part(0.7)));
        Minutes minutes = new Minutes(signal);
        List<Machine> machines = new ArrayList<>(Rhythms.take(minutes, changes, free, work));
        machines.addAll(Programmes.take(minutes, changes, machines, free, work));
        machines.addAll(LikeRuns.machines(free.all()));
        return new Disaggregation(new Ledger(signal, Companions.joined(machines)), events);
    }

    public Signal signal() {
        return ledger.signal();
    }

    /** The runs, the appliance table and the events that are in no run. */
    public Consumption consumption() {
        return consumption;
    }

    /** Every use of every machine, by start. Each run is in one of them. */
    public List<Cycle> cycles() {
        return ledger.cycles();
    }

    /**
     * The energy of every row of the appliance table in every interval that holds samples, by start and then in the
     * table's order. In each interval the rows add up to the meter, and over all intervals each adds up to its row.
     *
     * @param startOf gives the start of the interval that holds a time, and never an earlier one for a later time; for
     *     hours, {@code micros -> micros - Math.floorMod(micros, 3_600_000_000L)}
     */
    public List<IntervalEnergy> series(LongUnaryOperator startOf) {
        return ledger.series(startOf);
    }
}
