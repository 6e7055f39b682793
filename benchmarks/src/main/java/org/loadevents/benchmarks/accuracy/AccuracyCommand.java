package org.loadevents.benchmarks.accuracy;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.benchmarks.data.DataFolder;
import org.loadevents.benchmarks.data.Group;
import org.loadevents.benchmarks.markdown.Table;
import org.loadevents.engine.work.Work;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code benchmarks/run accuracy}: every table of the accuracy page. */
@Command(name = "accuracy", description = "Scores events and runs on labelled recordings and simulated households.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class AccuracyCommand implements Runnable {
    /** What can be printed. */
    enum Part {
        PRESETS,
        STAGES,
        ADDITIONS,
        WINDOWS,
        RATES,
        RUNS
    }

    @Spec
    private CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Labelled recordings; none to only simulate.")
    private @Nullable Path folder;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "TABLE",
            description = "Some of: presets, stages, additions, windows, rates, runs.")
    private List<Part> parts = List.of(Part.values());

    @Option(names = "--seed", description = "Of the first of six simulated households. Default: ${DEFAULT-VALUE}.")
    private Long seed = 70_001L;

    @Override
    public void run() {
        Work work = Work.onThreads(Runtime.getRuntime().availableProcessors());
        List<Group> groups = new ArrayList<>();
        if (folder != null) {
            DataFolder.groupsIn(folder).forEach(group -> groups.add(DataFolder.read(group, work)));
        }
        groups.addAll(Group.simulated(seed));
        PrintWriter out = command.commandLine().getOut();
        for (Part part : parts) {
            tables(part, groups, work).forEach(out::print);
            out.flush();
        }
    }

    private static List<Table> tables(Part part, List<Group> groups, Work work) {
        EventTables events = new EventTables(groups, work);
        return switch (part) {
            case PRESETS -> List.of(events.presets());
            case STAGES -> List.of(events.stages());
            case ADDITIONS -> List.of(events.additions());
            case WINDOWS -> List.of(events.windows());
            case RATES -> List.of(events.rates());
            case RUNS -> RunTables.of(groups, work);
        };
    }
}
