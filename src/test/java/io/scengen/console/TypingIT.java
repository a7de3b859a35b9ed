package io.scengen.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import io.scengen.testing.Client;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.openqa.selenium.By;
import tools.jackson.databind.JsonNode;

/** What is typed or pasted is read as it was meant, or is asked about. */
@EnabledIfSystemProperty(named = "browser", matches = "true")
class TypingIT extends ConsoleSession {
    /** The request that the form would send, or null if it is refused. */
    private static @Nullable JsonNode request() {
        BROWSER.driver().executeScript("document.querySelector('form > pre')?.replaceChildren()");
        // A tab may have a second form below.
        BROWSER.driver().findElement(By.xpath("//button[. = 'Copy as curl']")).click();
        BROWSER.settle();
        String command = BROWSER.text("form > pre");
        BROWSER.driver()
                .executeScript(
                        "[...document.querySelectorAll('button')].find(each => each.textContent === 'Copied')?.replaceChildren('Copy as curl')");
        return command.isEmpty() ? null : Json.MAPPER.readTree(command.replaceAll("(?s).*--data-binary '(.*)'", "$1"));
    }

    /** Each case is a field, its text, a pointer and the value there. An empty value stands for a question. */
    private static void check(String address, List<List<String>> cases) {
        BROWSER.go(address);
        for (List<String> each : cases) {
            BROWSER.paste(each.get(0), each.get(1));
            JsonNode request = request();
            assertThat(request == null ? "" : request.at(each.get(2)).toString())
                    .as(each.get(1))
                    .isEqualTo(each.get(3));
            BROWSER.paste(each.get(0), "");
        }
    }

    @Test
    void numbersAreReadInTheUnitOfTheirField() {
        check(
                "#/new?model=new-york-7",
                List.of(
                        List.of("/years", "30 years", "/years", "30"),
                        List.of("/years", "18 months", "/years", ""),
                        List.of("/curve/20y", "4,2", "/curve/20y", "0.042"),
                        List.of("/curve/20y", "420", "/curve/20y", ""),
                        List.of("/curve/20y", "5", "/curve/1y", "0.0348")));
        check(
                "#/new?model=equity-slv",
                List.of(
                        List.of("/scenarios", "10.000", "/scenarios", "10000"),
                        List.of("/scenarios", "1.5", "/scenarios", ""),
                        List.of("/series", "all", "/model", "\"equity-slv\"")));
        check(
                page(CLIENT.waiting().generate("{'model':'new-york-7'}"), "variants"),
                List.of(
                        List.of("/curveShift", "100 bp", "/curveShift", "0.01"),
                                List.of("/curveShift", "1%", "/curveShift", "0.01"),
                        List.of("/curveShift", "-25", "/curveShift", "-0.0025"),
                                List.of("/curveShift", "1y: 100, 20y: 0", "/curveShift", "{\"1y\":0.01,\"20y\":0}")));
    }

    @Test
    void curvesAreReadHoweverTheyArePasted() {
        Stream<String> read = Stream.of(
                "Tenor\tYield\r\n1 Year\t3.48%\r\n20 Year\t4.79%\r\n",
                "1y,20y\n0.0348,0.0479",
                "1;3,48\n20;4,79",
                "3.67 3.59 3.48 3.47 3.55 3.73 3.94 4.18 4.79 4.84",
                "3,67\n3,59\n3,48\n3,47\n3,55\n3,73\n3,94\n4,18\n4,79\n4,84\n",
                "Months\tYield\n12\t3.48\n240\t4.79",
                "Date\t2 Mo\t1 Yr\t20 Yr\n12/31/2025\tN/A\t3.48\t4.79");
        Stream<String> refused = Stream.of(
                "1y\t3.48\n20y\tn/a",
                "1 Yr\t20 Yr\t20 Yr\n3.48\t4.79\t2.1",
                "1y\t0.05\n20y\t0.15",
                "Date\t1 Yr\t20 Yr\n12/31/2025\t3.48\t4.79\n12/30/2025\t3.47\t4.76");
        check(
                "#/new?model=new-york-7",
                Stream.of(
                                read.map(text -> List.of("paste", text, "/curve/20y", "0.0479")),
                                refused.map(text -> List.of("paste", text, "/curve", "")),
                                Stream.of(List.of("paste", "1y\t0.12\n20y\t0.45", "/curve/20y", "0.0045")))
                        .flatMap(each -> each)
                        .toList());
    }

    @Test
    void aCurveWithoutADateAsksForOneAtItsField() {
        BROWSER.go("#/new?model=academy-airg");
        BROWSER.paste("paste", "1y\t3.48\n20y\t4.79");
        submit("Generate");
        assertThat(BROWSER.field("/valuationDate").getDomAttribute("aria-invalid"))
                .isEqualTo("true");
    }

