package org.loadevents.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;

/** What a command did. */
record Outcome(int exitCode, String out, String err) {
    /** Runs a command in this process. */
    static Outcome of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Main.run(
                out,
                new PrintStream(err, true, UTF_8),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The lines below the header, of a command that succeeded. */
    List<String> rows() {
        assertThat(exitCode).as(err).isZero();
        return out.lines().skip(1).toList();
    }

    List<String> column(String name) {
        List<String> rows = rows();
        int position = List.of(out.lines().findFirst().orElseThrow().split(",")).indexOf(name);
        return rows.stream().map(row -> row.split(",", -1)[position]).toList();
    }

    String warnings() {
        return String.join(
                "\n", err.lines().filter(line -> line.startsWith("Warning: ")).toList());
    }

    /** The one error of a command that was refused as it should be. */
    String refusal() {
        assertThat(exitCode).as(err).isEqualTo(2);
        assertThat(err).doesNotContain("Exception", "\tat ");
        List<String> errors =
                err.lines().filter(line -> line.startsWith("Error: ")).toList();
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }
}
