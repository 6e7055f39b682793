package org.loadevents.engine.runs.pairing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.loadevents.engine.runs.loads.Draw;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.runs.switches.StretchChanges;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/** The search for the runs of one stretch. Runs never cross a gap, because no search does. */
public final class RunSearch {
    /** A run that is left less than this share of its rise is none: shorter runs have explained its power. */
    private static final double LEAST_SHARE = 0.25;

    private final List<Change> changes;
    private final Restarts restarts;
    private final Remainder remainder;
    private final List<Draw> runs = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private final BitSet heldBack = new BitSet();

    private RunSearch(Signal signal, List<Change> changes) {
        this.changes = changes;
        this.restarts = new Restarts(changes);
        restarts.changes().forEach(change -> heldBack.set(change.position()));
        this.remainder = new Remainder(signal, changes, restarts.changes());
    }

    /** The runs of all stretches, by start. */
    public static List<Draw> runs(Signal signal, List<StretchChanges> stretches, Work work) {
        List<Draw> runs = work.flatMap(
                stretches.size(),
                (i, share) -> new RunSearch(signal, stretches.get(i).changes()).run(share));
        return runs.stream().sorted(Comparator.comparingInt(Draw::from)).toList();
    }

    /** The surest first. Each step takes its runs out of the power, which lets the next see those that lay under them. */
    private List<Draw> run(Work work) {
        Pairing pairing = new Pairing(remainder, work);
        takeOut(pairing.chains(steps(), Pairing.Caution.SURE));
        takeOut(restarts.cut(pairing.chains(steps(), Pairing.Caution.LIKELY)));
        takeOut(MultiLevelRuns.chains(free(), Change::ramp, remainder));
        takeOut(restarts.cut(pairing.chains(steps(), Pairing.Caution.PLAUSIBLE)));
        heldBack.clear();
        takeOut(pairing.chains(steps(), Pairing.Caution.PLAUSIBLE));
        takeOut(MultiLevelRuns.chains(free(), Change::isReported, remainder));
        takeOut(new Coincidences(
                        changes,
                        runs.stream().map(run -> new ChangeChain(run.changes())).toList(),
                        remainder)
                .chains(steps()));
        return runs;
    }

    private List<Change> free() {
        return changes.stream()
                .filter(change -> !taken.get(change.position()) && !heldBack.get(change.position()))
                .toList();
    }

    private List<Change> steps() {
        return free().stream().filter(change -> !change.ramp()).toList();
    }

    private void takeOut(List<ChangeChain> chains) {
        for (ChangeChain chain : chains.stream()
                .sorted(Comparator.comparingDouble(ChangeChain::seconds))
                .toList()) {
            Draw run = remainder.takeOut(chain);
            if (run.meanWatts() > LEAST_SHARE * chain.rise().watts()) {
                runs.add(run);
                chain.changes().forEach(change -> taken.set(change.position()));
            }
        }
    }
}
