package org.loadevents.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final int EPOCH = 1_700_000_000;

    private final StringWriter printed = new StringWriter();

    @TempDir
    private Path folder;

    @Test
    void everyDetectorIsScoredAndDrawn() throws IOException {
        // The ramp's 4 W a second are too gentle for the hybrid detector's window.
        write(
                "data/lab/a.power.csv.gz",
                "time,p",
                t -> "" + (100 + kettle(t) + 4 * Math.max(0, Math.min(100, t - 2000))));
        Files.writeString(
                folder.resolve("data/lab/a.events.csv"),
                "start,end,kind\n" + span(1000, 1001) + ",step\n" + span(1180, 1181) + ",step\n" + span(2000, 2100)
                        + ",long\n");
        home("sums");
        home("mains");
        Path picture = folder.resolve("ramps.png");

        assertThat(compare(folder.resolve("data"), "--sub-metered", folder, "--picture", picture))
                .isZero();

        // In the homes, two of the four labels are found, and the other two are not visible in the signal.
        assertThat(printed.toString())
                .contains(
                        "| lab | Our default | 1.000 | 1.000 | 1.000 | 1.000 | 1.000 |",
                        "| lab | Hybrid | 1.000 | 0.667 | 0.800 | 1.000 | 0.000 |",
                        "| simulated, 8 electronic loads | Paper preset |",
                        "| DBSCAN | 1.000 | 0.500 | 0.667 | 1.000 | 1.000 |");
        BufferedImage image = ImageIO.read(picture.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels).filter(rgb -> rgb == 0xff0072b2).count())
                .as("pixels of events")
                .isGreaterThan(1000);
    }

    @Test
    void folderWithoutSumsIsRefused() {
        assertThat(compare("--sub-metered", folder)).isEqualTo(2);
        assertThat(printed.toString()).contains("a folder with sums and mains in it");
    }

    @Test
    void labelOfUnknownSubMeterIsRefused() throws IOException {
        home("sums");
        write("sums/a.appliances.csv.gz", "time,kettle", t -> "" + kettle(t));

        assertThat(compare("--sub-metered", folder)).isEqualTo(2);
        assertThat(printed.toString()).contains("a.appliances.csv.gz needs a column \"lamp\"");
    }

    /** The signal has the kettle but not the lamp. The kettle's first label is wide, and counts where it jumps. */
    private void home(String group) throws IOException {
        write(group + "/a.power.csv.gz", "time,p", t -> "" + (100 + kettle(t)));
        write(
                group + "/a.appliances.csv.gz",
                "time,kettle,lamp",
                t -> kettle(t) + (t > 2000 && t <= 2500 ? ",60" : ",0"));
        Files.writeString(
                folder.resolve(group + "/a.events.csv"),
                String.join(
                        "\n",
                        "start,end,appliance,delta_p",
                        span(980, 1010) + ",kettle,2000",
                        span(1180, 1181) + ",kettle,-2000",
                        span(2000, 2001) + ",lamp,60",
                        span(2500, 2501) + ",lamp,-60"));
    }

    private static int kettle(int second) {
        return second > 1000 && second <= 1180 ? 2000 : 0;
    }

    private static String span(int start, int end) {
        return (EPOCH + start) + "," + (EPOCH + end);
    }

    private void write(String name, String header, IntFunction<String> cells) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write((header + "\n").getBytes(UTF_8));
            for (int second = 0; second < 3000; second++) {
                out.write((EPOCH + second + "," + cells.apply(second) + "\n").getBytes(UTF_8));
            }
        }
    }

    private int compare(Object... arguments) {
        String[] words = new String[arguments.length + 1];
        Arrays.setAll(words, i -> i == 0 ? "compare" : arguments[i - 1].toString());
        PrintWriter both = new PrintWriter(printed, true);
        return Benchmarks.commands().setOut(both).setErr(both).execute(words);
    }
}
