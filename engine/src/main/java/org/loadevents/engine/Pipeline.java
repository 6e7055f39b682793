package org.loadevents.engine;

import java.util.List;
import org.loadevents.engine.edge.EdgeDetector;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.fluctuation.PostProcessing;
import org.loadevents.engine.fluctuation.PostProcessor;
import org.loadevents.engine.mdl.MdlSelector;
import org.loadevents.engine.mdl.Selection;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.engine.motif.MotifMiner;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.trend.TrendFilter;
import org.loadevents.engine.window.WindowDetector;
import org.loadevents.engine.work.Work;

/** The whole method, as in figure 4 of the paper. One pipeline can serve many signals, also at the same time. */
public final class Pipeline {
    private final Settings settings;
    private final EdgeDetector edgeDetector;
    private final WindowDetector windowDetector;
    private final TrendFilter trendFilter;
    private final MotifMiner motifMiner;
    private final MdlSelector mdlSelector;
    private final PostProcessor postProcessor;

    public Pipeline(Settings settings) {
        this.settings = settings;
        this.edgeDetector = new EdgeDetector(settings);
        this.windowDetector = new WindowDetector(settings);
        this.trendFilter = new TrendFilter(settings);
        this.motifMiner = new MotifMiner(settings);
        this.mdlSelector = new MdlSelector(settings);
        this.postProcessor = new PostProcessor(settings);
    }

    public Detection detect(Signal signal, Work work) {
        Threshold threshold = Threshold.adaptedTo(signal, settings, work.part(0.1));
        List<Event> edges = edgeDetector.detect(signal, threshold, work.part(0.1));
        List<Event> seen = windowDetector.detect(signal, threshold, edges, work.part(0.4));
        List<Verdict> candidates = trendFilter.judge(signal, seen, work.part(0.05));
        List<MinedCandidate> mined = motifMiner.mine(Verdict.kept(candidates), work.part(0.1));
        Selection selection = mdlSelector.select(signal, mined, work.part(0.1));
        PostProcessing result = postProcessor.judge(signal, threshold, selection.chosen(), work.part(0.15));
        return new Detection(candidates, selection.contested(), result);
    }
}
