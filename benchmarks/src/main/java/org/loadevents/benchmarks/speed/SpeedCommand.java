package org.loadevents.benchmarks.speed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run speed}: the tables of the performance page. Progress goes to standard error. */
@Command(name = "speed", description = "Measures speed and memory. Give it a quiet machine and 3 GB of disk.")
public final class SpeedCommand implements Runnable {
    /** Rows that are measured together. */
    enum Rows {
        FLOOR,
        GROWTH,
        DAYS,
        CORES,
        FLEET,
        YEAR,
        HEAP,
        FILES,
        LAUNCHER,
        KNIME
    }

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Labelled recordings; none to only simulate.")
    private @Nullable Path folder;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "ROWS",
            description = "Some of: floor, growth, days, cores, fleet, year, heap, files, launcher, knime.")
    private List<Rows> chosen = List.of(Rows.values());

    @Option(names = "--repeats", paramLabel = "N", description = "Runs of each program. Default: ${DEFAULT-VALUE}.")
    private Integer repeats = 3;

    @Option(names = "--knime", paramLabel = "FOLDER", description = "An installed KNIME, for its rows.")
    private @Nullable Path knimeHome;

    @Override
    public void run() {
        if (repeats < 1) {
            throw new InputException(Message.of("--repeats must be at least 1, not %d.", repeats));
        }
        if (knimeHome != null && !Files.isDirectory(knimeHome)) {
            throw new InputException(Message.of("%s is not a folder. Give --knime an installed KNIME.", knimeHome));
        }
        List<Source> sources = Source.allIn(folder);
        Results results = new Results("Machine: " + Machine.description() + ".\nEngine rows: " + Jmh.METHOD
                + ". Programs: wall time, the median of " + repeats + ".");
        Capacity capacity = new Capacity();
        try {
            measure(sources, results, capacity);
        } finally {
            // A late failure must not cost the minutes before it.
            System.out.print(results);
            System.out.print(capacity);
        }
    }

    private void measure(List<Source> sources, Results results, Capacity capacity) {
        EngineRows engine = new EngineRows(new Jmh(), results);
        ProgramRows programs = new ProgramRows(Path.of(System.getProperty("project.dir", ".")), results, repeats);
        for (Rows rows : chosen) {
            switch (rows) {
                case FLOOR -> engine.floor(sources);
                case GROWTH -> engine.growth();
                case DAYS -> engine.hardDays();
                case CORES -> {
                    engine.cores();
                    capacity.add("The engine, on signals in memory", engine.yearSeconds());
                }
                case FLEET -> engine.fleet();
                case YEAR -> {
                    programs.year();
                    capacity.add("`detect`, from CSV to CSV", programs.yearSeconds());
                }
                case HEAP -> programs.heap();
                case FILES -> {
                    programs.cores();
                    programs.fleet();
                }
                case LAUNCHER -> programs.launcher();
                case KNIME -> {
                    if (knimeHome == null) {
                        results.fact(ProgramRows.KNIME, Double.NaN, "not measured: needs `--knime`");
                    } else {
                        programs.knime(knimeHome);
                    }
                }
            }
        }
    }
}