    @Test
    void onlyWhatAppliesIsOffered() {
        BROWSER.go(page(CLIENT.waiting().generate("{'model':'cas-soa','scenarios':100}"), "calibration"));
        assertThat(BROWSER.text("main [role=alert]")).isEmpty();
        BROWSER.go(page(
                CLIENT.waiting().generate("{'model':'academy-airg','scenarios':100,'series':['rates','funds']}"),
                "calibration"));
        assertThat(BROWSER.text("[name=series] option")).contains("equity_us").doesNotContain("fund_corp");
        submit("Download");
        BROWSER.choose("file", "Parquet");
        assertThat(BROWSER.driver().findElements(By.name("units"))).isEmpty();
    }

    @Test
    void headingsAndMarksSettleWhatAPasteMeans() {
        check(
                "#/new?model=new-york-7",
                List.of(
                        List.of("paste", "Tenor\tbp\n1y\t36\n20y\t42", "/curve/20y", "0.0042"),
                        List.of(
                                "paste",
                                "Date,\"1 Yr\",\"20 Yr\"\n03/04/2025,3.48,4.79",
                                "/valuationDate",
                                "\"2025-03-04\""),
                        List.of("paste", "Date\t1y\t20y\n30.09.2024\t3.48\t4.79", "/valuationDate", "\"2024-09-30\""),
                        List.of("paste", "Date\t1y\t20y\n03/04/2025\t3.48\t4.79", "/valuationDate", "")));
        BROWSER.go(page(CLIENT.waiting().generate("{'model':'new-york-7'}"), "derive"));
        BROWSER.choose("kind of /add/#0", "The value of cash flows");
        String field = "/add/#0/cashFlows/amounts";
        String amounts = "/add/0/cashFlows/amounts";
        check(
                BROWSER.driver().getCurrentUrl().replaceAll(".*#", "#"),
                List.of(
                        List.of(field, "1\t12.500\n2\t1.013.000", amounts, "{\"1y\":12500,\"2y\":1013000}"),
                        List.of(field, "1\t£950,000\n2\t£1,250,000", amounts, "{\"1y\":950000,\"2y\":1250000}"),
                        List.of(field, "1\t1.250\n2\t980", amounts, ""),
                        List.of(field, "Quarter\tAmount\n4\t10\n8\t20", amounts, "{\"1y\":10,\"2y\":20}"),
                        List.of(field, "Year\tAmount\n2026\t10\n2027\t20", amounts, "")));
        String view = "/parameters/views/indices/b/volatility";
        BROWSER.go("#/new?model=economy&preset=real-world");
        BROWSER.paste("currency", "GBP");
        check(
                "#/new?model=economy&preset=real-world",
                List.of(
                        List.of("views", "\ta\tb\nReturn\t7\t5\nVolatility\t17\t12", view, "0.12"),
                        List.of("views", "Name\tReturn\tYield\nb\t7\t3", view, ""),
                        List.of("correlations", "a\t1\t0.9\nb\t\t1", "/parameters/correlation", "[[1,0.9],[0.9,1]]"),
                        List.of("/years", "5", "/parameters/correlation", "")));
    }

    @Test
    void aVariantKeepsTheYieldsThatItShowsAndItsNameSaysWhatChanged() {
        String base = CLIENT.waiting()
                .generate("{'model':'market-consistent','scenarios':10,'years':1,'curve':{'1y':0.02,'20y':0.05}}");
        check(
                page(base, "variants"),
                List.of(
                        List.of("/curve/1y", "3", "/curve/20y", "0.05"),
                        List.of("/curveShift", "0.01", "/curveShift", ""),
                        List.of("/curveShift", "1y: 12,5; 20y: 0", "/curveShift/1y", "0.00125")));
        BROWSER.click("Other parameters");
        BROWSER.click("Indices");
        BROWSER.click("Change indices");
        BROWSER.paste("/parameters/indices/#0/volatility", "25");
        submit("Make the variant");
        assertThat(shown().path("name").asString())
                .endsWith(base.substring(Client.SETS.length() + 1).substring(0, 6) + ", indices 1, volatility 0.25");
    }

    @Test
    void aModelsParametersWaitForItAndGoToNoOther() {
        BROWSER.go("#/new?model=economy");
        BROWSER.paste("/parameters/correlation", "1\n0.5 1");
        BROWSER.choose("/model", "market-consistent");
        assertThat(BROWSER.value("/parameters/correlation")).isEmpty();
        BROWSER.choose("/model", "economy");
        assertThat(BROWSER.value("/parameters/correlation")).isEqualTo("1\n0.5 1");
    }
}
