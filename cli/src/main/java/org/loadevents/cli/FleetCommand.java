package org.loadevents.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.settings.Setting;
import org.loadevents.engine.settings.Settings;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.ReadOptions;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code load-events fleet}: its options and its help. The work is done by the module that knows Spark. */
@Command(
        name = "fleet",
        description = "Finds the events and machines of many meters with Apache Spark.",
        footer = {
            "  load-events fleet readings/ -o result/",
            "  spark-submit load-events-spark.jar fleet s3a://bucket/readings -o s3a://bucket/result"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class FleetCommand implements Callable<Integer> {
    /** The kind of file that the tables are written to. */
    public enum Format {
        PARQUET,
        CSV
    }

    /**
     * What the user asks for.
     *
     * @param inputs folders, files or patterns, on any file system that Spark knows
     * @param threads of the embedded Spark; null for one on each core
     * @param options of reading and of the method, by their names without the dashes
     */
    public record Request(
            List<String> inputs,
            String output,
            Format format,
            boolean overwrite,
            @Nullable Integer threads,
            Map<String, String> options) {}

    /** What does the work. */
    public interface Job {
        /** Gives the exit code, or throws an {@link InputException}. What it has to say goes to standard error. */
        int run(Request request, Consumer<String> say);
    }

    private final Console console;
    private final Job job;
    private CommandSpec command;

    @Parameters(
            paramLabel = "DIR",
            arity = "1..*",
            description = "Folders or files of CSV or Parquet. A meter's rows may lie anywhere in them.")
    private List<String> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The folder to make, with the tables events, machines and summary.")
    private String output;

    @Option(names = "--format", paramLabel = "FORMAT", description = "Of the tables: parquet, the default, or csv.")
    private Format format = Format.PARQUET;

    @Option(names = "--overwrite", description = "Replace an earlier result in OUT, once the new one is complete.")
    private boolean overwrite;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "default, or paper for the published method without our additions.")
    private MethodOptions.Preset preset = MethodOptions.Preset.DEFAULT;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many meters the embedded Spark works on at a time. Default: the cores.")
    private @Nullable Integer threads;

    @ArgGroup(validate = false, heading = SignalOptions.HEADING, order = 1)
    private SignalOptions signal = new SignalOptions();

    /** The command in a jar that has no Spark: it gives help, and says where to turn. */
    FleetCommand(Console console) {
        this(console, (request, say) -> {
            throw new InputException(Message.of("This jar does not hold the fleet command's work, which needs Spark."
                    + " Run ./load-events fleet, which fetches Spark, or give load-events-spark.jar to spark-submit."));
        });
    }

    private FleetCommand(Console console, Job job) {
        this.console = console;
        this.job = job;
    }

    /** Runs a command line that begins with {@code fleet}, and gives its exit code. */
    public static int run(Job job, String... arguments) {
        Console console = new Console(System.out, System.err, false);
        return Main.run(console, List.of(new FleetCommand(console, job)), arguments);
    }

    @Spec
    void attachTo(CommandSpec spec) {
        command = spec;
        MethodOptions.addDetectionSettings(spec);
    }

    @Override
    public Integer call() {
        if (threads != null && threads < 1) {
            throw new InputException(Message.of("--threads must be at least 1, not %d.", threads));
        }
        return job.run(new Request(inputs, output, format, overwrite, threads, options()), console::say);
    }

    private Map<String, String> options() {
        Map<String, String> options = new HashMap<>(Map.of("preset", ReadOptions.textOf(preset)));
        signal.options()
                .stated()
                .forEach((option, text) -> options.put(option.option().substring("--".length()), text));
        for (Setting<?> setting : Settings.all()) {
            OptionSpec option = command.findOption(setting.name());
            String text = option == null ? null : option.getValue();
            if (text != null) {
                options.put(setting.name(), text);
            }
        }
        return options;
    }
}
