package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreCommandTest extends Folder {
    private static final String KETTLE =
            "start,end\n2024-03-21T09:06:39,2024-03-21T09:06:40\n2024-03-21T09:08:39,2024-03-21T09:08:40\n";
    private static final String PERFECT = "precision 1.0000 recall 1.0000 F1-mod 1.0000";

    @Test
    void twoTrueEventsAmongEightDetectedGiveAQuarterPrecision() {
        assertThat(figures(score(Home.csv(), KETTLE, detect(Home.csv()).out())))
                .isEqualTo("precision 0.2500 recall 1.0000 F1-mod 0.4000");
    }

    @Test
    void instantsNeedATolerance() {
        String instants = "time\n2024-03-21 09:06:42\n2024-03-21 09:08:50\n";

        assertThat(figures(score(Home.csv(), instants, KETTLE, "--tolerance", "3")))
                .isEqualTo("precision 0.5000 recall 0.5000 point F1 0.5000");
        assertThat(score(Home.csv(), instants, KETTLE).warnings()).contains("--tolerance");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffLabels\r\n\r\nBeginn;Ende;Ger\u00e4t\r\n21.03.2024 09:08:39;21.03.2024 09:08:40;a\r\n21.03.2024 09:06:39;21.03.2024 09:06:40;b",
                "1711011999 1711012000\n1711012119 1711012120\n",
                ",END,START\n0,1711012000000,1711011999000\n1,1711012120000,1711012119000\n",
                "Date,Start,End\n3/21/2024,9:06:39 AM,9:06:40 AM\n3/21/2024,9:08:39 AM,9:08:40 AM\nTotal,2\n",
                "start_date,start_time,end_date,end_time\n2024-03-21,09:06:39,2024-03-21,09:06:40\n2024-03-21,09:08:39,2024-03-21,09:08:40\n",
                "start;end\n45372,37961806;45372,37962963\n45372,38100694;45372,38101852\n"
            })
    void eventFilesAreReadInAnySpelling(String truth) {
        assertThat(figures(score(Home.csv(), truth, KETTLE))).isEqualTo(PERFECT);
    }

    @Test
    void localTimesBesideEpochNumbersNameTheZone() {
        String signal = Home.text("time,power", r -> r.epoch() - 3600 + "," + r.watts());

        assertThat(score(signal, KETTLE, KETTLE).warnings()).contains("--zone", "no samples");
        assertThat(score(signal, KETTLE, KETTLE, "--zone", "Europe/Berlin").warnings())
                .isEmpty();
    }

    @Test
    void eventsThatCannotBePlacedAreRefused() {
        String meters = Home.text("time,a,b", r -> r.plain() + ",5");

        assertThat(score(Home.csv(), "start,end\n2024-03-21T09:10,2024-03-21T09:05\n", KETTLE)
                        .refusal())
                .contains("truth.csv", "Line 2", "before its start");
        assertThat(score(Home.csv(), "start,end\n399,400\n", KETTLE).refusal()).contains("plain number");
        assertThat(score(Home.csv(), "what,size\nkettle,5\n", KETTLE).refusal()).contains("\"start\"");
        assertThat(score(meters, KETTLE, KETTLE).refusal()).contains("--only");
    }

    private Outcome score(String signal, String truth, String detected, Object... options) {
        Stream<Object> files = Stream.of(
                "score",
                "--signal",
                write("in.csv", signal),
                "--truth",
                write("truth.csv", truth),
                "--detected",
                write("detected.csv", detected));
        return Outcome.of(Stream.concat(files, Stream.of(options)).toArray());
    }

    private static String figures(Outcome outcome) {
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome.out().strip().replaceAll("\\s+", " ");
    }
}
