package org.loadevents.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DetectCommandTest extends Folder {
    @Test
    void eventsGoToStandardOutputAndTheSummaryToStandardError() {
        Outcome outcome = detect(Home.text("time,p,q", r -> r.iso() + "," + r.level() + "," + r.level() / 10));

        assertThat(outcome.out().lines())
                .hasSize(9)
                .startsWith(
                        "start,end,duration_s,delta_p,delta_q,range_p,kind,window_s,motif",
                        "2024-03-21T09:01:39,2024-03-21T09:01:40,1,60,6,60,step,1,");
        assertThat(outcome.err())
                .contains("power \"p\" (W)", "reactive \"q\"", "1,500 rows", "one every 1 s", "8 (7 step, 1 long)");
        assertThat(outcome.warnings()).isEmpty();
    }

    @Test
    void timesGoOutInTheKindThatCameIn() {
        assertThat(detect(Home.text("t,p", r -> r.epoch() + "000," + r.watts())).column("start"))
                .startsWith("1711011699000");
        assertThat(detect(Home.text("t,p", r -> r.iso() + "+05:30," + r.watts()))
                        .column("start"))
                .startsWith("2024-03-21T09:01:39+05:30");
        assertThat(detect(Home.text("p", r -> "" + r.watts())).column("start")).startsWith("99");
    }

    @Test
    void flatLineGivesAHeaderAndSuccess() {
        assertThat(detect(Home.text("time,power", r -> r.iso() + ",180")).rows())
                .isEmpty();
    }

    @Test
    void columnsAndUnitCanBeChosenByNameInAnyCaseOrByNumber() {
        String text =
                Home.text("a,b,c,d,power", r -> "x," + r.second() + r.kilowatts(",%.4f,") + r.level() / 1e4 + ",0");

        Outcome outcome =
                detect(text, "--time", "B", "--power", "3", "--reactive", "d", "--meter", "a", "--unit", "kW");

        assertThat(outcome.column("meter")).hasSize(8).containsOnly("x");
        assertThat(outcome.column("delta_q")).startsWith("6", "12", "200");
    }

    @Test
    void spellingCanBeStated() {
        String text = Home.text(
                "1!2\nzeit!last",
                r -> r.time("yy/MM/dd HH:mm:ss!")
                        + (r.second() == 7 ? "kaputt" : String.format(Locale.GERMANY, "%,.0f", r.level())));

        Outcome outcome = detect(
                text,
                "--separator",
                "!",
                "--header-line",
                "2",
                "--decimal",
                "comma",
                "--date-order",
                "ymd",
                "--missing",
                "kaputt");

        assertThat(outcome.rows()).hasSize(8).contains("2024-03-21T09:06:39,2024-03-21T09:06:40,1,2000,,2000,step,1,");
    }

    @Test
    void settingsOfTheMethodTakeEffect() {
        assertThat(detect(Home.csv(), "--min-change", "1000").rows()).hasSize(2);
        assertThat(detect(Home.csv(), "--preset", "paper", "--windows", "7").column("window_s"))
                .isSubsetOf("1", "7");
    }

    @Test
    void threadsDoNotChangeTheResult() {
        String text = Home.text("meter,time,power", r -> "a," + r.plain() + "\nb," + r.plain() + "\nc," + r.plain());

        assertThat(detect(text, "--threads", "3").rows())
                .hasSize(24)
                .isEqualTo(detect(text, "--threads", "1").rows());
        assertThat(detect(text, "--only", "b").column("meter")).hasSize(8).containsOnly("b");
    }

    @Test
    void dashIsStandardInput() throws IOException {
        InputStream original = System.in;
        System.setIn(new ByteArrayInputStream(gzipped(Home.csv().getBytes(UTF_8))));
        try {
            assertThat(Outcome.of("detect", "-").rows()).hasSize(8);
        } finally {
            System.setIn(original);
        }
    }

    @Test
    void pictureAndPageAreWrittenBesideTheEvents() throws IOException {
        Path events = folder.resolve("events.csv");
        Path picture = folder.resolve("events.png");
        Path page = folder.resolve("events.html");

        Outcome outcome = detect(
                Home.csv(),
                "-o",
                events,
                "--plot",
                picture,
                "--report",
                page,
                "--from",
                "2024-03-21T09:05",
                "--to",
                "2024-03-21 09:10");

        assertThat(outcome.rows()).isEmpty();
        assertThat(Files.readAllLines(events)).hasSize(9);
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isPositive();
        assertThat(page).content().contains("in.csv").doesNotContain(folder.toString());
    }

    @Test
    void columnThatMayNameMetersIsPointedOut() {
        String text = Home.text("time,power,room", r -> r.plain() + (r.second() % 2 == 0 ? ",hall" : ",shed"));

        assertThat(detect(text).warnings()).contains("\"room\"", "--meter");
    }

    @ParameterizedTest
    @ValueSource(strings = {"detect", "runs", "score"})
    void manualNamesEveryOptionOfTheHelp(String command) throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("project.dir"), "docs/command-line.md"));
        String help = Outcome.of(command, "--help").out();

        assertThat(Pattern.compile("--[a-z-]+").matcher(help).results().map(MatchResult::group))
                .hasSizeGreaterThan(20)
                .allSatisfy(option -> assertThat(manual).contains(option));
    }
}
