package org.loadevents.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A headless Chromium that can resolve no host name, driven as a reader would drive it. */
final class Browser implements AutoCloseable {
    /** Selenium warns that it has no DevTools bindings, which these tests do not use. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    /** The browser's own toolbars and its preparing of pages take a third of its time. It ignores unknown names. */
    private static final String COSTLY_FEATURES = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,"
            + "WebUIReloadButton,PreloadTopChromeWebUI,RenderDocument,BackForwardCache,SpareRendererForSitePerProcess";

    /** Nothing waits for a fixed time; this only ends a wait for what will never come. */
    private static final Duration PATIENCE = Duration.ofSeconds(150);

    /**
     * Resolves once the page has been left alone for three frames. It draws in the frame after a change, and may follow
     * what that resized in the next.
     */
    private static final String SETTLED = """
            (async () => {
              let quietFrames = 0;
              const observer = new MutationObserver(() => (quietFrames = 0));
              observer.observe(document, { subtree: true, childList: true, attributes: true });
              while (quietFrames++ < 3) await new Promise(requestAnimationFrame);
              observer.disconnect();
            })()""";

    private final ChromeDriver driver;

    /** The seconds at the two ends of the main chart. */
    record Range(double start, double end) {
        double length() {
            return end - start;
        }
    }

    private Browser(File chromium, File chromedriver) {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND", "--disable-dev-shm-usage")
                .addArguments("--disable-extensions", "--disable-features=" + COSTLY_FEATURES);
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium's sandbox cannot start as root.
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("browserStartupTimeout", PATIENCE.toMillis());
        options.setScriptTimeout(PATIENCE);
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .withTimeout(PATIENCE)
                        .build(),
                options);
        // Ends the browser's own start page, whose requests would otherwise be logged among a report's.
        driver.get("about:blank");
    }

    /** Skips the test unless both programs are on the PATH, or named by -Dchromium and -Dchromedriver. */
    static Browser start() {
        Optional<File> chromium = program("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = program("chromedriver");
        assumeTrue(
                chromium.isPresent() && chromedriver.isPresent(),
                "No browser: put chromium and chromedriver on the PATH, or name them with -Dchromium and -Dchromedriver.");
        return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow());
    }

    private static Optional<File> program(String... names) {
        String setting = System.getProperty(names[0]);
        Stream<Path> places = setting != null
                ? Stream.of(Path.of(setting))
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)));
        return places.filter(Files::isExecutable).map(Path::toFile).findFirst();
    }

    /** Opens a report on a wide screen, and waits until it is drawn. */
    void open(Path page) {
        visit(page);
        awaitReport();
    }

    /** Opens a page that shows a report in its first frame, and goes into the frame. */
    void openFramed(Path page) {
        visit(page);
        driver.switchTo().frame(0);
        awaitReport();
    }

    void resize(int width, int height) {
        setSize(width, height);
        await("innerWidth === " + width);
    }

    String attribute(String selector, String name) {
        return (String) evaluate("document.querySelector(arguments[0]).getAttribute(arguments[1])", selector, name);
    }

    String text(String selector) {
        List<String> texts = texts(selector);
        assertThat(texts).as(selector).isNotEmpty();
        return texts.get(0);
    }

    /** The text of each match that is displayed, read in one step, so that no redrawing can come between. */
    List<String> texts(String selector) {
        List<?> texts = (List<?>) evaluate("""
                [...document.querySelectorAll(arguments[0])]
                    .filter((part) => part.checkVisibility({ visibilityProperty: true }))
                    .map((part) => part.innerText.replace(/\\s+/g, ' ').trim())""", selector);
        return texts.stream().map(String.class::cast).toList();
    }

    Range range() {
        return new Range(
                Double.parseDouble(attribute("#range", "data-start")),
                Double.parseDouble(attribute("#range", "data-end")));
    }

    void click(String selector) {
        find(selector).click();
        settle();
    }

    void press(CharSequence... keys) {
        perform(actions().sendKeys(keys));
    }

    /** Moves the mouse to a share of an element's width. */
    void hover(String selector, double share) {
        perform(moveTo(actions(), selector, share));
    }

    void clickAt(String selector, double share) {
        perform(moveTo(actions(), selector, share).click());
    }

    /** Clicks at a share of an element's width, so many pixels above its lower edge. */
    void clickAt(String selector, double share, int above) {
        int down = find(selector).getSize().getHeight() / 2 - above;
        perform(moveTo(actions(), selector, share).moveByOffset(0, down).click());
    }

    void drag(String selector, double from, double to) {
        perform(moveTo(moveTo(actions(), selector, from).clickAndHold(), selector, to)
                .release());
    }

    /** The value of a JavaScript expression, once any promise that it gives is settled. */
    Object evaluate(String expression, Object... arguments) {
        return driver.executeScript("return " + expression, arguments);
    }

    void await(String condition) {
        evaluate("new Promise((done) => { const check = () => (" + condition
                + ") ? done() : setTimeout(check, 20); check(); }).then(() => " + SETTLED + ")");
    }

    /** The console's warnings and errors since this was last asked or a page was opened. */
    List<String> consoleErrors() {
        return log(LogType.BROWSER)
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The addresses that were requested since this was last asked or a page was opened, its own included. */
    List<String> requests() {
        return log(LogType.PERFORMANCE)
                .map(entry -> field(new Json().toType(entry.getMessage(), Json.MAP_TYPE), "message"))
                .filter(message -> field(message, "method").equals("Network.requestWillBeSent"))
                .map(message -> (String) field(field(field(message, "params"), "request"), "url"))
                .filter(address -> !address.startsWith("data:"))
                .toList();
    }

    /** The processor time that the page's own thread takes for some work; other programs do not add to it. */
    double processorSeconds(Runnable work) {
        driver.executeCdpCommand("Performance.enable", Map.of("timeDomain", "threadTicks"));
        double before = taskSeconds();
        work.run();
        double seconds = taskSeconds() - before;
        driver.executeCdpCommand("Performance.disable", Map.of());
        return seconds;
    }

    private double taskSeconds() {
        List<?> metrics = (List<?>)
                driver.executeCdpCommand("Performance.getMetrics", Map.of()).get("metrics");
        return metrics.stream()
                .filter(metric -> field(metric, "name").equals("TaskDuration"))
                .mapToDouble(metric -> ((Number) field(metric, "value")).doubleValue())
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private void visit(Path page) {
        setSize(1400, 1000);
        consoleErrors();
        requests();
        driver.get(page.toUri().toString());
    }

    private void setSize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private void awaitReport() {
        await("document.body.dataset.state !== 'loading'");
    }

    private WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    private Actions actions() {
        return new Actions(driver, Duration.ZERO);
    }

    private Actions moveTo(Actions actions, String selector, double share) {
        WebElement target = find(selector);
        return actions.moveToElement(
                target, (int) Math.round((share - 0.5) * target.getSize().getWidth()), 0);
    }

    private void perform(Actions actions) {
        actions.perform();
        settle();
    }

    private void settle() {
        evaluate(SETTLED);
    }

    private Stream<LogEntry> log(String type) {
        return driver.manage().logs().get(type).getAll().stream();
    }

    private static Object field(Object object, String name) {
        return ((Map<?, ?>) object).get(name);
    }
}
