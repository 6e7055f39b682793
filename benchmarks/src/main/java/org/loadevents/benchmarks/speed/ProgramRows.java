package org.loadevents.benchmarks.speed;

import static org.loadevents.benchmarks.speed.YearFiles.Form.EPOCH_SECONDS;
import static org.loadevents.benchmarks.speed.YearFiles.Form.HOURLY_METERS;
import static org.loadevents.benchmarks.speed.YearFiles.Form.ISO_TIMES;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.loadevents.benchmarks.speed.YearFiles.Form;
import org.loadevents.tables.message.Message;

/** The measures of the product as a user runs it: the command line on files, and the node in KNIME. */
final class ProgramRows {
    static final String KNIME = "KNIME: the Load Event Detector on a month, against iterating over the table";

    /** A row of DetectorBenchmark: its title, the time of iterating and that of the node. */
    private static final Pattern KNIME_ROW = Pattern.compile("\\| ([^|]+) \\| ([0-9.]+) s \\| ([0-9.]+) s \\|");

    private static final String SMALL_HEAP = "-Xmx200m";

    private final Path project;
    private final Path launcher;
    private final Results results;
    private final int repeats;
    private final YearFiles files = new YearFiles();
    private final Map<String, Double> known = new HashMap<>();

    ProgramRows(Path project, Results results, int repeats) {
        this.project = project;
        this.launcher = project.resolve("load-events");
        this.results = results;
        this.repeats = repeats;
    }

    void year() {
        againstAwk("epoch seconds", EPOCH_SECONDS);
        againstAwk("ISO 8601 times", ISO_TIMES);
    }

    void heap() {
        Program.Exit year = detect(EPOCH_SECONDS, 2).withJavaOptions(SMALL_HEAP).attempt();
        results.fact("`detect`: a year with `" + SMALL_HEAP + "`", year.seconds(), outcome(year));
        Program.Exit one = piped(1);
        Program.Exit ten = piped(10);
        results.fact("`detect`: ten years through a pipe with `" + SMALL_HEAP + "`", ten.seconds(), outcome(ten));
        results.ratio("`detect`: ten years through a pipe, against one", ten.seconds(), one.seconds());
    }

    /** The year again and again, with awk moving its times on. */
    private Program.Exit piped(int years) {
        String script =
                "for year in $(seq $1); do awk -F, -v year=$year 'NR > 1 { printf \"%.0f,%s,%s\\n\", $1 + year * 31536000, $2, $3 }"
                        + " NR == 1 && year == 1' \"$2\"; done | \"$3\" detect - --threads 2 -o \"$4\"";
        System.err.println("Piping " + Message.count(years, "year"));
        return Program.of("sh", "-c", script, "sh", years, files.signal(EPOCH_SECONDS), launcher, files.pipedEvents())
                .withJavaOptions(SMALL_HEAP)
                .attempt();
    }

    private static String outcome(Program.Exit exit) {
        return exit.code() == 0 ? "completes" : "**exits with " + exit.code() + "**";
    }

    void cores() {
        twoThreads("a year", EPOCH_SECONDS);
        twoThreads("8,760 meters of an hour each", HOURLY_METERS);
    }

    void fleet() {
        results.ratio(
                "`detect`: 8,760 meters of an hour each, against one with the same samples",
                seconds(HOURLY_METERS, 2),
                yearSeconds());
    }

    void launcher() {
        Program launched = built();
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Program bare = Program.of(java, "-jar", project.resolve("cli/target/load-events.jar"), "--version");
        results.difference(
                "The launcher, against `java -jar`", launched.medianSeconds(repeats), bare.medianSeconds(repeats));
    }

    void knime(Path home) {
        System.err.println("Timing the node in KNIME");
        String output = Program.of(project.resolve("knime-tests/run"), home, "DetectorBenchmark")
                .run()
                .output();
        List<MatchResult> rows = KNIME_ROW.matcher(output).results().toList();
        if (rows.isEmpty()) {
            throw new IllegalStateException("DetectorBenchmark printed no times:\n" + output);
        }
        for (MatchResult row : rows) {
            results.ratio(
                    KNIME + " (" + row.group(1) + ")",
                    Double.parseDouble(row.group(3)),
                    Double.parseDouble(row.group(2)));
        }
    }

    /** The seconds that a year takes on two threads, from file to file. */
    double yearSeconds() {
        return seconds(EPOCH_SECONDS, 2);
    }

    private void againstAwk(String what, Form form) {
        Program awk = Program.of("awk", "-F,", "{ sum += $2 } END { print sum }", files.signal(form));
        results.ratio(
                "`detect`: a year with " + what + ", against `awk` summing one column",
                seconds(form, 2),
                awk.medianSeconds(repeats));
    }

    private void twoThreads(String what, Form form) {
        double two = seconds(form, 2);
        double one = seconds(form, 1);
        results.speedUp("`detect`: " + what + ", two threads against one", two, one, files.haveSameEvents(form, 2, 1));
    }

    private double seconds(Form form, int threads) {
        return known.computeIfAbsent(
                form + " " + threads, unused -> detect(form, threads).medianSeconds(repeats));
    }

    private Program detect(Form form, int threads) {
        built();
        return Program.of(
                launcher, "detect", files.signal(form), "--threads", threads, "-o", files.events(form, threads));
    }

    /** Lets the launcher build, so that no measure includes that. */
    private Program built() {
        Program version = Program.of(launcher, "--version");
        version.run();
        return version;
    }
}
