package org.loadevents.benchmarks.speed;

import java.util.List;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The whole pipeline with default settings on a workload, its meters shared out as the command line does it. */
@State(Scope.Benchmark)
public class WorkloadBenchmark {
    @Param
    public Workload workload = Workload.ORDINARY_DAY;

    @Param("1")
    public int threads;

    private List<Signal> signals = List.of();

    @Setup
    public void simulate() {
        signals = workload.signals();
    }

    @Benchmark
    public List<List<Event>> pipeline() {
        return detect(signals, threads);
    }

    static List<List<Event>> detect(List<Signal> signals, int threads) {
        Pipeline pipeline = new Pipeline(Settings.defaults());
        return Work.onThreads(threads)
                .map(
                        signals.size(),
                        (i, share) -> pipeline.detect(signals.get(i), share).events());
    }
}
