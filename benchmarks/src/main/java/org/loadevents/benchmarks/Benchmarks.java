package org.loadevents.benchmarks;

import org.loadevents.benchmarks.accuracy.AccuracyCommand;
import org.loadevents.benchmarks.baseline.CompareCommand;
import org.loadevents.benchmarks.speed.SpeedCommand;
import org.loadevents.benchmarks.speed.StagesCommand;
import org.loadevents.tables.message.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point. Exits with 0 once it has measured, and 2 for wrong input. */
@Command(
        name = "benchmarks/run",
        description = "Measures Load Events, and prints Markdown tables.",
        subcommands = {AccuracyCommand.class, CompareCommand.class, SpeedCommand.class, StagesCommand.class})
public final class Benchmarks {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // Picocli reads it.
    private boolean help;

    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(commands().execute(arguments));
    }

    static CommandLine commands() {
        return new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof InputException)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                });
    }
}
