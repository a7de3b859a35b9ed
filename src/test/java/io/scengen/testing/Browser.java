package io.scengen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH, driven by what a user sees. Each step waits for its element. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    public Browser(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1240,1000",
                        "--hide-scrollbars",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
    }

    public ChromeDriver driver() {
        return driver;
    }

    private static void eventually(Runnable step) {
        Awaitility.await()
                .pollInSameThread()
                .atMost(Duration.ofSeconds(90))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptions()
                .untilAsserted(step::run);
    }

    public WebElement find(String css) {
        eventually(() -> assertThat(driver.findElement(By.cssSelector(css)).isDisplayed())
                .as(css)
                .isTrue());
        return driver.findElement(By.cssSelector(css));
    }

    public WebElement field(String name) {
        return find("[name='" + name + "']");
    }

    public void choose(String name, String label) {
        field(name)
                .findElement(By.xpath(".//option[starts-with(., \"" + label + "\")]"))
                .click();
    }

    /** Clicks the link, button or fold with this text; the last, if there are several. */
    public void click(String text) {
        eventually(() -> driver.findElement(
                        By.xpath("(//*[self::a or self::button or self::summary][. = \"" + text + "\"])[last()]"))
                .click());
    }

    public void see(String text) {
        eventually(() ->
                assertThat(driver.findElement(By.tagName("body")).getText()).contains(text));
    }

    /** Keeps a picture in target/screenshots, for a person to look at. */
    public void screenshot(String name) throws IOException {
        settle();
        Files.write(
                Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
    }

    /** Script errors and breaches of the content security policy. A refused request is no such thing. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s).*(status of 4(01|22)|favicon.ico|ERR_UPLOAD_FILE_CHANGED).*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    /** Puts text into a field at once, as a paste does, in place of what it held. */
    public void paste(String name, String text) {
        driver.executeScript(
                "arguments[0].focus(); arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input', {bubbles: true})); arguments[0].dispatchEvent(new Event('change', {bubbles: true}))",
                driver.findElement(By.cssSelector("main > div > :not(details) [name='" + name + "']")),
                text);
    }

    /** Until nothing on the page is loading. */
    public void settle() {
        eventually(() -> assertThat(
                        driver.executeAsyncScript(
                                "const done = arguments[0]; setTimeout(() => done(!document.querySelector('[aria-busy], [aria-disabled], progress[aria-label=Progress]')), 30)"))
                .isEqualTo(true));
    }

    /** Follows an address within the console, without loading it again. */
    public void go(String hash) {
        driver.executeScript("location.hash = arguments[0]", hash);
        settle();
    }

    public String value(String name) {
        return driver.findElement(By.cssSelector("main > div > :not(details) [name='" + name + "']"))
                .getDomProperty("value");
    }

    /** The text of all that matches. */
    public String text(String css) {
        return (String) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent).join('\\n')", css);
    }
}
