package io.scengen.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.testing.Client;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** Whole jobs, as their users do them. */
@EnabledIfSystemProperty(named = "browser", matches = "true")
class JourneysIT extends ConsoleSession {
    @Test
    void theQuarterEndGuide() throws IOException {
        browser.go("#/history");
        browser.field("file")
                .sendKeys(Files.writeString(folder.resolve("treasury.csv"), Uploads.TREASURY)
                        .toString());
        browser.click("Upload");
        browser.see("treasury.csv");
        browser.settle();
        browser.click("Generate");
        browser.choose("/history", "treasury.csv");
        browser.paste("/valuationDate", "2025-06-30");
        browser.field("/name").click();
        browser.see("the dataset's curve of");
        browser.field("/name").sendKeys("Q2");
        browser.field("/scenarios").sendKeys("2000");
        browser.click("Parameters");
        browser.field("/parameters/meanReversionPoint").sendKeys("3.25", Keys.ENTER);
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

        browser.driver().get(client.base());
        browser.see("variant");
        browser.screenshot("17-family");
        browser.field("q").sendKeys("nothing like it", Keys.ENTER);
        browser.see("No set has that");
    }

    @Test
    void aRiskNeutralSetIsFittedToAPastedMatrixAndTested() throws IOException {
        browser.go("#/new?model=market-consistent");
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
        assertThat(client.get(Client.SETS)
                        .json()
                        .at("/items/0/request/discountCurve/rates/10y")
                        .asDouble())
                .isEqualTo(0.02927);
    }

    @Test
    void aSetNamedWithMarkupStaysTextAndShowsItsProgress() throws IOException {
        String markup = "<img src=x onerror=alert(1)><script>alert(2)</script>";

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
        browser.click("Lineage");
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

        browser.click("Stop it");
        browser.see("This set was stopped");

        browser.click("API");
        browser.see("Generate a set");
        browser.screenshot("14-api");
    }

    @Test
    void fromPastedViewsToAFundingRatioAndAShock() throws IOException {
        browser.find(".jobs a[href*=real-world]").click();
        browser.choose("/discountCurve/kind", "Annual zero");
        browser.paste("/discountCurve/rates", "1y\t3.8\n30y\t4.7");
        browser.field("currency").sendKeys("GBP");
        browser.paste("views", "Asset\tVolatility\tReturn\nUK equity\t17%\t7.5%\nproperty\t12%\t5.5%");
        browser.paste("correlations", "property\t1\nUK equity\t0.4\t1");
        browser.paste("/scenarios", "200");
        browser.paste("/years", "5 years");
        submit("Generate");
        JsonNode parameters = shown().at("/request/parameters");
        assertThat(parameters.at("/views/indices/UK equity/expectedReturn").asDouble())
                .isEqualTo(0.075);
        assertThat(parameters.path("drivers") + " " + parameters.at("/correlation/0/1"))
                .isEqualTo("[\"property\",\"UK equity\"] 0.4");
        browser.click("Views");
        browser.see("7.50%");
        browser.screenshot("20-views");

        submit("Portfolios");
        browser.paste("/add/#0/name", "fund");
        browser.choose("kind of /add/#0", "A portfolio");
        browser.paste("/add/#0/portfolio/weights", "UK equity\t60\nproperty\t30");
        submit("Derive");
        browser.see("These sum to 90%, and must sum to 100%");
        browser.paste("/add/#0/portfolio/weights", "UK equity\t60\nproperty\t40");
        submit("Derive");
        assertThat(shown().at("/request/add/0/portfolio/weights/property").asDouble())
                .isEqualTo(0.4);

        submit("Variants");
        browser.choose("/shock", "Solvency II, up");
        submit("Make the variant");
        assertThat(shown().path("name").asString()).endsWith("shock solvency-ii-up");
        browser.click("Lineage");
        browser.see("varied");
    }

    @Test
    void anEstimateIsGeneratedFrom() throws IOException {
        // Log returns of +5% and -3% in turn have a deviation of 4% a month.
        client.upload(
                        "/v1/datasets?name=zigzag",
                        Map.of(
                                "prices.csv",
                                Uploads.text(IntStream.rangeClosed(0, 120)
                                        .mapToObj(month -> YearMonth.of(1990, 1).plusMonths(month) + ","
                                                + 100 * Math.exp(0.01 * month + 0.04 * (month % 2)))
                                        .collect(Collectors.joining("~", "date,index~", "~")))))
                .expect(201);
        browser.go("#/estimate");
        submit("Estimate");
        submit("Generate from this estimate");
        browser.paste("/scenarios", "10");
        submit("Generate");
        assertThat(shown().at("/request/parameters/volatility").asDouble())
                .isCloseTo(0.04 * Math.sqrt(12), within(1e-3));
    }

