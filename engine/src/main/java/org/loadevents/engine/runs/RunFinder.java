package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;

/** Finds what ran, when, and for how much energy, with no labels and no settings. */
public final class RunFinder {
    /** The falls with no rise that a search expects in a day. The fewer, the more readily it accepts a long run. */
    private static final double STRAYS_AT_FIRST = 0.3;

    private static final double STRAYS_AT_LAST = 0.03;

    private final Remainder remainder;
    private final List<Measured> runs = new ArrayList<>();
    private List<Change> unpaired;

    private RunFinder(Signal signal, Stretch stretch, List<Event> events) {
        List<Change> single =
                Change.measured(signal, stretch, events.stream().map(List::of).toList());
        this.unpaired = Change.measured(signal, stretch, Joining.switches(single));
        this.remainder = new Remainder(signal, unpaired);
    }

    /**
     * Only the events' times are used, and they may be in any order. An event that spans a gap, lies outside the signal
     * or overlaps an earlier one stays unpaired.
     */
    public static Consumption find(Signal signal, List<Event> events, Work work) {
        Map<Stretch, List<Event>> byStretch = new LinkedHashMap<>();
        List<Event> unpaired = new ArrayList<>();
        long freeFrom = Long.MIN_VALUE;
        for (Event event : events.stream().sorted(Event.IN_TIME_ORDER).toList()) {
            if (event.startMicros() >= freeFrom && isWithinOneStretch(signal, event)) {
                Stretch stretch = signal.stretchOf(signal.indexAt(event.startMicros()));
                byStretch.computeIfAbsent(stretch, key -> new ArrayList<>()).add(event);
                freeFrom = Math.max(event.endMicros(), event.startMicros() + 1);
            } else {
                unpaired.add(event);
            }
        }
        List<Map.Entry<Stretch, List<Event>>> stretches = List.copyOf(byStretch.entrySet());
        List<RunFinder> finders = work.map(stretches.size(), (i, share) -> {
            Map.Entry<Stretch, List<Event>> stretch = stretches.get(i);
            RunFinder finder = new RunFinder(signal, stretch.getKey(), stretch.getValue());
            finder.findRuns(share);
            return finder;
        });
        List<Measured> runs = new ArrayList<>();
        for (RunFinder finder : finders) {
            runs.addAll(finder.runs);
            finder.unpaired.forEach(change -> unpaired.addAll(change.events()));
        }
        unpaired.sort(Event.IN_TIME_ORDER);
        return new Ledger(Metered.of(signal)).consumption(Grouping.loads(runs), unpaired);
    }

    /** Each search takes its runs out of the power, which lets the next see the longer runs that lay under them. */
    private void findRuns(Work work) {
        takeOut(Pairing.spells(steps(), remainder, STRAYS_AT_FIRST, work));
        takeOut(Chaining.spells(unpaired, Change::ramp, remainder));
        takeOut(Pairing.spells(steps(), remainder, STRAYS_AT_LAST, work));
        takeOut(Chaining.spells(unpaired, change -> true, remainder));
    }

    private List<Change> steps() {
        return unpaired.stream().filter(change -> !change.ramp()).toList();
    }

    private void takeOut(List<Spell> spells) {
        BitSet paired = new BitSet();
        for (Spell spell : spells.stream()
                .sorted(Comparator.comparingDouble(Spell::seconds))
                .toList()) {
            runs.add(new Measured(spell, remainder.takeOut(spell)));
            spell.changes().forEach(change -> paired.set(change.position()));
        }
        unpaired = unpaired.stream()
                .filter(change -> !paired.get(change.position()))
                .toList();
    }

    private static boolean isWithinOneStretch(Signal signal, Event event) {
        if (signal.size() == 0) {
            return false;
        }
        Stretch stretch = signal.stretchOf(signal.indexAt(event.startMicros()));
        return event.startMicros() >= stretch.startMicros() && event.endMicros() <= signal.timeMicros(stretch.to() - 1);
    }
}
