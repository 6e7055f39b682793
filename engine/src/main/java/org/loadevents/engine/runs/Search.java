package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;

/** The search for the runs of one stretch. Runs never cross a gap, because no search does. */
final class Search {
    /** A run that is left less than this share of its rise is none: shorter runs have explained its power. */
    private static final double LEAST_SHARE = 0.25;

    /** The runs of a stretch, and the events that are in none. */
    record Result(List<Measured> runs, List<Event> unpaired) {}

    private final List<Change> changes;
    private final Restarts restarts;
    private final Remainder remainder;
    private final List<Measured> runs = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private final BitSet heldBack = new BitSet();

    /** Takes the events of a stretch, as switches that are in time order and do not overlap. */
    Search(Signal signal, Stretch stretch, List<Switch> given) {
        Segment whole = new Segment(stretch.from(), stretch.to() - 1);
        List<Change> single = Change.measured(signal, whole, Overlooked.addedTo(given, signal, whole));
        this.changes = Change.measured(signal, whole, Joining.switches(single));
        this.restarts = new Restarts(changes);
        restarts.changes().forEach(change -> heldBack.set(change.position()));
        this.remainder = new Remainder(signal, changes, restarts.changes());
    }

    /** The surest first. Each step takes its runs out of the power, which lets the next see those that lay under them. */
    Result run(Work work) {
        Pairing pairing = new Pairing(remainder, work);
        takeOut(pairing.spells(steps(), Pairing.Caution.SURE));
        takeOut(restarts.cut(pairing.spells(steps(), Pairing.Caution.LIKELY)));
        takeOut(Chaining.spells(free(), Change::ramp, remainder));
        takeOut(restarts.cut(pairing.spells(steps(), Pairing.Caution.PLAUSIBLE)));
        heldBack.clear();
        takeOut(pairing.spells(steps(), Pairing.Caution.PLAUSIBLE));
        takeOut(Chaining.spells(free(), Change::isReported, remainder));
        takeOut(new Coincidences(changes, runs.stream().map(Measured::spell).toList(), remainder).spells(steps()));
        return new Result(
                runs,
                free().stream().flatMap(change -> change.events().stream()).toList());
    }

    private List<Change> free() {
        return changes.stream()
                .filter(change -> !taken.get(change.position()) && !heldBack.get(change.position()))
                .toList();
    }

    private List<Change> steps() {
        return free().stream().filter(change -> !change.ramp()).toList();
    }

    private void takeOut(List<Spell> spells) {
        for (Spell spell : spells.stream()
                .sorted(Comparator.comparingDouble(Spell::seconds))
                .toList()) {
            Measured run = new Measured(spell, remainder.takeOut(spell));
            if (run.meanWatts() > LEAST_SHARE * spell.rise().watts()) {
                runs.add(run);
                spell.changes().forEach(change -> taken.set(change.position()));
            }
        }
    }
}
