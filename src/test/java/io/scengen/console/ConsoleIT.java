package io.scengen.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Browser;
import io.scengen.testing.JarProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

@EnabledIfSystemProperty(named = "browser", matches = "true")
class ConsoleIT {
    private static final String KEY = "console-key-0123456789";

    @TempDir
    Path folder;

    @Test
    void fromTheEmptyConsoleToADownloadWithAKey() throws IOException {
        try (JarProcess node = new JarProcess(folder.resolve("data"), "SCENGEN_API_KEYS=actuary:" + KEY);
                Browser browser = new Browser(folder)) {
            browser.driver().get(node.client().base());
            browser.field("key").sendKeys("not-" + KEY, Keys.ENTER);
            browser.see("That key was refused");
            browser.field("key").sendKeys(KEY, Keys.ENTER);
            browser.see("Signed in as actuary");
            browser.see("No scenario sets yet");
            browser.screenshot("01-empty");
            generate(browser);
            explore(browser);
            pickAndProject(browser);

            browser.click("Download");
            browser.field("series").sendKeys("rate_2");
            browser.click("Download");
            browser.see("Did you mean 'rate_2y'");
            browser.field("series").sendKeys("0y", Keys.ENTER);
            Path file = folder.resolve("Fifty.csv");
            Awaitility.await()
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> Files.exists(file) && Files.readAllLines(file).size() == 1 + 50 * 361);
            assertThat(Files.readAllLines(file).get(0)).isEqualTo("scenario,month,weight,rate_20y");

            browser.click("Import");
            browser.field("file").sendKeys(file.toString());
            browser.see("How it will be read");
            browser.find("[aria-label='Name of rate_20y']")
                    .sendKeys(Keys.chord(Keys.CONTROL, "a"), "rate_30y", Keys.TAB);
            browser.click("Correct the reading");
            assertThat(browser.field("rename").getDomProperty("value")).isEqualTo("rate_20y:rate_30y");
            browser.field("rename").sendKeys("x:", Keys.TAB);
            browser.see("It would be refused");
            browser.field("rename").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, Keys.TAB);
            browser.see("0: 0.0479");
            browser.screenshot("10-import");
            browser.click("Upload");
            browser.see("50 weighted scenarios");
            browser.choose("compare", "Year-end");
            browser.see("Other median");
            browser.click("Light or dark");
            browser.driver().navigate().refresh();
            browser.see("Other median");
            browser.screenshot("11-compare-dark");
            browser.click("Sets");
            browser.screenshot("12-sets-dark");
            assertThat(browser.errors()).isEmpty();
            assertThat(node.log()).doesNotContain(KEY);
        }
    }

    private void generate(Browser browser) throws IOException {
        browser.find(".jobs a").click();
        browser.field("paste");
        // As Excel copies two rows, with a tenor that the models do not have.
        browser.paste(
                "paste",
                "Date\t1 Mo\t3 Mo\t6 Mo\t1 Yr\t2 Yr\t3 Yr\t5 Yr\t7 Yr\t10 Yr\t20 Yr\t30 Yr\n12/31/2025\t3,74\t3,67\t3,59\t3,48\t3,47\t3,55\t3,73\t3,94\t4,18\t4,79\t4,84\n");
        assertThat(browser.field("/curve/20y").getDomProperty("value")).isEqualTo("4.79");
        browser.field("/name").sendKeys("Year-end 2025");
        browser.field("/series").sendKeys("rates, equity_us");
        browser.field("/scenarios").sendKeys("1.5", Keys.ENTER);
        browser.see("Give a whole number");
        assertThat(browser.field("/scenarios").getDomAttribute("aria-invalid")).isEqualTo("true");
        browser.screenshot("02-generate");
        assertThat(browser.value("/valuationDate")).isEqualTo("2025-12-31");
        browser.paste("/scenarios", "");
        browser.click("Copy as curl");
        browser.see("\"20y\":0.0479");
        assertThat(browser.find("pre").getText()).contains("$SCENGEN_KEY").doesNotContain(KEY);
        browser.click("Generate");
        new Actions(browser.driver()).moveToElement(browser.find(".u-over")).perform();
        browser.see("15.0");
        browser.screenshot("03-funnel");
        browser.find(".plot").sendKeys(Keys.SHIFT, Keys.ARROW_LEFT.toString().repeat(16));
        browser.see("4.79%");
    }

    private void explore(Browser browser) throws IOException {
        String set = browser.driver().getCurrentUrl();
        browser.click("History");
        browser.field("file")
                .sendKeys(Files.writeString(
                                folder.resolve("yields.csv"),
                                "year,20 Yr\n"
                                        + IntStream.range(0, 60)
                                                .mapToObj(year -> (1960 + year) + "," + (5 + Math.sin(year)) + "\n")
                                                .collect(Collectors.joining()))
                        .toString());
        browser.click("Upload");
        browser.see("rate_20y");
        browser.screenshot("04-history");
        browser.driver().get(set);
        browser.click("Statistics");
        browser.see("Kurtosis");
        browser.screenshot("05-statistics");
        browser.click("Histogram");
        browser.choose("dataset", "yields.csv");
        browser.see("Kolmogorov-Smirnov D");
        browser.screenshot("06-histogram");
        browser.click("Calibration");
        browser.see("Tests passed");
        browser.field("point").sendKeys("7", Keys.TAB);
        browser.see("Fail");
        browser.screenshot("07-calibration");
    }

    private void pickAndProject(Browser browser) throws IOException {
        browser.click("Representatives");
        browser.find(".card [name='/name']").sendKeys("Fifty", Keys.ENTER);
        browser.see("over the parent's funnel");
        browser.screenshot("08-representatives");
        browser.click("Projection");
        browser.click("Run");
        browser.see("Lowest 10%");
        browser.screenshot("09-projection");
    }
}
