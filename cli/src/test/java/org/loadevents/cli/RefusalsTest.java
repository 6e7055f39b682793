package org.loadevents.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.loadevents.cli.Home.Reading;

/** Wrong usage or input exits with 2, and with a message that names the cause and the remedy. */
class RefusalsTest extends Folder {
    @Test
    void missingFileIsNamed() {
        assertThat(Outcome.of("detect", folder.resolve("no.csv")).refusal()).contains("no.csv", "no such file");
        assertThat(Outcome.of("detect", folder).refusal()).contains("folder");
    }

    @Test
    void textWhereANumberBelongsIsNamedWithItsLineAndColumn() {
        String text = Home.text("time,power", r -> r.second() == 1200 ? r.iso() + ",about 5" : r.plain());

        assertThat(detect(text).refusal()).contains("in.csv", "Line 1202", "\"about 5\"", "\"power\"", "--missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --power watts         | There is no column "watts". The columns are "time", "power"
            --power time          | does not hold numbers
            --only shed           | There is no meter "shed"
            --significance 2      | --significance must be
            --windows 5,x         | --windows must be
            --interval 0          | Give --interval a number from 0.001
            --unit horsepower     | expected one of W, kW
            --preset best         | expected one of default, paper
            --zone Mars           | Europe/Berlin
            --threads 0           | --threads must be from 1
            --header-line 9000    | --header-line
            --from 5              | Add --plot or --report
            --plot - --report -   | two outputs
            --wndows 5            | Unknown option
            """)
    void wrongOptionIsRefusedBeforeAnythingIsWritten(String options, String message) {
        Outcome outcome = detect(Home.csv(), (Object[]) options.split(" "));

        assertThat(outcome.refusal()).contains(message);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void rangeOutsideTheRecordingWritesNothing() throws IOException {
        Outcome outcome = detect(
                Home.csv(), "-o", folder.resolve("e.csv"), "--plot", folder.resolve("p.png"), "--from", "2030-01-01");

        assertThat(outcome.refusal()).contains("outside the recording");
        assertThat(fileNames()).containsExactly("in.csv");
    }

    @Test
    void noCommandShowsTheCommands() {
        Outcome outcome = Outcome.of();

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("detect", "runs", "score");
    }

    static Stream<Form> unusable() {
        return Stream.of(
                new Form("is empty", ""),
                new Form("no rows", "time,power\n"),
                new Form("workbook", "PK\3\4\24\0\6\0"),
                new Form("Parquet", "PAR1\25\4"),
                new Form("binary file", "\u007fELF\2\1\1\0\0\3\4\5"),
                new Form("line protocol", "power,host=a value=180.6 1711011600000000000\n"),
                Form.of("more names than", "Time Main Feed Voltage", r -> r.second() + " " + r.watts() + " 230"),
                new Form("JSON", "[{\"time\": 1, \"power\": 2}, {\"time\" 2}]"),
                new Form("JSON below a comment", "// export\n[{\"time\": 1, \"power\": 2}]"),
                new Form("64 levels", "[".repeat(100_000)),
                new Form("64 KB", "time,power\n" + "3".repeat(3_000_000) + "\n"),
                new Form("gzip data is cut off", "\37\u008b\10\0\0\0\0\0"),
                Form.of("No column looks like power", "time,voltage", Reading::plain),
                Form.of("No row has a reading", "time,power", r -> r.iso() + ","),
                Form.of("energy, not power", "time,reading", r -> r.iso() + "," + r.second()),
                Form.of("more cells than", "time,power", r -> r.iso() + r.watts(Locale.US, ",%,.0f")),
                Form.of("more cells than", "", r -> r.iso() + r.watts(Locale.US, ",%,.0f")),
                Form.of("no time that can be read", "time,power", r -> "week 12," + r.watts()),
                Form.of(
                        "opens a quote",
                        "time,power,note",
                        r -> r.plain() + (r.second() % 500 == 450 ? ",\"5 inch" : ",")),
                new Form("--decimal", "t;p\n" + "1;2,500\n".repeat(3000) + "2;2,500.5\n"),
                new Form("64 KB", "time,power\n1,2\n2," + "3".repeat(70_000) + "\n"),
                new Form("64 KB", "7".repeat(1_000_000)),
                new Form("10,000 columns", "t" + ",p".repeat(10_000) + "\n1" + ",2".repeat(10_000) + "\n"),
                new Form(
                        "100,000 meters",
                        IntStream.rangeClosed(0, 100_000)
                                .mapToObj(i -> "m" + i + ",1,2\n")
                                .collect(Collectors.joining("", "meter,time,power\n", ""))));
    }

    @ParameterizedTest
    @MethodSource("unusable")
    void unusableFileIsRefusedByItsCause(Form form) {
        Path file = write("in.csv", form.text().getBytes(ISO_8859_1));

        assertThat(Outcome.of("detect", file).refusal()).contains("in.csv: ", form.name());
    }
}
