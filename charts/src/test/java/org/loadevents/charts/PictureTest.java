package org.loadevents.charts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.loadevents.charts.Meters.kettleAndRamp;
import static org.loadevents.charts.Meters.seconds;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.loadevents.engine.signal.Signal;
import org.loadevents.tables.time.Time;

class PictureTest {
    /** Rows of a picture of the usual size that lie in the plot of the power, clear of all text. */
    private static final int PLOT_TOP = 70;

    private static final int PLOT_BOTTOM = 500;

    @Test
    void eventsFluctuationAndGapsAreDrawnAtTheirTimes() throws IOException {
        BufferedImage image = image(chart(kettleAndRamp("").withFluctuation(List.of(seconds(0, 100)))));

        // The shading of the first 100 s gives the scale.
        IntSummaryStatistics shaded = columns(image, Ink.FLUCTUATION);
        double perSecond = (shaded.getMax() - shaded.getMin() + 2) / 100.0;
        List<Double> found = IntStream.of(
                        columns(image, Ink.STEP).getMin(),
                                columns(image, Ink.STEP).getMax(),
                        columns(image, Ink.LONG).getMin(),
                                columns(image, Ink.LONG).getMax())
                .mapToObj(x -> (x - shaded.getMin()) / perSecond)
                .toList();
        assertThat(found)
                .zipSatisfy(
                        List.of(200.0, 301.0, 500.0, 560.0),
                        (at, time) -> assertThat(at).isCloseTo(time, within(10.0)));
        assertThat(image.getRGB(shaded.getMin() + (int) (850 * perSecond), PLOT_TOP + 1))
                .isEqualTo(rgb(Ink.GAP));
    }

    @Test
    void spikeOfOneSampleShowsInTwoWeeks() throws IOException {
        double[] watts = Meters.noise(Meters.TWO_WEEKS, 10);
        watts[Meters.TWO_WEEKS / 2 + 1] = 5000;

        BufferedImage image = image(chart(Meters.withoutEvents(Signal.of(watts))));

        assertThat(IntStream.range(100, image.getWidth()).filter(x -> (image.getRGB(x, 100) & 0xff) < 210))
                .isNotEmpty()
                .allSatisfy(x -> assertThat(x).isCloseTo(836, within(10)));
    }

    @Test
    void gapNarrowerThanAPixelShowsInItsLane() throws IOException {
        BufferedImage image = image(chart(Meters.withoutEvents(Meters.briefGap())));

        IntSummaryStatistics gap = columns(image, Ink.POWER, 550, 565);
        assertThat(gap.getCount()).isBetween(1L, 3L);
        assertThat(gap.getMin()).isCloseTo(836, within(10));
    }

    @Test
    void rangeShowsASingleTransitionLarge() throws IOException {
        BufferedImage image = image(chart(kettleAndRamp("")).between(second(198), second(203)));

        IntSummaryStatistics step = columns(image, Ink.STEP);
        assertThat(step.getMax() - step.getMin()).isCloseTo(image.getWidth() / 5, within(40));
        assertThat(columns(image, Ink.LONG).getCount()).isZero();
    }

    @Test
    void missedTrueEventIsMarkedAndAFoundOneIsNot() throws IOException {
        BufferedImage found = image(chart(kettleAndRamp("").withTruth(List.of(seconds(500, 560)))));
        BufferedImage missed = image(chart(kettleAndRamp("").withTruth(List.of(seconds(600, 660)))));

        assertThat(columns(found, Ink.TRUTH, PLOT_TOP, 580).getCount()).isGreaterThan(80);
        assertThat(columns(found, Ink.MISSED, PLOT_TOP, 580).getCount()).isZero();
        assertThat(columns(missed, Ink.MISSED, PLOT_TOP, 580).getCount()).isGreaterThan(80);
    }

