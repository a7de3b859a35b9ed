package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Browser;
import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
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
            browser.field("key").sendKeys(KEY, Keys.ENTER);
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
        browser.click("Generate scenarios");
        // As Excel copies two rows, with a tenor that the models do not have.
        paste(
                browser,
                "Date\t1 Mo\t3 Mo\t6 Mo\t1 Yr\t2 Yr\t3 Yr\t5 Yr\t7 Yr\t10 Yr\t20 Yr\t30 Yr\n12/31/2025\t3,74\t3,67\t3,59\t3,48\t3,47\t3,55\t3,73\t3,94\t4,18\t4,79\t4,84\n");
        assertThat(browser.field("/curve/20y").getDomProperty("value")).isEqualTo("4.79");
        browser.field("/name").sendKeys("Year-end 2025");
        browser.field("/series").sendKeys("rates, equity_us");
        browser.field("/scenarios").sendKeys("1.5", Keys.ENTER);
        browser.see("Expected a whole number");
        assertThat(browser.field("/scenarios").getDomAttribute("aria-invalid")).isEqualTo("true");
        browser.screenshot("02-generate");
        browser.field("/parameters/meanReversionPoint").sendKeys("0.04");
        browser.field("/scenarios").clear();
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
        browser.field("meanReversionPoint").sendKeys("0.07", Keys.TAB);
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

    @Test
    void theQuarterEndGuide() throws IOException {
        try (JarProcess node = new JarProcess(folder.resolve("data"));
                Browser browser = new Browser(folder)) {
            browser.driver().get(node.client().base() + "/#/history");
            browser.field("file")
                    .sendKeys(Files.writeString(folder.resolve("treasury.csv"), Uploads.TREASURY)
                            .toString());
            browser.click("Upload");
            browser.see("Name, labels and lock");
            browser.click("Generate");
            browser.choose("/history", "treasury.csv");
            browser.driver().executeScript("arguments[0].value = '2025-06-30'", browser.field("/valuationDate"));
            browser.field("/name").sendKeys("Q2");
            browser.field("/scenarios").sendKeys("2000");
            browser.click("Parameters");
            browser.field("/parameters/meanReversionPoint").sendKeys("0.0325", Keys.ENTER);
            browser.click("Calibration");
            browser.see("Tests passed");
            browser.click("Representatives");
            browser.choose("/criteria", "the Academy's, for rates");
            browser.choose("/weights", "equal");
            browser.field("/size").sendKeys(Keys.chord(Keys.CONTROL, "a"), "200", Keys.ENTER);
            browser.see("over the parent's funnel");

            browser.click("Variants");
            browser.field("/curveShift").sendKeys("100");
            browser.screenshot("15-variants");
            browser.click("Make the variant");
            browser.see("its base");
            browser.click("Comparison");
            browser.see("1.000%");
            browser.screenshot("16-comparison");
            browser.click("Name, labels and lock");
            browser.choose("/locked", "yes");
            browser.field("/labels").sendKeys("filed", Keys.ENTER);
            browser.find(".badge.locked");

            browser.click("Download");
            browser.choose("file", "Excel");
            browser.field("series").sendKeys("rate_1y", Keys.ENTER);
            browser.see("The download has begun");
            browser.click("Evidence");
            browser.click("Save the evidence pack");
            Awaitility.await()
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> folder.toFile()
                                    .list((parent, name) -> name.endsWith(".xlsx") || name.endsWith("-evidence.zip"))
                                    .length
                            == 2);
            browser.click("Open the report");
            browser.see("Funnels of doubt");

            browser.driver().get(node.client().base());
            browser.see("variant");
            browser.screenshot("17-family");
            browser.field("q").sendKeys("nothing like it", Keys.ENTER);
            browser.see("No set has that");
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void aRiskNeutralSetIsFittedToAPastedMatrixAndTested() throws IOException {
        try (JarProcess node = new JarProcess(folder.resolve("data"));
                Browser browser = new Browser(folder)) {
            browser.driver().get(node.client().base() + "/#/new?model=market-consistent");
            browser.choose("/discountCurve/kind", "Swap");
            browser.field("/discountCurve/rates").sendKeys("1y 2.176\n5y 2.569\n10 2,927\n20y 3.233");
            browser.choose("/discountCurve/extrapolation/method", "smith");
            browser.field("/discountCurve/extrapolation/ufr").sendKeys("3.3");
            browser.click("Fit the rates to swaptions");
            browser.field("/swaptions").sendKeys("5y 10y\n5y 68.4 66.1\n10y 67.6 64.9");
            browser.click("Fit");
            browser.see("Root mean square error");
            browser.choose("/sampling", "sobol");
            browser.field("/scenarios").sendKeys("1024");
            browser.screenshot("18-risk-neutral");
            browser.click("Generate");
            browser.click("Market");
            browser.see("Tests passed");
            browser.find("img.picture");
            browser.screenshot("19-consistency");
            assertThat(node.client()
                            .get(Client.SETS)
                            .json()
                            .at("/items/0/request/discountCurve/rates/10y")
                            .asDouble())
                    .isEqualTo(0.02927);
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void aSetNamedWithMarkupStaysTextAndShowsItsProgress() throws IOException {
        String markup = "<img src=x onerror=alert(1)><script>alert(2)</script>";
        try (JarProcess node = new JarProcess(folder.resolve("data"));
                Browser browser = new Browser(folder)) {
            Client client = node.client();
            assertThat(client.get("/").header("Content-Security-Policy"))
                    .contains("default-src 'none'")
                    .doesNotContain("unsafe");
            client.generate(
                    "{'model':'market-gbm','name':'%s','parameters':{'assets':[{'name':'%<s','spot':1,'volatilities':[0.1,0.1]}]}}",
                    markup);
            browser.driver().get(client.base());
            browser.click(markup);
            browser.find(".plot");
            assertThat(browser.find("h1").getText()).isEqualTo(markup);
            browser.click("Calibration");
            browser.see(markup);
            assertThat(browser.driver().findElements(By.cssSelector("main img, main script")))
                    .isEmpty();

            browser.driver()
                    .get(client.base() + "/#/sets/"
                            + client.post(
                                            Client.SETS,
                                            "{'model':'cas-soa','scenarios':1000000,'step':'year','series':['cpi']}")
                                    .json()
                                    .path("id")
                                    .asString());
            browser.see("% done");
            browser.screenshot("13-progress");
            browser.click("Stop it");
            browser.see("This set was stopped");
            browser.click("Generate");
            curvesAreReadHoweverTheyArePasted(browser);
            browser.click("API");
            browser.see("Generate a set");
            browser.screenshot("14-api");
            assertThat(browser.errors()).isEmpty();
        }
    }

    private static void paste(Browser browser, String text) {
        browser.driver()
                .executeScript(
                        "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                        browser.field("/curve"),
                        text);
    }

    private static void curvesAreReadHoweverTheyArePasted(Browser browser) {
        Map.of(
                        "Tenor\tYield\r\n1 Year\t3.48%\r\n20 Year\t4.79%\r\n",
                        "4.79",
                        "1y,20y\n0.0348,0.0479",
                        "4.79",
                        "1;3,48\n20;4,79",
                        "4.79",
                        "3.67 3.59 3.48 3.47 3.55 3.73 3.94 4.18 4.79 4.84",
                        "4.79",
                        "3,67\n3,59\n3,48\n3,47\n3,55\n3,73\n3,94\n4,18\n4,79\n4,84\n",
                        "4.79",
                        "1y\t3.48\n2y\t3.47\n5y\t3.73\n10y\t4.18\n20y\t4.79",
                        "4.79",
                        "1y\t3.48\n20y\tn/a",
                        "",
                        "1 Yr\t20 Yr\t20 Yr\n3.48\t4.79\t2.1",
                        "",
                        "Date\t1 Yr\t20 Yr\n12/31/2025\t3.48\t4.79\n12/30/2025\t3.47\t4.76",
                        "")
                .forEach((text, twentyYear) -> {
                    paste(browser, text);
                    assertThat(browser.field("/curve/20y").getDomProperty("value"))
                            .as(text)
                            .isEqualTo(twentyYear);
                });
    }
}
