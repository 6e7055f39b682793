package org.loadevents.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/**
 * A command that is timed by the clock on the wall, from its start to its exit.
 *
 * @param javaOptions what it finds in JAVA_OPTS
 */
record Program(List<String> words, String javaOptions) {
    /** How a run ended; the output has standard error in it. */
    record Exit(int code, String output, double seconds) {}

    static Program of(Object... words) {
        return new Program(Stream.of(words).map(String::valueOf).toList(), "");
    }

    Program withJavaOptions(String options) {
        return new Program(words, options);
    }

    Exit attempt() {
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().put("JAVA_OPTS", javaOptions);
        try {
            long start = System.nanoTime();
            Process process = builder.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int code = process.onExit().join().exitValue();
            return new Exit(code, output, (System.nanoTime() - start) / 1e9);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A run that fails must not pass for a fast one, so it throws. */
    Exit run() {
        Exit exit = attempt();
        if (exit.code() != 0) {
            throw new IllegalStateException(String.join(" ", words) + " failed:\n" + exit.output());
        }
        return exit;
    }

    double medianSeconds(int runs) {
        System.err.println("Timing " + String.join(" ", words));
        double[] seconds = Stream.generate(this::run)
                .limit(runs)
                .mapToDouble(Exit::seconds)
                .sorted()
                .toArray();
        return (seconds[(runs - 1) / 2] + seconds[runs / 2]) / 2;
    }
}
