package org.loadevents.charts;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.security.auth.module.UnixSystem;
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
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND", "--disable-dev-shm-usage");
        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
            // Chromium does not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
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
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        settle();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getText();
    }

    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    Range range() {
        WebElement shown = find("#range");
        return new Range(
                Double.parseDouble(shown.getDomAttribute("data-start")),
                Double.parseDouble(shown.getDomAttribute("data-end")));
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

    void drag(String selector, double from, double to) {
        perform(moveTo(moveTo(actions(), selector, from).clickAndHold(), selector, to)
                .release());
    }

    /** The value of a JavaScript expression, once any promise that it gives is settled. */
    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    void await(String condition) {
        evaluate("new Promise((done) => { const check = () => (" + condition
                + ") ? done() : setTimeout(check, 20); check(); })");
        settle();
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

    @Override
    public void close() {
        driver.quit();
    }

    private void visit(Path page) {
        driver.get("about:blank");
        resize(1400, 1000);
        consoleErrors();
        requests();
        driver.get(page.toUri().toString());
    }

    private void awaitReport() {
        await("document.body && document.body.dataset.state !== 'loading'");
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

    /** The page draws in the frame after a change, and may follow a change of size in the one after that. */
    private void settle() {
        evaluate("(async () => { for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame); })()");
    }

    private Stream<LogEntry> log(String type) {
        return driver.manage().logs().get(type).getAll().stream();
    }

    private static Object field(Object object, String name) {
        return ((Map<?, ?>) object).get(name);
    }
}
