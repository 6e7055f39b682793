package org.loadevents.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.loadevents.tables.message.Message;

/** Standard output for results alone; standard error for all that is said about them, and for progress. */
final class Console {
    private static final int BAR_WIDTH = 30;

    /** Work that is over sooner shows no bar. */
    private static final long QUIET_NANOS = 500_000_000;

    private final OutputStream out;
    private final PrintStream err;
    private final boolean terminal;
    private final long started = System.nanoTime();
    private String bar = "";

    Console(OutputStream out, PrintStream err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    OutputStream out() {
        return out;
    }

    @SuppressWarnings("DefaultCharset") // The terminal's.
    PrintWriter err() {
        return new PrintWriter(err, true);
    }

    /** A line on standard error. What a file holds cannot send the terminal commands through it. */
    synchronized void say(String line) {
        show("");
        err.println(line.replaceAll("\\p{Cc}", " "));
    }

    void warn(List<Message> warnings) {
        warnings.forEach(warning -> say("Warning: " + warning.forCommandLine()));
    }

    void error(String problem) {
        say("Error: " + problem);
    }

    /** Takes the fraction of a step that is done, and shows it on a terminal. */
    DoubleConsumer progress(String step) {
        return fraction -> {
            if (terminal && System.nanoTime() - started > QUIET_NANOS) {
                int percent = (int) (100 * Math.min(1, fraction));
                int filled = percent * BAR_WIDTH / 100;
                show(step + " [" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + percent + "%");
            }
        };
    }

    /** Takes the bar off the terminal, as before results are written to it. */
    void endProgress() {
        show("");
    }

    private synchronized void show(String next) {
        if (!next.equals(bar)) {
            err.print(
                    "\r" + next + " ".repeat(Math.max(0, bar.length() - next.length())) + (next.isEmpty() ? "\r" : ""));
            err.flush();
            bar = next;
        }
    }
}
