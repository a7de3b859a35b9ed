package io.scengen.consistency;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.scengen.curve.ZeroCurve;
import io.scengen.format.json.Binder;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.Market;
import io.scengen.numeric.StandardNormal;
import io.scengen.projection.EuropeanCalls;
import io.scengen.report.Accuracy;
import io.scengen.request.FitRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.ScenarioSet;
import io.scengen.statistics.Distribution;
import io.scengen.testing.Client;
import io.scengen.testing.EuroMarket;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class MarketTestsTest {
    private static final String REQUEST = "{'model':'market-consistent','discountCurve':" + EuroMarket.CURVE_2016
            + ",'seed':%d,'scenarios':%d,'step':'year','series':['equity','property','deflator','factor_1','factor_2','spot_1y','spot_10y'],"
            + "'parameters':{'factors':[{'meanReversion':0.45,'volatility':0.018},{'meanReversion':0.03,'volatility':0.0105}],'indices':[{'name':'equity','impliedVolatilities':{'1y':0.18,'10y':0.2}},{'name':'property','volatility':0.1}],"
            + "'correlation':[[1,-0.95,-0.1,0],[-0.95,1,0.2,0.1],[-0.1,0.2,1,0.5],[0,0.1,0.5,1]]}%s}";
    private static final ZeroCurve CURVE =
            EuroMarket.curve(EuroMarket.CURVE_2016).prices();
    private static final Market MODEL = Market.of(
            Binder.bind(Sets.resolve(Sets.json(REQUEST, 1, 1, "")).request().parameters(), ConsistentParameters.class),
            CURVE,
            360,
            0);

    private static Consistency test(ScenarioSet set) {
        return MarketTests.run(set, MODEL, null, null, ConsistencyOptions.NONE, new Findings());
    }

    private static Stream<Consistency.Line> failed(Consistency consistency) {
        return consistency.tests().stream().filter(line -> !line.passed());
    }

    @Test
    void ofAHundredCorrectSetsNinetyPass() {
        assertThat(IntStream.range(0, Trials.of(100))
                        .parallel()
                        .filter(seed -> test(Sets.generate(
                                        REQUEST,
                                        seed,
                                        2048,
                                        List.of("", ",'antithetic':true", ",'sampling':'sobol'")
                                                .get(seed % 3)))
                                .passed())
                        .count())
                .isGreaterThanOrEqualTo(Trials.of(90));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",'antithetic':true", ",'sampling':'sobol'"})
    void pricesLieWithinFourErrorsAndADriftOrAWrongVolatilityFails(String sampling) {
        MemorySet set = Sets.generate(REQUEST, 500, 10_000, sampling);
        Consistency correct = test(set);
        assertThat(correct.tests().stream().map(Consistency.Line::test).distinct())
                .containsExactlyInAnyOrder(
                        Consistency.Test.DEFLATOR,
                        Consistency.Test.BOND,
                        Consistency.Test.INDEX,
                        Consistency.Test.SWAPTION,
                        Consistency.Test.INDEX_OPTION,
                        Consistency.Test.RATE_CORRELATION,
                        Consistency.Test.INDEX_CORRELATION);
        assertThat(correct.tests())
                .allSatisfy(
                        line -> assertThat(line.estimate()).isCloseTo(line.target(), within(4 * line.standardError())));

        double[] deflators = set.paths("deflator");
        Arrays.setAll(deflators, i -> deflators[i] * Math.exp(0.002 * (i % 31)));
        assertThat(failed(test(set)))
                .anyMatch(line -> line.test() == Consistency.Test.DEFLATOR && Math.abs(line.spotGap() + 0.002) < 3e-4);
        assertThat(failed(test(Sets.generate(
                        REQUEST.replace("0.018", "0.0198").replace("0.0105", "0.01155"), 500, 10_000, sampling))))
                .anyMatch(line -> line.test() == Consistency.Test.SWAPTION);
        assertThat(failed(test(Sets.generate(
                        REQUEST.replace("'volatility':0.1}", "'volatility':0.09}"), 500, 10_000, sampling))))
                .anyMatch(line -> line.test() == Consistency.Test.INDEX_OPTION);
    }

    /** The logarithm of a deviation over n seeds has the standard error 1 / sqrt(2 n). */
    @Test
    void sobolHalvesTheSwaptionsErrorAndItsReplicatesMeasureIt() {
        int seeds = 40;
        double[] errors = Stream.of("", ",'sampling':'sobol'")
                .mapToDouble(sampling -> {
                    List<Consistency.Line> lines = IntStream.range(0, seeds)
                            .parallel()
                            .mapToObj(seed ->
                                    test(Sets.generate(REQUEST, seed, 1024, sampling + ",'years':10")).tests().stream()
                                            .filter(line -> line.test() == Consistency.Test.SWAPTION
                                                    && line.month() == 120
                                                    && line.tenor().months() == 120)
                                            .findFirst()
                                            .orElseThrow())
                            .toList();
                    double actual = Math.sqrt(lines.stream()
                            .mapToDouble(line -> Math.pow(line.estimate() - line.target(), 2))
                            .average()
                            .orElseThrow());
                    assertThat(Math.log(lines.stream()
                                            .mapToDouble(Consistency.Line::standardError)
                                            .average()
                                            .orElseThrow()
                                    / actual))
                            .isCloseTo(0, within(4 / Math.sqrt(2.0 * seeds)));
                    return actual;
                })
                .toArray();
        assertThat(errors[1]).isLessThan(errors[0] / 2);
    }

    @Test
    @OverHttp
    void anImportIsTestedByItsOwnYieldsAndTheQuotesThatArePosted() {
        Client client = LocalService.CLIENT.waiting();
        String set = client.generate(
                "{'model':'market-consistent','discountCurve':%s,'seed':4,'scenarios':6000,'years':10,'step':'year','parameters':{'tenors':[1,2,3,4,5,6,7,8,9,10]},'series':['deflator','equity',%s]}",
                EuroMarket.CURVE_2016,
                IntStream.rangeClosed(1, 10)
                        .mapToObj(year -> "'spot_" + year + "y'")
                        .collect(Collectors.joining(",")));
        String csv = client.get(set + "/scenarios.csv?decimals=full").text();
        String imported =
                client.post(Client.SETS + "/imports", csv.getBytes(UTF_8)).succeeded();
        JsonNode plain = client.get(imported + "/market-consistency").ok().json();
        assertThat(plain.path("passed").asBoolean()).as(plain.toString()).isTrue();
        assertThat(plain.path("skipped").toString()).contains("Prices beyond 10y", "Swaptions");

        JsonNode own = client.get(set + "/market-consistency")
                .ok()
                .json()
                .path("tests")
                .valueStream()
                .filter(line -> line.path("test").asString().equals("swaption")
                        && line.path("month").asInt() == 60
                        && line.path("tenor").asString().equals("10y"))
                .findFirst()
                .orElseThrow();
        String renamed = client.post(
                        Client.SETS + "/imports", csv.replace("deflator", "Z").getBytes(UTF_8))
                .succeeded();
        String quotes = "{'discountCurve':" + EuroMarket.CURVE_2016
                + ",'deflator':'Z','basis':'annual-spot','swaptions':[{'expiry':'5y','tenor':'10y','volatility':%s}]%s}";
        JsonNode quoted = client.post(renamed + "/market-consistency", quotes, own.path("target"), "")
                .ok()
                .json();
        assertThat(quoted.path("passed").asBoolean()).isTrue();
        assertThat(quoted.path("tests")
                        .valueStream()
                        .filter(line -> line.path("test").asString().equals("swaption")))
                .singleElement()
                .satisfies(line -> assertThat(line.path("estimate").asDouble())
                        .isCloseTo(own.path("estimate").asDouble(), within(1e-12)));
        double high = 1.15 * own.path("target").asDouble();
        assertThat(client.post(renamed + "/market-consistency", quotes, high, "")
                        .json()
                        .path("passed")
                        .asBoolean())
                .isFalse();
        assertThat(client.post(renamed + "/market-consistency", quotes, high, ",'fitTolerance':0.15")
                        .json()
                        .path("passed")
                        .asBoolean())
                .isTrue();
        assertThat(client.post(renamed + "/market-consistency", "{'indices':[{'name':'equity'}]}")
                        .ok()
                        .text())
                .contains("one-step bond is rolled");
    }

    @Test
    @OverHttp
    void fromEiopasWorkbooksToAValidatedSetAndItsVariants() throws IOException {
        Client client = LocalService.CLIENT.waiting();
        Map<String, byte[]> files = new HashMap<>();
        for (String name : List.of("Term_Structures", "Qb_SW")) {
            files.put(name + ".xlsx", Files.readAllBytes(Reference.file("eiopa/EIOPA_RFR_20251231_" + name + ".xlsx")));
        }
        String dataset = client.upload("/v1/datasets", files)
                .expect(201)
                .json()
                .path("id")
                .asString();
        String set = client.generate(
                "{'model':'market-consistent','seed':2,'scenarios':1024,'years':10,'sampling':'sobol','discountCurve':{'kind':'eiopa','dataset':'%s','country':'euro'}}",
                dataset);
        client.delete("/v1/datasets/" + dataset).expect(204);
        JsonNode request = client.get(set).json().path("request");
        assertThat(request.path("valuationDate").asString()).isEqualTo("2025-12-31");
        assertThat(request.at("/discountCurve/extrapolation/alpha").asDouble()).isEqualTo(0.073632);
        assertThat(client.get(client.post(Client.SETS, request).succeeded() + "/fingerprint")
                        .text())
                .isEqualTo(client.get(set + "/fingerprint").text());
        assertThat(client.get(set + "/report.html").ok().text())
                .contains("Market consistency", "Martingale test of the deflator");
        assertThat(client.get(set + "/market-consistency.svg?series=spot_10y")
                        .ok()
                        .text())
                .contains("95% band");

        JsonNode up = client.get(client.post(
                                set + "/variants",
                                "{'curveShift':0.01,'volatilityShift':{'rates':0.001,'indices':0.05}}")
                        .succeeded())
                .json()
                .path("request");
        assertThat(up.at("/discountCurve/rates/1y").asDouble()).isCloseTo(0.03076, within(1e-9));
        assertThat(up.at("/discountCurve/extrapolation/alpha").asDouble()).isNotEqualTo(0.073632);
        assertThat(up.path("parameters").findValues("volatility"))
                .extracting(JsonNode::asDouble)
                .containsExactly(0.008, 0.25);

        String again = client.post(
                        Client.SETS + "/imports",
                        client.get(set + "/scenarios.parquet").bytes())
                .succeeded();
        String calls = "{'product':'european-calls','parameters':{'discount':'deflator'}}";
        assertThat(client.post(again + "/projections", calls).ok().json().path("result"))
                .isEqualTo(client.post(set + "/projections", calls).json().path("result"));
        assertThat(client.get(client.post(set + "/selections", "{'method':'tail','size':20}")
                                        .succeeded() + "/market-consistency")
                        .ok()
                        .json()
                        .path("passed")
                        .isNull())
                .isTrue();
    }

    @Test
    void productsDiscountWithTheDeflator() {
        EuropeanCalls.Price call = (EuropeanCalls.Price) Accuracy.run(
                        Accuracy.product(
                                "{'product':'european-calls','parameters':{'discount':'deflator','calls':[{'strike':%s,'months':120}]}}",
                                1 / CURVE.price(10)),
                        Sets.generate(REQUEST, 9, 8000, ""))
                .details();
        assertThat(call.price())
                .isCloseTo(
                        2 * StandardNormal.cumulative(0.2 * Math.sqrt(10) / 2) - 1, within(4 * call.standardError()));

        // On a flat curve without volatility, the deflator is that of a fixed rate.
        MemorySet flat = Sets.generate(
                "{'model':'market-consistent','seed':1,'scenarios':200,'series':['deflator','equity'],'discountCurve':{'kind':'zero','rates':{'1y':0.03}},'parameters':{'factors':[{'meanReversion':0,'volatility':0}]}}");
        for (String metric : List.of("claims", "deficiency")) {
            ToDoubleFunction<String> mean = discounting -> Distribution.of(Accuracy.run(
                                    Accuracy.product(
                                            "{'product':'variable-annuity','parameters':{'guarantee':'gmdb-rollup','metric':'%s',%s}}",
                                            metric, discounting),
                                    flat)
                            .losses())
                    .mean();
            assertThat(mean.applyAsDouble("'discount':'deflator'"))
                    .isPositive()
                    .isCloseTo(mean.applyAsDouble("'assumptions':{'discountRate':0.03}"), withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        scenario-sets | 'model':'academy-airg','sampling':'sobol'                           | /sampling
        scenario-sets | 'model':'cas-soa','discountCurve':{'kind':'zero','rates':{'1y':0}}  | /discountCurve
        scenario-sets | 'model':'market-consistent','sampling':'sobol','antithetic':true    | /antithetic
        scenario-sets | 'model':'market-consistent','replicates':4                          | /replicates
        scenario-sets | 'model':'market-consistent','parameters':{'indices':[{'name':'x','impliedVolatilities':{'1y':18}}]} | /parameters/indices/0/impliedVolatilities/1y
        scenario-sets | 'model':'market-consistent','parameters':{'indices':[{'name':'x','impliedVolatilities':{'1y':0.4,'2y':0.2}}]} | /parameters/indices/0/impliedVolatilities/2y
        scenario-sets | 'model':'market-consistent','parameters':{'indices':[{'name':'Deflator','volatility':0.1}]} | /parameters/indices/0/name
        market-fits   | 'curve':{'1y':0.03},'swaptions':[{'expiry':'1y','tenor':'5y','volatility':0.006},{'expiry':'2y','tenor':'5y','volatility':0.28}] | /swaptions/1/volatility
        """)
    void aFaultIsRefusedAtItsPlace(String route, String fields, String pointer) {
        ObjectNode request = Sets.json("{%s}", fields);
        assertThat(Sets.problems(() -> {
                    if (route.equals("market-fits")) {
                        Binder.bind(request, FitRequest.class).fit(id -> null);
                    } else {
                        Sets.resolve(request);
                    }
                }))
                .extracting(InputProblem::pointer)
                .containsExactly(pointer);
    }

    @Test
    void theOddOneOutOfAnAntitheticSetCountsInItsError() {
        assertThat(IntStream.range(0, 6)
                        .filter(seed -> test(Sets.generate(REQUEST, seed, 1001, ",'antithetic':true,'years':5"))
                                .passed())
                        .count())
                .isGreaterThanOrEqualTo(5);
    }
}
