package org.loadevents.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loadevents.engine.signal.Signal;
import org.loadevents.simulator.Household;

/** Gives the size of pages and the time that their zoom takes. The build leaves it out; docs/report.md runs it. */
class ZoomBenchmark {
    private static final int STEPS = 40;

    /** One notch of the wheel in each frame, at the middle of the chart. */
    private static final String ZOOM = """
            (async (steps, deltaY) => {
              const chart = document.querySelector('#signal .u-over');
              const { left, width } = chart.getBoundingClientRect();
              for (let i = 0; i < steps; i++) {
                chart.dispatchEvent(new WheelEvent('wheel', { ctrlKey: true, deltaY, clientX: left + width / 2 }));
                await new Promise(requestAnimationFrame);
              }
            })(...arguments)""";

    @Test
    void zoomsFromTheWholeRecordingInAndOutAgain(@TempDir Path folder) throws IOException {
        List<Path> pages = new ArrayList<>();
        String named = System.getProperty("pages");
        if (named == null) {
            for (int days : new int[] {14, 90, 365}) {
                pages.add(Files.writeString(folder.resolve(days + "-days.html"), simulated(days)));
            }
        } else {
            Stream.of(named.split(","))
                    .map(Path.of(System.getProperty("project.dir"))::resolve)
                    .forEach(pages::add);
        }
        try (Browser browser = Browser.start()) {
            for (Path page : pages) {
                measure(browser, page);
            }
        }
    }

    private static String simulated(int days) {
        Signal signal = Signal.of(Household.seeded(1).days(days).watts());
        return Chart.of("test", List.of(Meters.detected(signal))).html();
    }

    private static void measure(Browser browser, Path page) throws IOException {
        browser.open(page);
        Browser.Range whole = browser.range();
        double sweep = browser.processorSeconds(() -> {
            browser.evaluate(ZOOM, STEPS, -25);
            assertThat(browser.range().length()).isLessThan(whole.length());
            browser.evaluate(ZOOM, STEPS, 25);
        });
        double widest = browser.processorSeconds(() -> browser.evaluate(ZOOM, STEPS, -0.1));
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f MB; a frame takes %.0f ms over the whole zoom, and %.0f ms at its widest%n",
                page.getFileName(),
                Files.size(page) / 1e6,
                1000 * sweep / (2 * STEPS),
                1000 * widest / STEPS);
    }
}
