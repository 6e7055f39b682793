package org.loadevents.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.openqa.selenium.Keys;

/** What every report must do in a browser, whatever its data and whoever wrote it. */
public final class BrowserCheck {
    static final String CHART = "#signal .u-over";
    static final String CHOSEN_ROW = "#events-body [aria-selected=true]";

    private BrowserCheck() {}

    /**
     * Loads, zooms and selects in headless Chromium, with no console error and no request but for the page itself.
     * Skips the test where there is no browser. The page's first meter needs two events and some minutes of samples.
     */
    public static void passes(Path page) {
        try (Browser browser = Browser.start()) {
            passes(browser, page);
        }
    }

    static void passes(Browser browser, Path page) {
        browser.open(page);
        zoomsAndSelects(browser);
        isQuiet(browser);
    }

    static void isQuiet(Browser browser) {
        assertThat(browser.consoleErrors()).as("console errors").isEmpty();
        assertThat(browser.requests()).as("requests").singleElement().isEqualTo(browser.evaluate("location.href"));
    }

    static void zoomsAndSelects(Browser browser) {
        assertThat(browser.attribute("body", "data-state")).isEqualTo("ready");
        browser.evaluate("document.getElementById('events').scrollTo(0, 0)");
        browser.press(Keys.ESCAPE, "0");
        Browser.Range whole = browser.range();
        Object wholeDrawn = drawn(browser);

        browser.drag(CHART, 0.25, 0.75);
        assertThat(browser.range().length()).isCloseTo(whole.length() / 2, withinPercentage(2));
        assertThat(browser.range().start() - whole.start()).isCloseTo(whole.length() / 4, withinPercentage(2));
        assertThat(drawn(browser)).as("the zoomed chart").isNotEqualTo(wholeDrawn);
        browser.click("#reset");
        assertThat(browser.range()).isEqualTo(whole);

        browser.click("#events-body .row");
        String first = browser.text(CHOSEN_ROW + " .time");
        assertThat(browser.text("#why-when")).endsWith(first);
        assertThat(browser.range().length()).isLessThan(whole.length());
        browser.press(Keys.ARROW_DOWN);
        assertThat(browser.attribute(CHOSEN_ROW, "aria-rowindex")).isEqualTo("3");
        assertThat(browser.text("#why-when")).endsWith(browser.text(CHOSEN_ROW + " .time"));
        browser.press(Keys.ARROW_LEFT);
        assertThat(browser.text(CHOSEN_ROW + " .time")).isEqualTo(first);
    }

    /** A digest of the main chart's pixels. */
    private static Object drawn(Browser browser) {
        return browser.evaluate("""
                [...document.querySelector('#signal canvas').toDataURL()]
                    .reduce((digest, letter) => (digest * 31 + letter.charCodeAt(0)) | 0, 0)""");
    }
}
