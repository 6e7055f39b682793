package org.loadevents.engine.stream;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.fluctuation.PostProcessing;
import org.loadevents.engine.fluctuation.PostProcessor;
import org.loadevents.engine.mdl.MdlSelector;
import org.loadevents.engine.mdl.Selection;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.engine.motif.RollingMiner;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/** The second half of figure 4 of the paper. It learns from earlier days, so days go through it in order. */
final class DayDecider {
    private final Settings settings;
    private final RollingMiner miner;

    /** The chosen events of the last slice. The next day is judged beside those that reach into its own slice. */
    private final List<Event> chosen;

    DayDecider(Settings settings) {
        this(settings, new RollingMiner(settings), List.of());
    }

    private DayDecider(Settings settings, RollingMiner miner, List<Event> chosen) {
        this.settings = settings;
        this.miner = miner;
        this.chosen = new ArrayList<>(chosen);
    }

    FinishedDay decide(DayCandidates candidates, Work work) {
        DaySlice slice = candidates.slice();
        Signal signal = slice.signal();
        List<MinedCandidate> mined = miner.mine(slice.day(), Verdict.kept(candidates.verdicts()));
        Selection selection = new MdlSelector(settings).select(signal, mined, work);
        chosen.removeIf(event -> event.endMicros() < signal.timeMicros(0));
        chosen.addAll(selection.chosen());
        PostProcessing judged = new PostProcessor(settings).judge(signal, candidates.threshold(), chosen, work);
        PostProcessing own = new PostProcessing(
                startingIn(slice, judged.verdicts()),
                judged.fluctuation().stream()
                        .filter(segment -> slice.holds(segment.startMicros()))
                        .toList());
        return new FinishedDay(
                slice.ownSamples(), startingIn(slice, candidates.verdicts()), selection.contested(), own);
    }

    /** A decider on which to try days that are not over. */
    DayDecider forTrial() {
        return new DayDecider(settings, miner.forTrial(), chosen);
    }

    private static List<Verdict> startingIn(DaySlice slice, List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> slice.holds(verdict.event().startMicros()))
                .toList();
    }
}