    /** A put on the index at the horizon. */
    private static String losses(String id) {
        JsonNode set = client.get(Client.SETS + "/" + id).json();
        return Arrays.stream(client.get(Client.SETS + "/" + id + "/scenarios.csv?series=equity_us")
                        .numbers())
                .filter(row -> row[1] == set.path("months").asInt())
                .map(row -> (int) row[0] + "," + Math.max(0, 120 - 100 * row[row.length - 1]) + "\n")
                .collect(Collectors.joining("", "scenario,loss\n", ""));
    }

    @Test
    void anAdaptiveCteOutlivesAReloadAndNodesAreValued() throws IOException {
        String outer = client.waiting()
                .generate(
                        "{'model':'academy-airg','seed':1,'scenarios':1000,'years':2,'series':['rates','equity_us']}");
        browser.go(page(outer, "selection"));
        browser.choose("/method", "adaptive");
        submit("Pick");
        choose("/results", "losses.csv", losses(shown().path("id").asString()));
        // A browser remembers a file as it was when it was first looked at.
        browser.driver().executeScript("return arguments[0].files[0].size", browser.field("/results"));
        Files.writeString(folder.resolve("losses.csv"), "mended", StandardOpenOption.APPEND);
        Files.setLastModifiedTime(
                folder.resolve("losses.csv"), FileTime.from(Instant.now().plusSeconds(60)));
        submit("Estimate the CTE");
        browser.see("The file has changed on the disk");
        choose("/results", "first.csv", losses(shown().path("id").asString()));
        submit("Estimate the CTE");
        String estimate = browser.text(".figures");
        browser.driver().navigate().refresh();
        browser.field("/size");
        assertThat(browser.text(".figures")).isEqualTo(estimate).contains("CTE(90)");
        browser.paste("/size", "33");
        submit("Draw the next batch");
        browser.see("Round 2: run these 33 scenarios");
        browser.driver().navigate().back();
        browser.see("On to round 2, of 33");

        browser.go(page(outer, "nest"));
        browser.paste("/years", "3");
        browser.click("Indices");
        browser.click("Add to indices");
        browser.choose("/parameters/indices/#0/name", "equity_us");
        browser.paste("/parameters/indices/#0/volatility", "20");
        submit("Nest");
        choose("/results", "nested.csv", losses(shown().path("id").asString()));
        submit("Value the nodes");
        submit("Make the set that checks it, and download that");
        choose("/check/results", "check.csv", losses(browser.value("check")));
        submit("Value the nodes");
        browser.see("The proxy's check");
        browser.screenshot("21-node-values");
    }

    @Test
    void anImportIsAskedForItsDeflatorAndSaysWhatItCouldNotTest() throws IOException {
        browser.go("#/import");
        // The mean of Kappa is the price that the spot rate gives.
        choose(
                "file",
                "vendor.csv",
                IntStream.rangeClosed(1, 100)
                        .mapToObj(i -> i + ",0,1,0.04\n" + i + ",12," + (1 / 1.04 + (i % 2 - 0.5) / 100) + ",0.04\n")
                        .collect(Collectors.joining("", "scenario,month,Kappa,spot_1y\n", "")));
        submit("Upload");
        submit("Market");
        assertThat(browser.text("main [role=alert]")).isEmpty();
        browser.choose("/deflator", "Kappa");
        browser.paste("/swaptions", "\t20y\n30y\t60");
        submit("Test");
        assertThat(browser.text(".figures")).contains("Partly tested").doesNotContain("Pass");
    }

    @Test
    void addressesOfTheReleasedConsoleOpen() {
        String set =
                client.waiting().generate("{'model':'academy-airg','scenarios':100,'series':['rates','equity_us']}");
        Map.of(
                        "#/new?model=cas-soa&preset=us-2010",
                        "Generate scenarios",
                        "#/import",
                        "Import scenarios",
                        "#/?q=zzz",
                        "No set has that",
                        page(set, "statistics?series=rate_1y&months=24"),
                        "Kurtosis",
                        page(set, "calibration?meanReversionPoint=0.07"),
                        "7.00%",
                        page(set, "calibration?series=equity_us"),
                        "academy-equity-2005",
                        page(set, "projection?product=term-life"),
                        "term-life",
                        page(set, "request"),
                        "Assumptions")
                .forEach((address, text) -> {
                    browser.go(address);
                    browser.see(text);
                });
    }
}
