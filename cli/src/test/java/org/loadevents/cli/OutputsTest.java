package org.loadevents.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.tables.message.InputException;

class OutputsTest extends Folder {
    @Test
    void inputIsNeverReplacedUnderAnyName() throws IOException {
        Path input = write("in.csv", Home.csv());

        for (Path name :
                List.of(input, folder.resolve("./in.csv"), Files.createLink(folder.resolve("link.csv"), input))) {
            assertThat(Outcome.of("detect", input, "-o", name).refusal()).contains("it is an input");
            assertThat(Outcome.of("runs", input, "--appliances", name).refusal())
                    .contains("it is an input");
        }
        assertThat(input).hasContent(Home.csv());
    }

    @Test
    void placeThatCannotBeWrittenIsRefusedBeforeTheWork() {
        Outcome outcome = detect(Home.csv(), "-o", folder.resolve("nowhere/events.csv"));

        assertThat(outcome.refusal()).contains("its folder does not exist");
        assertThat(outcome.err()).doesNotContain("Rows:");
        assertThat(detect(Home.csv(), "--plot", folder).refusal()).contains("it is a folder");
    }

    @Test
    void failureHalfWayLeavesTheOldFileAndNoOther() throws IOException {
        Path old = write("events.csv", "old");
        Outputs outputs = new Outputs(new Console(OutputStream.nullOutputStream(), System.err, false));

        InputException failure = Assertions.assertThrows(
                InputException.class,
                () -> outputs.write(old, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));

        assertThat(failure).hasMessageContainingAll("events.csv", "No space left");
        assertThat(old).hasContent("old");
        assertThat(fileNames()).containsExactly("events.csv");
    }

    @Test
    void fullDiskBehindStandardOutputIsAnError() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        int exitCode = Main.run(
                full,
                new PrintStream(err, true, UTF_8),
                "detect",
                write("in.csv", Home.csv()).toString());

        assertThat(new Outcome(exitCode, "", err.toString(UTF_8)).refusal()).contains("standard output", "No space");
    }

    @Test
    void nameThatEndsInGzIsGzipped() throws IOException {
        Path events = folder.resolve("events.csv.gz");

        detect(Home.csv(), "-o", events);

        try (InputStream in = new GZIPInputStream(Files.newInputStream(events))) {
            assertThat(in).hasContent(detect(Home.csv()).out());
        }
    }

    @ParameterizedTest
    @CsvSource({"=1+1,'''=1+1'", "@SUM(A1),'''@SUM(A1)'", "-2+3,'''-2+3'", "a;=1,'a;''=1'", "a-b,a-b"})
    void meterNameStaysTextInASpreadsheetAndIsKnownAgain(String name, String written) {
        Outcome outcome =
                detect(Home.text("meter,time,power", r -> name + "," + r.plain() + "\nflat," + r.iso() + ",5"));
        Path events = write("events.csv", outcome.out());

        assertThat(outcome.column("meter")).containsOnly(written);
        assertThat(Outcome.of("score", "--signal", folder.resolve("in.csv"), "--truth", events, "--detected", events)
                        .out())
                .contains("F1-mod    1.0000");
    }
}
