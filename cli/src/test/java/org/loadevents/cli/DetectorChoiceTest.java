package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectorChoiceTest extends Folder {
    @Test
    void mdlIsTheDefault() {
        assertThat(detect(Home.csv(), "--method", "mdl", "--preset", "default").rows())
                .isEqualTo(detect(Home.csv()).rows());
    }

    @ParameterizedTest
    @CsvSource({"hybrid,3", "dbscan,600"})
    void baselineWritesTheSameColumnsAndHasOneWindow(String method, String window) {
        Outcome outcome = detect(Home.csv(), "--method", method);

        assertThat(outcome.out()).startsWith("start,end,duration_s,delta_p,delta_q,range_p,kind,window_s,motif\n");
        assertThat(outcome.column("start")).hasSize(8).startsWith("2024-03-21T09:01:39", "2024-03-21T09:04:09");
        assertThat(outcome.column("window_s")).containsOnly(window);
        assertThat(outcome.column("motif")).containsOnly("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hybrid", "dbscan"})
    void baselineKeepsItsOwnSmallestChangeUnlessOneIsGiven(String method) {
        String lamp = Home.text("time,power", r -> r.iso() + (r.second() < 700 ? ",100" : ",128"));

        assertThat(detect(lamp, "--method", method).rows()).isEmpty();
        assertThat(detect(lamp, "--method", method, "--min-change", "20").column("delta_p"))
                .containsExactly("28");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hybrid", "dbscan"})
    void baselineIsDrawn(String method) throws IOException {
        Path picture = folder.resolve("events.png");
        Path page = folder.resolve("events.html");

        assertThat(detect(Home.csv(), "--method", method, "--plot", picture, "--report", page)
                        .rows())
                .hasSize(8);
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isPositive();
        assertThat(page).content().contains("in.csv");
    }

    @Test
    void settingsThatABaselineWouldIgnoreAreRefused() {
        assertThat(detect(Home.csv(), "--method", "hybrid", "--windows", "5", "--preset", "paper")
                        .refusal())
                .contains("--method hybrid", "Leave out --preset and --windows");
        assertThat(detect(Home.csv(), "--method", "dbscan", "--min-change", "-1")
                        .refusal())
                .contains("--min-change");
        assertThat(detect(Home.csv(), "--method", "cusum").refusal()).contains("one of mdl, hybrid, dbscan");
    }
}
