package org.loadevents.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.loadevents.charts.BrowserCheck.CHART;
import static org.loadevents.charts.BrowserCheck.CHOSEN_ROW;
import static org.loadevents.charts.Meters.kettleAndRamp;
import static org.loadevents.charts.Meters.seconds;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.mdl.ContestedArea;
import org.loadevents.engine.runs.Appliance;
import org.loadevents.engine.runs.Disaggregation;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;
import org.loadevents.simulator.Household;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.time.Time;
import org.openqa.selenium.Keys;

class ReportInBrowserTest {
    private static final String HOSTILE =
            "</script><img src=x onerror=\"window.broken=1\"><!-- '\\ $1 /*{report}*/ &amp; Z\u00e4hler \u7535";

    private static Browser browser;

    @TempDir
    Path folder;

    /** Not before all, so that each test shows as skipped where there is no browser. */
    @BeforeEach
    void startBrowser() {
        browser = browser == null ? Browser.start() : browser;
    }

    @AfterEach
    void consoleHasNoError() {
        if (browser != null) {
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void detectedHouseholdLoadsZoomsAndSelectsWithoutErrorOrRequest() throws IOException {
        Signal signal = Signal.of(Household.seeded(3).days(1).watts());

        BrowserCheck.passes(browser, write(html(Meters.detected(signal))));

        assertThat(browser.texts(".pattern")).isNotEmpty();
    }

    @Test
    void checkFailsOnAPageThatLogsAnErrorOrRequestsAFile() throws IOException {
        String html = html(kettleAndRamp(""));
        Files.writeString(folder.resolve("extra.css"), "");
        browser.open(write(html.replace("<main>", "<script>console.error('planted')</script><main>")));
        assertThatThrownBy(() -> BrowserCheck.isQuiet(browser)).hasMessageContaining("planted");

        browser.open(write(html.replaceFirst("<meta http-equiv.*", "<link rel=stylesheet href=extra.css>")));
        assertThatThrownBy(() -> BrowserCheck.isQuiet(browser)).hasMessageContaining("extra.css");
    }

    @Test
    void worksInASandboxedFrame() throws IOException {
        write(html(kettleAndRamp("")));
        String frame =
                "<link rel=icon href=data:,><iframe sandbox=allow-scripts src=report.html width=1100 height=900>";

        browser.openFramed(Files.writeString(folder.resolve("host.html"), frame));

        BrowserCheck.zoomsAndSelects(browser);
    }

    @Test
    void hoverGivesFiguresAndClickChoosesTheEvent() throws IOException {
        open(kettleAndRamp(""));

        browser.hover(CHART, 0.53);
        assertThat(browser.text("#tooltip")).contains("Long event", "+600 W", "60 s");
        browser.hover(CHART, 0.25);
        assertThat(browser.text("#tooltip")).contains("2,100 W");
        browser.hover(CHART, 0.85);
        assertThat(browser.text("#tooltip")).isEqualTo("No samples");
        browser.clickAt(CHART, 0.3);
        assertThat(browser.text(CHOSEN_ROW)).contains("300", "\u22122,000 W");
    }

    @Test
    void keysFollowTheOrderOfTheSortedList() throws IOException {
        open(kettleAndRamp(""));
        assertThat(browser.texts("#events-body .time")).containsExactly("200", "300", "500");

        browser.click("#events-head > :nth-child(2) button");
        assertThat(browser.texts("#events-body .time")).containsExactly("300", "500", "200");
        browser.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(browser.range()).isEqualTo(new Browser.Range(380, 680));
        browser.click("#events-head > :nth-child(2) button");
        assertThat(browser.texts("#events-body .time")).containsExactly("200", "500", "300");
    }

    @Test
    void opensOnTheChosenRangeAndTheOverviewMovesIt() throws IOException {
        Chart chart = Chart.of("test", List.of(kettleAndRamp("")));
        browser.open(write(
                chart.between(null, new Time.Numeric(BigDecimal.valueOf(200))).html()));
        assertThat(browser.range()).isEqualTo(new Browser.Range(0, 200));
        assertThat(browser.text(CHOSEN_ROW + " .time")).isEqualTo("200");

        browser.drag("#overview", 0.1, 0.4);
        assertThat(browser.range().start()).isCloseTo(300, within(3.0));
        assertThat(browser.range().length()).isCloseTo(200, within(1e-6));
        browser.drag("#overview", 0.9, 0.8);
        assertThat(browser.range().start()).isCloseTo(800, within(3.0));
        assertThat(browser.range().end()).isCloseTo(900, within(3.0));
        browser.press("++++++++");
        assertThat(browser.range().length()).isCloseTo(6, within(1e-6));
    }

    @Test
    void chosenEventShowsWhatEachWindowSawAndWhatWon() throws IOException {
        ChartedMeter meter = kettleAndRamp("");
        Event part = Event.measured(meter.signal(), 510, 520, Event.Kind.LONG, 5);
        Event wide = Event.measured(meter.signal(), 490, 600, Event.Kind.LONG, 60);
        open(meter.withCandidates(List.of(
                        new Verdict(part, null),
                        new Verdict(wide, null),
                        new Verdict(wide, Rejection.STEADY_TOO_LONG),
                        new Verdict(meter.events().get(2), null)))
                .withContested(
                        List.of(new ContestedArea(seconds(500, 560), 2, 2, List.of(7), 61, List.of(4), 250, true))));

        browser.clickAt(CHART, 0.53);

        assertThat(browser.texts("#why-candidates tbody tr"))
                .containsExactly(
                        "30 s same same +600 W Chosen",
                        "5 s 10 s later 40 s earlier +100 W Not chosen",
                        "60 s 10 s earlier 40 s later +600 W Removed: holds steady too long");
        assertThat(browser.text("#why-text"))
                .contains("pattern 7 beat", "pattern 4", "61 samples against 250", "only pieces");
    }

    @Test
    void patternGivesItsCountAndSizeAndListsItsMembers() throws IOException {
        open(kettleAndRamp(""));
        assertThat(browser.text(".pattern")).contains("Pattern 7", "1 event", "+600 W in 60 s");

        browser.click(".pattern");

        assertThat(browser.texts("#events-body .time")).containsExactly("500");
    }

    @Test
    void missesAndFalseAlarmsAreListed() throws IOException {
        open(kettleAndRamp("").withTruth(List.of(seconds(700, 700), seconds(202, 202), seconds(530, 530))));

        assertThat(browser.texts("#events-body .row > :last-child"))
                .containsExactly("Correct", "False alarm", "Correct", "Missed");
        assertThat(browser.text("#totals")).contains("point F1", "0.667");
        browser.click("#filter [value=missed]");
        assertThat(browser.texts("#events-body .time")).containsExactly("700");
    }

    @Test
    void clickInTheLaneOfMissesChoosesTheMissBesideALargerEvent() throws IOException {
        open(kettleAndRamp("").withTruth(List.of(seconds(200, 200), seconds(201, 201))));

        browser.clickAt(CHART, 0.2);
        assertThat(browser.text("#why-when")).startsWith("Step event");
        // From the bottom, the lanes are those of gaps, false alarms and misses, each 15 pixels high.
        browser.clickAt(CHART, 0.2, 37);

        assertThat(browser.text(CHOSEN_ROW)).contains("201", "+2,000 W", "Missed");
        assertThat(browser.text("#why-text")).contains("already counts for another");
    }

    @Test
    void eventWithoutAContestIsExplainedOnlyAsFarAsIsKnown() throws IOException {
        ChartedMeter meter = kettleAndRamp("");
        Verdict chosen = new Verdict(meter.events().get(2), null);
        Verdict same = new Verdict(Event.measured(meter.signal(), 500, 560, Event.Kind.LONG, 5), null);
        Verdict wider = new Verdict(Event.measured(meter.signal(), 498, 563, Event.Kind.LONG, 60), null);
        ChartedMeter rivalled = meter.withCandidates(List.of(chosen, wider));
        List<ChartedMeter> cases = List.of(
                meter, meter.withCandidates(List.of(chosen, same)), rivalled, rivalled.withContested(List.of()));
        browser.open(write(Chart.of("test", cases).html()));

        List<?> reasons = (List<?>) browser.evaluate("""
                Promise.all(JSON.parse(byId('report').textContent).meters.map(unpackMeter)).then((meters) =>
                    meters.map((meter) => reasonFor(meter, meter.events[2], candidatesAt(meter, meter.events[2]))))""");

        assertThat(reasons)
                .zipSatisfy(
                        List.of("is not known", "in the same way", "chosen among", "only the tightest fit is kept"),
                        (reason, words) -> assertThat(reason).asString().contains(words));
    }

    @Test
    void namesStayTextAndTheChooserChangesMeter() throws IOException {
        Appliance appliance = new Appliance(HOSTILE, 2000, 1.5, 100, 0.25, 0.4, "", HOSTILE);
        ChartedMeter second = ChartedMeter.of(Meters.named(HOSTILE, Signal.of(1, 2, 3)), List.of());
        browser.open(write(Chart.of(
                        HOSTILE,
                        List.of(
                                kettleAndRamp("a"),
                                second.withMachines(new MachineData(List.of(appliance), 3600, List.of()))))
                .html()));
        assertThat(browser.texts("#machines-card")).isEmpty();

        browser.click("#meter option:nth-child(2)");
        browser.await("document.getElementById('summary').textContent.includes('3 samples')");

        assertThat(browser.text("#title")).isEqualTo(HOSTILE);
        assertThat(browser.evaluate("byId('meter').selectedOptions[0].text")).isEqualTo(HOSTILE + " (0 events)");
        assertThat(browser.texts("#machines td")).containsExactly(HOSTILE, "0.250 kWh", "40%", HOSTILE);
        assertThat(browser.text("#no-events")).isEqualTo("No events.");
        assertThat(browser.evaluate("document.images.length === 0 && !window.broken"))
                .isEqualTo(true);
    }

    @Test
    void spikeIsDrawnWhenZoomedOutEvenInABriefStretchBetweenGaps() throws IOException {
        double[] watts = Meters.noise(200_000, 10);
        watts[50_000] = 5000;
        watts[100_001] = 5000;
        List<Stretch> stretches = List.of(
                new Stretch(0, 100_000, 0),
                new Stretch(100_000, 100_003, 150_000_000_000L),
                new Stretch(100_003, 200_000, 200_000_000_000L));
        open(Meters.withoutEvents(Signal.withGaps(Signal.MICROS_PER_SECOND, stretches, watts, null)));

        // The sixths of the chart's width at which something dark lies just under the height of the spikes.
        Object spikes = browser.evaluate("""
                (() => {
                  const { offsetLeft, offsetWidth } = document.querySelector('#signal .u-over');
                  const context = document.querySelector('#signal canvas').getContext('2d');
                  const { data } = context.getImageData(offsetLeft, 30, offsetWidth, 1);
                  const dark = [...Array(offsetWidth).keys()].filter((x) => data[4 * x + 3] > 80 && data[4 * x] < 190);
                  return [...new Set(dark.map((x) => Math.round((6 * x) / offsetWidth)))];
                })()""");

        assertThat(spikes).isEqualTo(List.of(1L, 3L));
    }

    @ParameterizedTest
    @EnumSource(names = {"ZONED_TIME", "LOCAL_TIME"})
    void timesReadAsTheRecordingsClockThroughTheEndOfSummerTime(Column.Type type) throws IOException {
        ZonedDateTime start = ZonedDateTime.parse("2024-10-27T00:00+02:00[Europe/Berlin]");
        var meter = Meters.everyMinute(type, start, 361);
        open(ChartedMeter.of(meter, List.of(Event.measured(meter.signal(), 200, 201, Event.Kind.STEP, 60))));

        assertThat(browser.text("#range")).isEqualTo("2024-10-27 00:00:00 to 2024-10-27 05:00:00 (6 h)");
        assertThat(browser.texts("#events-body .time")).containsExactly("2024-10-27 02:20:00");
        assertThat(browser.evaluate("""
                        unpackMeter(JSON.parse(byId('report').textContent).meters[0])
                            .then(({ clock, series }) => clock.ticks(series.extent, 500).map(({ label }) => label))"""))
                .isEqualTo(List.of("00:00\n27 Oct", "01:00", "02:00", "02:00", "03:00", "04:00", "05:00"));
    }

    @Test
    void emptySingleAndFlatSignalsSurviveTheControls() throws IOException {
        for (Signal signal : List.of(Signal.of(), Signal.of(5), Signal.of(new double[100]), Signal.of(1e300, -1e300))) {
            open(Meters.withoutEvents(signal).withTruth(List.of(seconds(1, 2))));

            browser.drag(CHART, 0.2, 0.6);
            browser.press(Keys.ARROW_RIGHT, "+");

            assertThat(browser.text("#summary"))
                    .contains(signal.size() == 0 ? "No samples" : signal.size() + " sample");
            assertThat(browser.text("main")).doesNotContain("NaN", "undefined");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void narrowPanelNeedsNoSidewaysScrolling() throws IOException {
        ChartedMeter meter = kettleAndRamp("m".repeat(300));
        Event wide = Event.measured(meter.signal(), 390, 690, Event.Kind.LONG, 60);
        open(meter.withTruth(List.of(seconds(200, 201)))
                .withCandidates(List.of(new Verdict(wide, Rejection.WITHIN_FLUCTUATION)))
                .withMachines(Disaggregation.of(meter.signal(), meter.events(), Work.quiet())));
        browser.clickAt(CHART, 0.53);

        browser.resize(360, 700);

        assertThat(browser.evaluate("""
                        [...document.querySelectorAll('html, #events, #signal, #why-chart, .scrolls')]
                            .filter((part) => part.scrollWidth > part.clientWidth)
                            .map((part) => part.id)""")).isEqualTo(List.of());
        assertThat(browser.texts("#why-candidates tbody tr")).hasSize(1);
        assertThat(browser.texts("#machines tbody tr")).isNotEmpty();
    }

    private void open(ChartedMeter meter) throws IOException {
        browser.open(write(html(meter)));
    }

    private static String html(ChartedMeter meter) {
        return Chart.of("test", List.of(meter)).html();
    }

    private Path write(String html) throws IOException {
        return Files.writeString(folder.resolve("report.html"), html);
    }
}
