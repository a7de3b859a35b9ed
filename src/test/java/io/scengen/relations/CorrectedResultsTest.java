package io.scengen.relations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.scengen.history.History;
import io.scengen.history.MeanReversionFormula;
import io.scengen.history.MeanReversionPoint;
import io.scengen.scenario.Findings;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Words;
import io.scengen.statistics.Distribution;
import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Results that were once wrong or given without a word, each with its right value. */
class CorrectedResultsTest {
    private final Client client = LocalService.shared().client().waiting();

    private String dataset(String... names) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : names) {
            files.put(name, Files.readAllBytes(Reference.file(name)));
        }
        return client.upload("/v1/datasets", files)
                .expect(201)
                .json()
                .path("id")
                .asString();
    }

    private String monthEnds() throws IOException {
        return dataset("history/treasury-month-end.csv");
    }

    private String fred() throws IOException {
        return dataset(Stream.of("1", "10", "20", "30")
                .map(years -> "downloads/fred/DGS" + years + ".csv")
                .toArray(String[]::new));
    }

    private String warnings(String request, Object... arguments) {
        return client.get(client.generate(request, arguments))
                .json()
                .path("warnings")
                .toString();
    }

    @Test
    void withoutShocksStocksEarnTheStartCurve() {
        String still = "'speed':0,'volatility':0";
        MemorySet set = Sets.generate(
                "{'model':'cas-soa','scenarios':1,'years':2,'curve':{'1y':0.16},'parameters':{'inflation':{%s},'realShort':{%<s},'realLong':{%<s},'largeStocks':{'mean1':0,'volatility1':0,'switch1':0}}}",
                still);
        // Each month's simple return is the continuous forward rate, 2 ln(1.08), over twelve.
        assertThat(Sets.at(set, "equity_us", 24)[0]).isCloseTo(Math.pow(1 + Math.log(1.08) / 6, 24), within(1e-12));
    }

    @Test
    void anImportOfSpotRatesGivesThePicksOfItsParYieldsOrSaysWhyNot() {
        String request = "{'model':'academy-airg','scenarios':300,'years':10,'parameters':{'yields':'%s'}}";
        String spot = client.generate(request, "spot");
        UnaryOperator<String> select = set -> client.post(set + "/selections", "{'method':'significance','size':20}")
                .succeeded();
        UnaryOperator<String> imported = query -> client.post(
                        Client.SETS + "/imports",
                        client.get(spot + "/scenarios.parquet" + query).bytes())
                .succeeded();
        assertThat(client.get(select.apply(imported.apply("")) + "/picks.csv").text())
                .isEqualTo(client.get(select.apply(client.generate(request, "par")) + "/picks.csv")
                        .text());
        assertThat(client.get(select.apply(imported.apply("?series=rate_20y"))).text())
                .contains("only spot rates for rate_20y");
    }

    @Test
    void theWorkbooksFilesOfContinuousRatesHoldParYields() throws IOException {
        String request =
                "{'model':'cas-soa','scenarios':3,'years':2,'seed':1,'series':['rate_10y'],'parameters':{'yields':'%s'}}";
        String spot = client.generate(request, "spot");
        assertThat(Archives.unzip(client.get(spot + "/airg.zip").ok().bytes()).get("UST_10y.csv"))
                .isEqualTo(Archives.unzip(client.get(client.generate(request, "par") + "/airg.zip")
                                .bytes())
                        .get("UST_10y.csv"));
        String imported = client.post(
                        Client.SETS + "/imports",
                        client.get(spot + "/scenarios.parquet").bytes())
                .succeeded();
        assertThat(client.get(imported + "/airg.zip").expect(422).text())
                .contains("continuous spot rates", "scenarios.csv");
    }

    @Test
    void anEstimateTakesItsPointFromTheWindowAndIsChecked() throws IOException {
        String request = "{'model':'academy-2008','dataset':'" + fred() + "','from':'1993-10-01'%s}";
        JsonNode own = client.post("/v1/estimations", request, "").ok().json();
        assertThat(own.at("/parameters/tau2").asDouble()).isPositive();
        assertThat(own.path("check").findValuesAsString("farApart"))
                .isNotEmpty()
                .containsOnly("false");
        assertThat(client.post("/v1/estimations", request, ",\"meanReversionPoint\":0.055")
                        .ok()
                        .text())
                .contains("far from history in its share of months inverted");
    }

    @Test
    void theTwoMeanReversionPointsOfOneDatasetNameEachOther() throws IOException {
        String fred = fred();
        assertThat(client.get("/v1/datasets/" + fred + "/mean-reversion-point?date=2024-12-31")
                        .text())
                .contains("\"value\":0.035,", "takes 3.75%");
        assertThat(warnings("{'model':'academy-airg','scenarios':1,'history':'%s','valuationDate':'2024-12-31'}", fred))
                .contains("3.75% (3.62503% unrounded)", "gives 3.5%", "within 1 bp");
    }

    @ParameterizedTest
    @EnumSource(MeanReversionFormula.class)
    void theTableOfPointsIsWhatTheFormulaGives(MeanReversionFormula formula) {
        History history = Reference.history("history/treasury-month-end.csv");
        for (int year = 2008; year <= MeanReversionFormula.LAST_TABLE_YEAR; year++) {
            Findings findings = new Findings();
            MeanReversionPoint point = MeanReversionPoint.from(history, year, formula, "");
            assertThat(MeanReversionPoint.find(year, null, formula, "", findings))
                    .hasValue(point.value());
            assertThat(findings.warnings().get(0)).contains(Words.percent(point.unrounded()));
        }
    }

    /** From the 2008 report's list. */
    @ParameterizedTest
    @CsvSource({
        "1999-01-31,0.065",
        "2000-01-31,0.065",
        "2000-02-29,0.0625",
        "2002-09-30,0.06",
        "2005-05-31,0.0575",
        "2005-06-30,0.055"
    })
    void thePointReachesBackTo1999(String date, double point) {
        assertThat(Sets.resolve(Sets.json(
                                "{'model':'academy-2008','valuationDate':'%s','curve':{'1y':0.05,'20y':0.06}}", date))
                        .request()
                        .parameters()
                        .path("meanReversionPoint")
                        .asDouble())
                .isEqualTo(point);
    }

    @Test
    void theReportsOwnScenariosAreCalibratedByDefinition() throws IOException {
        String set = client.generate(
                "{'model':'academy-2008','history':'%s','valuationDate':'2022-12-31','seed':2008,'series':['rate_1y','rate_20y']}",
                monthEnds());
        assertThat(client.get(set + "/calibration").json().path("tests"))
                .hasSize(18)
                .allSatisfy(test -> assertThat(test.path("value").asDouble())
                        .isCloseTo(test.path("benchmark").asDouble(), within(1e-12)));
        String few = client.post(set + "/selections", "{'method':'significance','size':5}")
                .succeeded();
        assertThat(client.get(few + "/calibration")
                        .json()
                        .at("/benchmark/source")
                        .asString())
                .contains("academy-2008");
    }

    @Test
    void yearlyReturnsAreCompoundedToTheMeasuresHorizon() {
        String history = client.post(
                        "/v1/datasets",
                        IntStream.range(0, 20)
                                .mapToObj(year -> 2000 + year + "," + (year % 2 == 0 ? 0.5 : -0.25))
                                .collect(Collectors.joining("\n", "year,r\n", "\n"))
                                .getBytes(UTF_8))
                .json()
                .path("id")
                .asString();
        String set = client.generate("{'model':'equity-lognormal','scenarios':50,'years':10,'seed':1}");
        assertThat(client.get(set + "/fit?measure=annualized-return&month=120&values=returns&dataset=" + history)
                        .ok()
                        .json()
                        .path("observations")
                        .asInt())
                .isEqualTo(2);
        assertThat(client.get("/v1/datasets/" + history
                                + "/statistics?measure=annualized-return&period=120&values=returns")
                        .ok()
                        .json()
                        .at("/rows/0/mean")
                        .asDouble())
                .isCloseTo(Math.sqrt(1.5 * 0.75) - 1, within(1e-12));
    }

    @Test
    void whatIsTrueToTheSourceButAbsurdDrawsAWarning() throws IOException {
        String dated = "{'model':'%s','history':'" + monthEnds()
                + "','valuationDate':'%s','scenarios':200,'years':1,'step':'year'%s}";
        assertThat(warnings(dated, "academy-2008", "2020-12-31", ",\"seed\":1,\"series\":[\"rate_10y\",\"fund_corp\"]"))
                .contains("jump in the first month", "rate_10y by 7", "fund_corp by -");
        assertThat(warnings(dated, "academy-c3p1", "2023-06-30", ",\"seed\":1")).contains("rate_10y by 8");
        assertThat(warnings(dated, "academy-airg", "2020-07-31", "")).contains("snaps", "the first 200");
        assertThat(warnings(dated, "academy-airg", "2025-12-31", ",\"seed\":1")).isEqualTo("[]");
        assertThat(warnings("{'model':'cas-soa','preset':'us-2010','scenarios':900,'seed':1}"))
                .contains("'dividend_yield' leaves its natural range", "beyond anything in history");
    }

    @Test
    void anImportIsLookedOverToo() {
        String text = IntStream.range(0, 120)
                .mapToObj(row -> row / 3 + 1 + "," + row % 3 + "," + (row % 3 == 0 ? 0.02 : 0.04) + ","
                        + (row == 5 ? -0.01 : 0.05))
                .collect(Collectors.joining("\n", "scenario,month,rate_10y,unemployment\n", "\n"));
        assertThat(client.post(Client.SETS + "/imports", text.getBytes(UTF_8)).text())
                .contains("rate_10y by 200 bp", "natural range in 2.5% of the scenarios");
    }

    @Test
    void impliedVolatilitiesAreMetAtTheirExpiries() {
        String request =
                "{'model':'market-gbm','scenarios':%d,'seed':1,'parameters':{'assets':[{'name':'oil','spot':1,'volatilities':[0.6,null,null,null,null,null,null,null,null,null,null,%s]}]%s}}";
        String implied = ",\"volatilityQuotes\":\"implied\"";
        double[] logs = Arrays.stream(Sets.at(Sets.generate(request, 20_000, 0.3, implied), "oil", 12))
                .map(Math::log)
                .toArray();
        assertThat(Distribution.of(logs).stdDev()).isCloseTo(0.3, within(4 * 0.3 / Math.sqrt(2 * 20_000)));
        assertThat(warnings(request, 10, 0.3, "")).contains("sees 46%");
        assertThat(client.post(Client.SETS, request, 10, 0.1, implied)
                        .expect(422)
                        .text())
                .contains("negative variance");
    }

    @ParameterizedTest
    @ValueSource(strings = {"academy-airg", "academy-2008", "academy-c3p1"})
    void rateAndEquityShocksCanBeCorrelatedAndTheRatesStay(String model) {
        String request =
                "{'model':'%s','scenarios':20000,'months':1,'seed':1,'series':['rate_20y','equity_us'],'parameters':{%s'funds':{'rateCorrelation':%s,'equityUs':{'sigmaV':0}}}}";
        String steady = model.endsWith("c3p1") ? "" : "\"sigma3\":0,";
        MemorySet set = Sets.generate(request, model, steady, -0.4);
        Function<String, double[]> logs =
                series -> Arrays.stream(Sets.at(set, series, 1)).map(Math::log).toArray();
        assertThat(new PearsonsCorrelation().correlation(logs.apply("rate_20y"), logs.apply("equity_us")))
                .isCloseTo(-0.4, within(4 * (1 - 0.16) / Math.sqrt(20_000)));
        assertThat(set.paths("rate_20y"))
                .isEqualTo(Sets.generate(request, model, steady, 0).paths("rate_20y"));
        assertThatThrownBy(() -> Sets.generate(request, model, steady, 0.95)).hasMessageContaining("rateCorrelation");
    }
}
