package org.loadevents.benchmarks.speed;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.edge.EdgeDetector;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.fluctuation.PostProcessor;
import org.loadevents.engine.mdl.MdlSelector;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.engine.motif.MotifMiner;
import org.loadevents.engine.runs.RunFinder;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.trend.TrendFilter;
import org.loadevents.engine.window.WindowDetector;
import org.loadevents.engine.work.Work;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each stage on what the stage before it gave, with default settings on one thread, over all of a source's signals. */
@State(Scope.Benchmark)
public class StageBenchmark {
    /** The benchmarks below, in the order of the method. */
    static final List<String> NAMES = List.of(
            "floor", "threshold", "edges", "windows", "trend", "motifs", "mdl", "postProcessing", "pipeline", "runs");

    private static final Settings SETTINGS = Settings.defaults();
    private static final Work WORK = Work.quiet();

    @Param(Source.SIMULATED)
    public String source = Source.SIMULATED;

    private List<Staged> inputs = List.of();

    /** One signal with each stage's input. */
    private static final class Staged {
        private final Signal signal;
        private final double[] watts;
        private final Threshold threshold;
        private final List<Event> edges;
        private final List<Event> seen;
        private final List<Event> candidates;
        private final List<MinedCandidate> mined;
        private final List<Event> chosen;
        private final List<Event> events;

        Staged(Signal signal) {
            this.signal = signal;
            watts = IntStream.range(0, signal.size()).mapToDouble(signal::p).toArray();
            threshold = Threshold.adaptedTo(signal, SETTINGS, WORK);
            edges = new EdgeDetector(SETTINGS).detect(signal, threshold, WORK);
            seen = new WindowDetector(SETTINGS).detect(signal, threshold, edges, WORK);
            candidates = Verdict.kept(new TrendFilter(SETTINGS).judge(signal, seen, WORK));
            mined = new MotifMiner(SETTINGS).mine(candidates, WORK);
            chosen = new MdlSelector(SETTINGS).select(signal, mined, WORK).chosen();
            events = new Pipeline(SETTINGS).detect(signal, WORK).events();
        }
    }

    @Setup
    public void prepare() {
        inputs = new Source(source).signals().stream().map(Staged::new).toList();
    }

    @Benchmark
    public List<?> floor() {
        return onEach(in -> Floor.edges(in.watts, in.threshold.floor()));
    }

    @Benchmark
    public List<?> threshold() {
        return onEach(in -> Threshold.adaptedTo(in.signal, SETTINGS, WORK));
    }

    @Benchmark
    public List<?> edges() {
        return onEach(in -> new EdgeDetector(SETTINGS).detect(in.signal, in.threshold, WORK));
    }

    @Benchmark
    public List<?> windows() {
        return onEach(in -> new WindowDetector(SETTINGS).detect(in.signal, in.threshold, in.edges, WORK));
    }

    @Benchmark
    public List<?> trend() {
        return onEach(in -> new TrendFilter(SETTINGS).judge(in.signal, in.seen, WORK));
    }

    @Benchmark
    public List<?> motifs() {
        return onEach(in -> new MotifMiner(SETTINGS).mine(in.candidates, WORK));
    }

    @Benchmark
    public List<?> mdl() {
        return onEach(in -> new MdlSelector(SETTINGS).select(in.signal, in.mined, WORK));
    }

    @Benchmark
    public List<?> postProcessing() {
        return onEach(in -> new PostProcessor(SETTINGS).judge(in.signal, in.threshold, in.chosen, WORK));
    }

    @Benchmark
    public List<?> pipeline() {
        return onEach(in -> new Pipeline(SETTINGS).detect(in.signal, WORK));
    }

    @Benchmark
    public List<?> runs() {
        return onEach(in -> RunFinder.find(in.signal, in.events, WORK));
    }

    private List<?> onEach(Function<Staged, ?> stage) {
        return inputs.stream().map(stage).toList();
    }
}
