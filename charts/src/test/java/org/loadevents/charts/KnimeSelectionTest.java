package org.loadevents.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.charts.BrowserCheck.CHOSEN_ROW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page in a frame, whose host exchanges the same messages with it as KNIME does with a view. */
class KnimeSelectionTest {
    private static final String SELECTED_ROWS = "#events-body .selected";

    /** Answers the page's first question, and passes everything else back into the frame for the test to see. */
    private static final String HOST = """
            <link rel=icon href=data:,>
            <script>
            addEventListener("message", ({ source, data }) => {
              const config = { nodeId: "root:5", projectId: "p", workflowId: "root", initialSelection: ["on", "off"] };
              const answer = { type: "UIExtensionResponse", requestId: data.requestId, payload: config };
              source.postMessage(data.payload.method === "getConfig" ? answer : data, "*");
            });
            </script>
            <iframe sandbox=allow-scripts src=report.html width=1100 height=900></iframe>""";

    @Test
    void selectionGoesBothWays(@TempDir Path folder) throws IOException {
        ChartedMeter meter = Meters.kettleAndRamp("").withRowIds(List.of("on", "off", "ramp"));
        Files.writeString(
                folder.resolve("report.html"), Chart.of("", List.of(meter)).html());
        try (Browser browser = Browser.start()) {
            browser.openFramed(Files.writeString(folder.resolve("host.html"), HOST));
            browser.await("document.querySelectorAll('" + SELECTED_ROWS + "').length === 2");
            browser.evaluate("""
                    addEventListener('message', ({ data }) => {
                      window.sent = data.payload.params?.[0] ?? window.sent;
                    })""");

            selectInKnime(browser, "REMOVE", "on");
            assertThat(browser.text(CHOSEN_ROW))
                    .isEqualTo(browser.text(SELECTED_ROWS))
                    .contains("300");
            selectInKnime(browser, "ADD", "ramp");
            assertThat(browser.texts(SELECTED_ROWS)).hasSize(2);
            assertThat(browser.evaluate("window.sent")).isNull();

            browser.click("#events-body .row");
            assertThat(sent(browser)).isEqualTo("root:5 REPLACE on");
            assertThat(browser.texts(SELECTED_ROWS)).hasSize(1);

            browser.click("#reset");
            browser.click("#select-shown");
            assertThat(sent(browser)).isEqualTo("root:5 REPLACE on,off,ramp");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    private static void selectInKnime(Browser browser, String mode, String rowId) {
        browser.evaluate("""
                new Promise((arrived) => {
                  addEventListener('message', arrived, { once: true });
                  const payload = { nodeId: 'root:5', mode: arguments[0], selection: [arguments[1]] };
                  parent.postMessage({ type: 'UIExtensionPushEvent', payload: { eventType: 'SelectionEvent', payload } }, '*');
                }).then(() => null)""", mode, rowId);
        browser.await("true");
    }

    private static Object sent(Browser browser) {
        browser.await("window.sent");
        return browser.evaluate("[`${sent.nodeId} ${sent.mode} ${sent.selection}`, (window.sent = null)][0]");
    }
}
