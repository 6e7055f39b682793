package org.loadevents.benchmarks.speed;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times the engine, each benchmark once, in a JVM of its own. */
final class Jmh {
    static final String METHOD = "JMH, one fork, the median of 5 iterations of at least 0.5 s after 5 of at least 1 s";

    /** As the launcher's. With a large young generation, the system's first touch of each page is what gets timed. */
    private static final String[] MEMORY = {
        "-Xms4g", "-Xmx4g", "-XX:+UseSerialGC", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages"
    };

    private final Map<String, Double> known = new HashMap<>();

    /** The seconds that one of {@link StageBenchmark#NAMES} takes. */
    double seconds(String stage, Source source) {
        return seconds(StageBenchmark.class, stage, Map.of("source", source.place()));
    }

    /** The seconds that the pipeline takes. */
    double seconds(Workload workload, int threads) {
        return seconds(
                WorkloadBenchmark.class,
                "pipeline",
                Map.of("workload", workload.name(), "threads", String.valueOf(threads)));
    }

    private double seconds(Class<?> type, String method, Map<String, String> parameters) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs(MEMORY)
                .warmupIterations(5)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        return known.computeIfAbsent(method + " " + parameters, name -> median(name, options));
    }

    private static double median(String name, ChainedOptionsBuilder options) {
        System.err.println("Timing " + name);
        try {
            return new Runner(options.build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getPercentile(50);
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH could not time " + name + ".", e);
        }
    }
}