    @Test
    void captionCountsTheEventsInRangeAndGivesTheScore() {
        ChartedMeter meter = kettleAndRamp("hall\nway").withTruth(List.of(seconds(200, 201)));

        assertThat(new Panel(meter, seconds(0, 400), 1000).caption())
                .isEqualTo("hall way: 2 of 3 events, F1-mod 0.500 overall \u00b7 0 to 400");
    }

    @Test
    void manyMetersGetAPanelEachUpToEight() throws IOException {
        BufferedImage image = image(Chart.of("test", Collections.nCopies(1000, kettleAndRamp("x".repeat(5000)))));

        IntStream.range(0, 8)
                .forEach(panel -> assertThat(columns(image, Ink.LONG, 70 + 330 * panel, 250 + 330 * panel)
                                .getCount())
                        .isPositive());
        assertThat(image.getHeight()).isLessThan(9 * 330);
    }

    @Test
    void emptySingleFlatAndHugeSignalsGiveAPictureOfTheSizeAskedFor() throws IOException {
        for (Signal signal : List.of(Signal.of(), Signal.of(5), Signal.of(new double[100]), Signal.of(1e30, 1e30))) {
            BufferedImage image = read(chart(Meters.withoutEvents(signal)).png(400, 300));

            assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(400, 300);
        }
        assertThat(Chart.of("", List.of()).between(second(1), null).png()).isNotEmpty();
    }

    @Test
    void meterOutsideTheRangeDoesNotStopTheOthers() throws IOException {
        Chart chart = Chart.of("test", List.of(kettleAndRamp("a"), Meters.withoutEvents(Signal.of(1, 2, 3))));

        assertThat(columns(image(chart.between(second(400), null)), Ink.LONG).getCount())
                .isPositive();
    }

    @Test
    void impossibleRangeOrSizeIsRefusedWithARemedy() {
        Chart chart = chart(kettleAndRamp(""));

        assertThatThrownBy(() -> chart.between(second(300), second(200)))
                .isInstanceOf(ChartException.class)
                .hasMessage("The time range ends at 200, which is not after its start at 300. Choose a later end.");
        assertThatThrownBy(() -> chart.between(second(2000), null))
                .hasMessage(
                        "The time range lies outside the recording, which runs from 0 to 1000. Choose a range within it.");
        assertThatThrownBy(() -> chart.png(100, 600)).hasMessageContaining("a width from 400 to 8000");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void machineWithoutFontsGetsAClearMessage(@TempDir Path home) throws IOException, InterruptedException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Drawing.class.getName());
        Path noFonts = Files.writeString(home.resolve("fonts.conf"), "<fontconfig/>");
        java.environment().put("FONTCONFIG_FILE", noFonts.toString());

        Process process = java.start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("finds no fonts", "apt install");
        assertThat(process.waitFor()).isZero();
    }

    /** Java looks for fonts once, so a machine without them takes a process of its own. */
    static final class Drawing {
        public static void main(String[] arguments) {
            try {
                Chart.of("test", List.of()).png();
            } catch (ChartException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    private static Chart chart(ChartedMeter meter) {
        return Chart.of("test", List.of(meter));
    }

    private static Time second(int value) {
        return new Time.Numeric(BigDecimal.valueOf(value));
    }

    private static BufferedImage image(Chart chart) throws IOException {
        return read(chart.png());
    }

    private static BufferedImage read(byte[] png) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    private static IntSummaryStatistics columns(BufferedImage image, Ink ink) {
        return columns(image, ink, PLOT_TOP, PLOT_BOTTOM);
    }

    /** The columns of pixels that hold an ink between two rows. */
    private static IntSummaryStatistics columns(BufferedImage image, Ink ink, int top, int bottom) {
        int wanted = rgb(ink);
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, top, width, bottom - top, null, 0, width);
        BitSet columns = new BitSet();
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] == wanted) {
                columns.set(i % width);
            }
        }
        return columns.stream().summaryStatistics();
    }

    private static int rgb(Ink ink) {
        return ink.color().getRGB();
    }
}
