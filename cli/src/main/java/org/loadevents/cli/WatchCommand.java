package org.loadevents.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.loadevents.cli.watch.FollowedFile;
import org.loadevents.cli.watch.LineSource;
import org.loadevents.cli.watch.Pipe;
import org.loadevents.cli.watch.Watch;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.ReadOptions;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code load-events watch}: a recording that is still being written in; its events out, as they are found. */
@Command(name = "watch", description = "Follows a growing file or a pipe, and writes each event within six minutes.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class WatchCommand implements Runnable {
    private static final int SECONDS_TO_STOP = 20;

    private final Console console;
    private final AtomicBoolean stopped = new AtomicBoolean();
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A text file that grows, read from its beginning; - for a pipe.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "EVENTS.csv",
            description = "Write the events to this new file, not to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "default, or paper for the published method without our additions.")
    private MethodOptions.Preset preset = MethodOptions.Preset.DEFAULT;

    @ArgGroup(validate = false, heading = SignalOptions.HEADING, order = 1)
    private SignalOptions signal = new SignalOptions();

    WatchCommand(Console console) {
        this.console = console;
    }

    @Spec
    void attachTo(CommandSpec spec) {
        command = spec;
        MethodOptions.addDetectionSettings(spec);
    }

    @Override
    public void run() {
        ReadOptions options = signal.options();
        options.check();
        Watch watch = new Watch(MethodOptions.settings(preset, command), options, console::say);
        boolean piped = file.equals(Outputs.STANDARD);
        try (LineSource source = open(piped);
                OutputStream out = openOutput()) {
            untilInterrupted(() ->
                    watch.follow(source, piped ? "standard input" : file.toString(), new Guarded(out), stopped::get));
        } catch (IOException e) {
            throw new InputException(Message.of("Cannot watch %s: %s.", file, String.valueOf(e.getMessage())));
        }
    }

    private LineSource open(boolean piped) throws IOException {
        if (piped) {
            return new Pipe(() -> System.in);
        }
        if (Files.notExists(file) || Files.isDirectory(file)) {
            throw new InputException(Message.of("%s: There is no such file. Check its name and folder.", file));
        }
        return Files.isRegularFile(file) && !file.toString().matches("(?i).*\\.(gz|xlsx)")
                ? new FollowedFile(file, notice -> console.say("Warning: " + notice))
                : new Pipe(() -> Files.newInputStream(file));
    }

    /** The events of an earlier watch cannot be found again, so they are never replaced. */
    private OutputStream openOutput() throws IOException {
        if (output == null || output.equals(Outputs.STANDARD)) {
            return console.out();
        }
        new Outputs(console, file).claim(output);
        if (Files.isRegularFile(output) && Files.size(output) > 0) {
            throw new InputException(Message.of("Cannot write %s: it exists already. Choose another name.", output));
        }
        return Files.newOutputStream(output);
    }

    /** On Ctrl-C, Java ends once its shutdown hooks have, so the hook waits for the last events. */
    private void untilInterrupted(Runnable watching) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Thread hook = new Thread(() -> {
            stopped.set(true);
            done.completeOnTimeout(false, SECONDS_TO_STOP, TimeUnit.SECONDS).join();
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            watching.run();
        } finally {
            done.complete(true);
        }
    }

    /** A reader such as head has seen all it wants when its pipe breaks. */
    private final class Guarded extends FilterOutputStream {
        Guarded(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                stopped.set(true);
                if (!Outputs.isBrokenPipe(e)) {
                    throw new InputException(
                            Message.of("The events cannot be written: %s.", String.valueOf(e.getMessage())));
                }
            }
        }
    }
}
