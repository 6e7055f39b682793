package org.loadevents.benchmarks.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.loadevents.benchmarks.markdown.Table;
import org.loadevents.engine.signal.Signal;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run stages}: where the engine's time goes. */
@Command(name = "stages", description = "Times each stage, the whole pipeline and the search for runs.")
public final class StagesCommand implements Runnable {
    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Labelled recordings; none to only simulate.")
    private @Nullable Path folder;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "STAGE",
            description =
                    "Some of: floor, threshold, edges, windows, trend, motifs, mdl, postProcessing, pipeline, runs.")
    private List<String> stages = StageBenchmark.NAMES;

    @Override
    public void run() {
        if (!StageBenchmark.NAMES.containsAll(stages)) {
            throw new InputException(Message.of("--only takes some of: %s.", String.join(", ", StageBenchmark.NAMES)));
        }
        List<Source> sources = Source.allIn(folder);
        List<String> columns = new ArrayList<>(List.of("Stage"));
        sources.forEach(source -> columns.add(source.name()));
        long[] samples = sources.stream()
                .mapToLong(source ->
                        source.signals().stream().mapToLong(Signal::size).sum())
                .toArray();
        Table table = new Table("Stages", "Nanoseconds a sample on one thread: " + Jmh.METHOD + ".", columns);
        Jmh jmh = new Jmh();
        for (String stage : stages) {
            List<String> cells = new ArrayList<>(List.of("`" + stage + "`"));
            for (int i = 0; i < samples.length; i++) {
                cells.add(String.format(Locale.ROOT, "%.2f", 1e9 * jmh.seconds(stage, sources.get(i)) / samples[i]));
            }
            table.add(cells);
        }
        System.out.print(table);
    }
}
