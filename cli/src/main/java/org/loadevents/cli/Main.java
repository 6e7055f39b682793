package org.loadevents.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.loadevents.charts.ChartException;
import org.loadevents.tables.message.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exits with 0 on success, 2 for wrong usage or input, and 1 for a fault of its own. */
@Command(
        name = "load-events",
        description = "Finds when appliances switch in a power signal.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpAutoWidth = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  load-events detect meter.csv -o events.csv --plot events.png",
            "  load-events runs meter.csv --appliances -",
            "  load-events watch growing.csv",
            "  load-events score --signal meter.csv --truth true.csv --detected events.csv",
            "%nEach command has its own --help. Exit code 2 means wrong usage or input."
        })
public final class Main {
    private static final int WRONG_INPUT = 2;
    private static final int OWN_FAULT = 1;

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // Java cannot tell whether standard error is a terminal; the launcher can.
        boolean terminal = Boolean.getBoolean("loadevents.terminal");
        System.exit(run(new Console(new FileOutputStream(FileDescriptor.out), System.err, terminal), arguments));
    }

    /** Runs a command in this process, and gives its exit code. */
    public static int run(OutputStream out, PrintStream err, String... arguments) {
        return run(new Console(out, err, false), arguments);
    }

    private static int run(Console console, String... arguments) {
        return run(
                console,
                List.of(
                        new DetectCommand(console),
                        new RunsCommand(console),
                        new WatchCommand(console),
                        new ScoreCommand(console),
                        new FleetCommand(console)),
                arguments);
    }

    static int run(Console console, List<Object> subcommands, String... arguments) {
        CommandLine commands = new CommandLine(new Main());
        subcommands.forEach(commands::addSubcommand);
        commands.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setOut(new PrintWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8), true))
                .setErr(console.err())
                .setParameterExceptionHandler((wrong, all) -> wrongUsage(wrong, console))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, console));
        Converters.registerWith(commands);
        try {
            return commands.execute(arguments);
        } catch (OutOfMemoryError e) {
            return failed(e, console);
        }
    }

    private static int wrongUsage(ParameterException wrong, Console console) {
        CommandLine command = wrong.getCommandLine();
        console.error(String.valueOf(wrong.getMessage()));
        if (command.getParent() == null) {
            command.usage(console.err());
        } else {
            UnmatchedArgumentException.printSuggestions(wrong, console.err());
            console.say("See 'load-events " + command.getCommandName() + " --help'.");
        }
        return WRONG_INPUT;
    }

    private static int failed(Throwable failure, Console console) {
        if (failure instanceof InputException || failure instanceof ChartException) {
            console.error(String.valueOf(failure.getMessage()));
            return WRONG_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            console.error(
                    "Java ran out of memory with a heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Give it more, as in JAVA_OPTS=-Xmx4g or java -Xmx4g -jar. Charts, machines, scores and the baselines need about 45 bytes for each sample; plain detect needs 200 MB for any length.");
            return WRONG_INPUT;
        }
        StackTraceElement[] trace = failure.getStackTrace();
        console.error("Load Events has a fault: " + failure + (trace.length == 0 ? "" : " in " + trace[0])
                + ". Please report it with the command and, if you can, the file.");
        return OWN_FAULT;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Load Events " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
