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
        BROWSER.go("#/history");
        BROWSER.field("file")
                .sendKeys(Files.writeString(FOLDER.resolve("treasury.csv"), Uploads.TREASURY)
                        .toString());
        BROWSER.click("Upload");
        BROWSER.see("treasury.csv");
        BROWSER.settle();
        BROWSER.click("Generate");
        BROWSER.choose("/history", "treasury.csv");
        BROWSER.paste("/valuationDate", "2025-06-30");
        BROWSER.field("/name").click();
        BROWSER.see("the dataset's curve of");
        BROWSER.field("/name").sendKeys("Q2");
        BROWSER.field("/scenarios").sendKeys("2000");
        BROWSER.click("Parameters");
        BROWSER.field("/parameters/meanReversionPoint").sendKeys("3.25", Keys.ENTER);
        BROWSER.click("Calibration");
        BROWSER.see("Tests passed");
        BROWSER.click("Representatives");
        BROWSER.choose("/criteria", "the Academy's, for rates");
        BROWSER.choose("/weights", "equal");
        BROWSER.field("/size").sendKeys(Keys.chord(Keys.CONTROL, "a"), "200", Keys.ENTER);
        BROWSER.see("over the parent's funnel");

        BROWSER.click("Variants");
        BROWSER.field("/curveShift").sendKeys("100");
        BROWSER.screenshot("15-variants");
        BROWSER.click("Make the variant");
        BROWSER.see("its base");
        BROWSER.click("Comparison");
        BROWSER.see("1.000%");
        BROWSER.screenshot("16-comparison");
        BROWSER.click("Name, labels and lock");
        BROWSER.choose("/locked", "yes");
        BROWSER.field("/labels").sendKeys("filed", Keys.ENTER);
        BROWSER.find(".badge.locked");

        BROWSER.click("Download");
        BROWSER.choose("file", "Excel");
        BROWSER.field("series").sendKeys("rate_1y", Keys.ENTER);
        BROWSER.see("The download has begun");
        BROWSER.click("Evidence");
        BROWSER.click("Save the evidence pack");
        Awaitility.await()
                .atMost(Duration.ofSeconds(30))
                .until(() -> FOLDER.toFile()
                                .list((parent, name) -> name.endsWith(".xlsx") || name.endsWith("-evidence.zip"))
                                .length
                        == 2);
        BROWSER.click("Open the report");
        BROWSER.see("Funnels of doubt");

        BROWSER.driver().get(CLIENT.base());
        BROWSER.see("variant");
        BROWSER.screenshot("17-family");
        BROWSER.field("q").sendKeys("nothing like it", Keys.ENTER);
        BROWSER.see("No set has that");
    }

    @Test
    void aRiskNeutralSetIsFittedToAPastedMatrixAndTested() throws IOException {
        BROWSER.go("#/new?model=market-consistent");
        BROWSER.choose("/discountCurve/kind", "Swap");
        BROWSER.field("/discountCurve/rates").sendKeys("1y 2.176\n5y 2.569\n10 2,927\n20y 3.233");
        BROWSER.choose("/discountCurve/extrapolation/method", "smith");
        BROWSER.field("/discountCurve/extrapolation/ufr").sendKeys("3.3");
        BROWSER.click("Fit the rates to swaptions");
        BROWSER.field("/swaptions").sendKeys("5y 10y\n5y 68.4 66.1\n10y 67.6 64.9");
        BROWSER.click("Fit");
        BROWSER.see("Root mean square error");
        BROWSER.choose("/sampling", "sobol");
        BROWSER.field("/scenarios").sendKeys("1024");
        BROWSER.screenshot("18-risk-neutral");
        BROWSER.click("Generate");
        BROWSER.click("Market");
        BROWSER.see("Tests passed");
        BROWSER.find("img.picture");
        BROWSER.screenshot("19-consistency");
        assertThat(CLIENT.get(Client.SETS)
                        .json()
                        .at("/items/0/request/discountCurve/rates/10y")
                        .asDouble())
                .isEqualTo(0.02927);
    }

    @Test
    void aSetNamedWithMarkupStaysTextAndShowsItsProgress() throws IOException {
        String markup = "<img src=x onerror=alert(1)><script>alert(2)</script>";

        assertThat(CLIENT.get("/").header("Content-Security-Policy"))
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
        CLIENT.generate(
                "{'model':'market-gbm','name':'%s','parameters':{'assets':[{'name':'%<s','spot':1,'volatilities':[0.1,0.1]}]}}",
                markup);
        BROWSER.driver().get(CLIENT.base());
        BROWSER.click(markup);
        BROWSER.find(".plot");
        assertThat(BROWSER.find("h1").getText()).isEqualTo(markup);
        BROWSER.click("Lineage");
        BROWSER.see(markup);
        assertThat(BROWSER.driver().findElements(By.cssSelector("main img, main script")))
                .isEmpty();

        BROWSER.driver()
                .get(CLIENT.base() + "/#/sets/"
                        + CLIENT.post(
                                        Client.SETS,
                                        "{'model':'cas-soa','scenarios':1000000,'step':'year','series':['cpi']}")
                                .json()
                                .path("id")
                                .asString());
        BROWSER.see("% done");

        BROWSER.click("Stop it");
        BROWSER.see("This set was stopped");

        BROWSER.click("API");
        BROWSER.see("Generate a set");
        BROWSER.screenshot("14-api");
    }

    @Test
    void fromPastedViewsToAFundingRatioAndAShock() throws IOException {
        BROWSER.find(".jobs a[href*=real-world]").click();
        BROWSER.choose("/discountCurve/kind", "Annual zero");
        BROWSER.paste("/discountCurve/rates", "1y\t3.8\n30y\t4.7");
        BROWSER.field("currency").sendKeys("GBP");
        BROWSER.paste("views", "Asset\tVolatility\tReturn\nUK equity\t17%\t7.5%\nproperty\t12%\t5.5%");
        BROWSER.paste("correlations", "property\t1\nUK equity\t0.4\t1");
        BROWSER.paste("/scenarios", "200");
        BROWSER.paste("/years", "5 years");
        submit("Generate");
        JsonNode parameters = shown().at("/request/parameters");
        assertThat(parameters.at("/views/indices/UK equity/expectedReturn").asDouble())
                .isEqualTo(0.075);
        assertThat(parameters.path("drivers") + " " + parameters.at("/correlation/0/1"))
                .isEqualTo("[\"property\",\"UK equity\"] 0.4");
        BROWSER.click("Views");
        BROWSER.see("7.50%");
        BROWSER.screenshot("20-views");

        submit("Portfolios");
        BROWSER.paste("/add/#0/name", "fund");
        BROWSER.choose("kind of /add/#0", "A portfolio");
        BROWSER.paste("/add/#0/portfolio/weights", "UK equity\t60\nproperty\t30");
        submit("Derive");
        BROWSER.see("These sum to 90%, and must sum to 100%");
        BROWSER.paste("/add/#0/portfolio/weights", "UK equity\t60\nproperty\t40");
        submit("Derive");
        assertThat(shown().at("/request/add/0/portfolio/weights/property").asDouble())
                .isEqualTo(0.4);

        submit("Variants");
        BROWSER.choose("/shock", "Solvency II, up");
        submit("Make the variant");
        assertThat(shown().path("name").asString()).endsWith("shock solvency-ii-up");
        BROWSER.click("Lineage");
        BROWSER.see("varied");
    }

    @Test
    void anEstimateIsGeneratedFrom() throws IOException {
        // Log returns of +5% and -3% in turn have a deviation of 4% a month.
        CLIENT.upload(
                        "/v1/datasets?name=zigzag",
                        Map.of(
                                "prices.csv",
                                Uploads.text(IntStream.rangeClosed(0, 120)
                                        .mapToObj(month -> YearMonth.of(1990, 1).plusMonths(month) + ","
                                                + 100 * Math.exp(0.01 * month + 0.04 * (month % 2)))
                                        .collect(Collectors.joining("~", "date,index~", "~")))))
                .expect(201);
        BROWSER.go("#/estimate");
        submit("Estimate");
        submit("Generate from this estimate");
        BROWSER.paste("/scenarios", "10");
        submit("Generate");
        assertThat(shown().at("/request/parameters/volatility").asDouble())
                .isCloseTo(0.04 * Math.sqrt(12), within(1e-3));
    }

    /** A put on the index at the horizon. */
    private static String losses(String id) {
        JsonNode set = CLIENT.get(Client.SETS + "/" + id).json();
        return Arrays.stream(CLIENT.get(Client.SETS + "/" + id + "/scenarios.csv?series=equity_us")
                        .numbers())
                .filter(row -> row[1] == set.path("months").asInt())
                .map(row -> (int) row[0] + "," + Math.max(0, 120 - 100 * row[row.length - 1]) + "\n")
                .collect(Collectors.joining("", "scenario,loss\n", ""));
    }

    @Test
    void anAdaptiveCteOutlivesAReloadAndNodesAreValued() throws IOException {
        String outer = CLIENT.waiting()
                .generate(
                        "{'model':'academy-airg','seed':1,'scenarios':1000,'years':2,'series':['rates','equity_us']}");
        BROWSER.go(page(outer, "selection"));
        BROWSER.choose("/method", "adaptive");
        submit("Pick");
        choose("/results", "losses.csv", losses(shown().path("id").asString()));
        // A browser remembers a file as it was when it was first looked at.
        BROWSER.driver().executeScript("return arguments[0].files[0].size", BROWSER.field("/results"));
        Files.writeString(FOLDER.resolve("losses.csv"), "mended", StandardOpenOption.APPEND);
        Files.setLastModifiedTime(
                FOLDER.resolve("losses.csv"), FileTime.from(Instant.now().plusSeconds(60)));
        submit("Estimate the CTE");
        BROWSER.see("The file has changed on the disk");
        choose("/results", "first.csv", losses(shown().path("id").asString()));
        submit("Estimate the CTE");
        String estimate = BROWSER.text(".figures");
        BROWSER.driver().navigate().refresh();
        BROWSER.field("/size");
        assertThat(BROWSER.text(".figures")).isEqualTo(estimate).contains("CTE(90)");
        BROWSER.paste("/size", "33");
        submit("Draw the next batch");
        BROWSER.see("Round 2: run these 33 scenarios");
        BROWSER.driver().navigate().back();
        BROWSER.see("On to round 2, of 33");

        BROWSER.go(page(outer, "nest"));
        BROWSER.paste("/years", "3");
        BROWSER.click("Indices");
        BROWSER.click("Add to indices");
        BROWSER.choose("/parameters/indices/#0/name", "equity_us");
        BROWSER.paste("/parameters/indices/#0/volatility", "20");
        submit("Nest");
        choose("/results", "nested.csv", losses(shown().path("id").asString()));
        submit("Value the nodes");
        submit("Make the set that checks it, and download that");
        choose("/check/results", "check.csv", losses(BROWSER.value("check")));
        submit("Value the nodes");
        BROWSER.see("The proxy's check");
        BROWSER.screenshot("21-node-values");
    }

    @Test
    void anImportIsAskedForItsDeflatorAndSaysWhatItCouldNotTest() throws IOException {
        BROWSER.go("#/import");
        // The mean of Kappa is the price that the spot rate gives.
        choose(
                "file",
                "vendor.csv",
                IntStream.rangeClosed(1, 100)
                        .mapToObj(i -> i + ",0,1,0.04\n" + i + ",12," + (1 / 1.04 + (i % 2 - 0.5) / 100) + ",0.04\n")
                        .collect(Collectors.joining("", "scenario,month,Kappa,spot_1y\n", "")));
        submit("Upload");
        submit("Market");
        assertThat(BROWSER.text("main [role=alert]")).isEmpty();
        BROWSER.choose("/deflator", "Kappa");
        BROWSER.paste("/swaptions", "\t20y\n30y\t60");
        submit("Test");
        assertThat(BROWSER.text(".figures")).contains("Partly tested").doesNotContain("Pass");
    }

    @Test
    void addressesOfTheReleasedConsoleOpen() {
        String set =
                CLIENT.waiting().generate("{'model':'academy-airg','scenarios':100,'series':['rates','equity_us']}");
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
                    BROWSER.go(address);
                    BROWSER.see(text);
                });
    }
}
