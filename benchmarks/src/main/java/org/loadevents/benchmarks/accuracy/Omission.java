package org.loadevents.benchmarks.accuracy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.loadevents.engine.edge.EdgeDetector;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.fluctuation.PostProcessor;
import org.loadevents.engine.mdl.MdlSelector;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.engine.motif.MotifMiner;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.trend.TrendFilter;
import org.loadevents.engine.window.WindowDetector;
import org.loadevents.engine.work.Work;

/** The pipeline, put together from its stages, with one of them left out. */
enum Omission {
    NOTHING("Default"),
    ADAPTATION("Fixed threshold"),
    EDGES("No edge detector"),
    WINDOWS("No windows"),
    TREND("No trend filter"),
    MOTIFS("No motifs"),
    MDL_FOR_SHORTEST("No motifs or MDL: the shortest candidate wins"),
    MDL_FOR_LARGEST("No motifs or MDL: the largest change wins"),
    POST_PROCESSING("No post-processing");

    private final String label;

    Omission(String label) {
        this.label = label;
    }

    Variant from(Settings settings) {
        Settings used = this == ADAPTATION ? settings.with(Settings.NOISE_FACTOR, 0.0) : settings;
        return new Variant(label, signal -> detect(signal, used, Work.quiet()));
    }

    private List<Event> detect(Signal signal, Settings settings, Work work) {
        Threshold threshold = Threshold.adaptedTo(signal, settings, work);
        List<Event> edges = this == EDGES ? List.of() : new EdgeDetector(settings).detect(signal, threshold, work);
        List<Event> seen =
                this == WINDOWS ? edges : new WindowDetector(settings).detect(signal, threshold, edges, work);
        List<Event> candidates =
                this == TREND ? seen : Verdict.kept(new TrendFilter(settings).judge(signal, seen, work));
        List<Event> chosen = choose(signal, candidates, settings, work);
        return this == POST_PROCESSING
                ? chosen
                : Verdict.kept(new PostProcessor(settings)
                        .judge(signal, threshold, chosen, work)
                        .verdicts());
    }

    private List<Event> choose(Signal signal, List<Event> candidates, Settings settings, Work work) {
        if (this == MDL_FOR_SHORTEST) {
            return greedily(candidates, Comparator.comparingDouble(Event::durationSeconds));
        }
        if (this == MDL_FOR_LARGEST) {
            return greedily(candidates, Comparator.comparingDouble(Event::size).reversed());
        }
        List<MinedCandidate> mined = this == MOTIFS
                ? candidates.stream()
                        .map(event -> new MinedCandidate(event, 1, true))
                        .toList()
                : new MotifMiner(settings).mine(candidates, work);
        return new MdlSelector(settings).select(signal, mined, work).chosen();
    }

    /** Takes the candidates best first, each unless it overlaps one already taken. The result is in time order. */
    static List<Event> greedily(List<Event> candidates, Comparator<Event> bestFirst) {
        TreeMap<Long, Event> byStart = new TreeMap<>();
        for (Event event : candidates.stream().sorted(bestFirst).toList()) {
            Map.Entry<Long, Event> last = byStart.lowerEntry(event.endMicros());
            if (last == null || !last.getValue().overlaps(event)) {
                byStart.put(event.startMicros(), event);
            }
        }
        return List.copyOf(byStart.values());
    }
}
