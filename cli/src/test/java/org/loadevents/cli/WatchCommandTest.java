package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.loadevents.cli.watch.Pipe;
import org.loadevents.cli.watch.Watch;
import org.loadevents.engine.settings.Settings;
import org.loadevents.tables.reading.ReadOptions;

class WatchCommandTest extends Folder {
    private static final Path SAMPLE = Path.of("../sample/household.power.csv.gz");

    @Test
    void eventsAgreeWithThoseOfDetect() {
        Path live = write("live.csv", Outcome.of("watch", SAMPLE).out());
        Path batch = write("batch.csv", Outcome.of("detect", SAMPLE).out());

        String score = Outcome.of("score", "--signal", SAMPLE, "--truth", batch, "--detected", live)
                .out();

        assertThat(Double.parseDouble(score.split("F1-mod")[1])).isGreaterThan(0.96);
    }

    @Test
    void plugsJsonLinesGiveTheEightEventsThoughTheLastLineIsHalfWritten() throws IOException {
        String lines = Home.text(
                        "",
                        r -> "tele/plug/SENSOR {\"Time\":\"" + r.iso() + "\",\"ENERGY\":{\"Power\":" + r.watts() + "}}")
                + "tele/plug/SENSOR {\"Time\":\"2024-03-21T09:25:00\",\"ENERGY\":{\"Power\":9";
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        try (Pipe pipe = new Pipe(() -> new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8)))) {
            new Watch(Settings.defaults(), ReadOptions.GUESSED, line -> {}).follow(pipe, "plug", out, () -> false);
        }

        assertThat(out.toString(StandardCharsets.UTF_8))
                .hasLineCount(9)
                .contains("2024-03-21T09:06:39,2024-03-21T09:06:40");
    }

    @Test
    void eventsOfAnEarlierWatchAreNeverReplaced() {
        Path earlier = write("events.csv", "start,end\n1,2\n");

        assertThat(Outcome.of("watch", SAMPLE, "-o", earlier).refusal()).contains("exists already");
        assertThat(earlier).hasContent("start,end\n1,2\n");
    }
}
