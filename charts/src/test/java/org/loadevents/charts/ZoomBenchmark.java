package org.loadevents.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Times the zoom of the pages named by -Dpages, with commas between. The build leaves it out; see docs/report.md. */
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
    void zoomsFromTheWholeRecordingInAndOutAgain() throws IOException {
        String pages = System.getProperty("pages");
        assertThat(pages).as("-Dpages=PAGE.html,...").isNotNull();
        try (Browser browser = Browser.start()) {
            for (String name : pages.split(",")) {
                measure(browser, Path.of(System.getProperty("project.dir")).resolve(name));
            }
        }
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
