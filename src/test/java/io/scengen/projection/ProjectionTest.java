package io.scengen.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.scengen.report.Accuracy;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ProjectionTest {
    private static final Client CLIENT = LocalService.shared().client();
    private static final String NO_CHARGES =
            "'riskCharge':0,'advisoryFee':0,'guaranteeFee':0,'discountRate':0,'lapseRates':[],'mortalityAt65':0.1,'mortalityGrowth':1,'waitingYears':2";

    private static double loss(Series series, double[] path, String request, Object... arguments) {
        return Accuracy.run(Accuracy.product(request, arguments), Sets.of(series, Step.YEAR, null, path))
                .losses()[0];
    }

    /**
     * The account goes 100, 150, 60; a tenth die each year. Bases: return of premium 100, roll-up 105 and 110.25, ratchet
     * 150. Year 1 costs only the enhanced benefit, .1 x .4 x 50. In year 2, .09 die and .15 x .81 take 80% of their base.
     */
    @ParameterizedTest
    @CsvSource({
        "gmdb-rop, 3.6",
        "gmdb-rollup, 4.5225",
        "gmdb-ratchet, 8.1",
        "gmdb-max, 8.1",
        "gmdb-edb, 5.6",
        "gmib-rollup, 7.9488",
        "gmib-max, 10.89"
    })
    void aWorkedPathForEachGuarantee(String guarantee, double claims) {
        assertThat(loss(
                        Series.index("x"),
                        new double[] {1, 1.5, 0.6},
                        "{'product':'variable-annuity','parameters':{'guarantee':'%s','premium':100,'years':2,'assumptions':{%s}}}",
                        guarantee,
                        NO_CHARGES))
                .isCloseTo(claims, within(1e-12));
    }

    /** The account doubles and then falls to half its start; .1 and then .09 die. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'guarantee':'gmdb-ratchet','issueAge':80                      | 4.5
            'guarantee':'gmdb-rollup','issueAge':79                       | 4.95
            'guarantee':'gmdb-rollup','issueAge':40,'duration':30         | 23
            'guarantee':'gmdb-rop','accountValue':40,'guaranteeBase':90   | 7.3
            """)
    void basesFreezeAreCappedAndStartFromThePolicyInForce(String policy, double claims) {
        assertThat(loss(
                        Series.index("x"),
                        new double[] {1, 2, 0.5},
                        "{'product':'variable-annuity','parameters':{%s,'premium':100,'years':2,'assumptions':{%s}}}",
                        policy,
                        NO_CHARGES))
                .isCloseTo(claims, within(1e-12));
    }

    @Test
    void theFirstYearWithTheSlidesAssumptions() {
        String request = "{'product':'variable-annuity','parameters':{'metric':'%s','years':1}}";
        double claims = 0.017 * (50_000 - 25_000 * (1 - 0.0255));
        assertThat(loss(Series.index("x"), new double[] {1, 0.5}, request, "claims"))
                .isCloseTo(claims / 1.0577, within(1e-9));
        // The surrender charge of 3,500 is collected from the 2% who lapse, and falls to 3,000 for those who stay.
        double profit = 25_000 * 0.0175 - 85 - claims + 0.983 * (0.02 * 3500 + 0.98 * 3000) - 3500;
        assertThat(loss(Series.index("x"), new double[] {1, 0.5}, request, "deficiency"))
                .isCloseTo(-0.65 * profit / (1 + 0.65 * 0.0577), within(1e-9));
    }

    @Test
    void aWorkedRateGuarantee() {
        assertThat(loss(Series.rate("rate_1y"), new double[] {0.01, 0.05, 0.02, 0}, "{'product':'rate-guarantee'}"))
                .isCloseTo(2000 / 1.01 + 810 / (1.01 * 1.05 * 1.02), within(1e-9));
    }

    @Test
    void theCteSplitsTheScenarioOnTheBorderAndHasItsStandardError() {
        String set = CLIENT.generate("{'model':'equity-slv','scenarios':5,'months':1}");
        JsonNode result = CLIENT.post(
                        set + "/projections",
                        "{'product':'supplied','cteLevels':[0,75,100],'parameters':{'values':{'1':0,'2':1,'3':2,'4':3,'5':4}}}")
                .ok()
                .json();
        assertThat(result.at("/result/cte")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {2, 3.8, 4}, within(1e-14));
        // For an exponential loss the tail has variance 1 and lies 1 above the VaR: the error is sqrt((1 + a) / (n (1 -
        // a))).
        double[] losses = new SplittableRandom(1)
                .doubles(400_000)
                .map(uniform -> -Math.log(uniform))
                .toArray();
        assertThat(Result.of(losses, Roster.consecutive(losses.length, Roster.Design.INDEPENDENT), List.of(90.0))
                        .standardErrors()
                        .cte()
                        .get("90"))
                .isCloseTo(Math.sqrt(1.9 / 40_000), withinPercentage(3));
        assertThat(Result.of(losses, Roster.consecutive(losses.length, Roster.Design.CHOSEN), List.of(90.0))
                        .standardErrors()
                        .cte()
                        .get("90"))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void callsAreWithinSamplingErrorOfBlackScholes(boolean antithetic) {
        // Hull, Options, Futures and Other Derivatives: spot 42, strike 40, 10%, 20% and half a year give 4.76.
        assertThat(42 * EuropeanCalls.blackScholes(40.0 / 42, 0.5, 0.1, 0.2)).isCloseTo(4.76, within(0.005));
        String set = CLIENT.generate(
                "{'model':'equity-lognormal','scenarios':100000,'years':5,'step':'year','seed':1,'antithetic':%s}",
                antithetic);
        JsonNode price = CLIENT.post(
                        set + "/projections",
                        "{'product':'european-calls','parameters':{'calls':[{'strike':1,'months':12,'quantity':2},{'strike':1.3,'months':60}]}}")
                .ok()
                .json()
                .path("details");
        assertThat(price.path("price").asDouble())
                .isCloseTo(
                        price.path("blackScholes").asDouble(),
                        within(4 * price.path("standardError").asDouble()));
    }

    @Test
    void aShortPoundNeeds28PercentAndAHedgeNothing() {
        String set = CLIENT.generate("{'model':'market-gbm','scenarios':200000,'seed':1}");
        String request =
                "{'product':'market-exposure','parameters':{'month':6,'positions':[{'series':'gbp_usd','amount':-1}%s]}}";
        JsonNode capital =
                CLIENT.post(set + "/projections", request, "").ok().json().path("details");
        // McNichols and Rizzo: 1.8607 / 1.4558 - 1. The percentile's standard error is .006 for their 10,000 scenarios.
        assertThat(capital.at("/positions/0/share").asDouble()).isCloseTo(0.278, within(0.024));
        assertThat(capital.path("covariance").asDouble())
                .isCloseTo(capital.path("simulated").asDouble(), within(1e-15));
        JsonNode hedged = CLIENT.post(set + "/projections", request, ",{'series':'gbp_usd','amount':1}")
                .json()
                .path("details");
        double first = hedged.at("/positions/0/capital").asDouble();
        double second = hedged.at("/positions/1/capital").asDouble();
        // The expected losses cancel, and the unexpected ones have a correlation of -1.
        double expectedLoss = CLIENT.post(set + "/projections", request, "")
                .json()
                .at("/result/mean")
                .asDouble();
        assertThat(Stream.of("simulated", "summed", "covariance")
                        .mapToDouble(name -> hedged.path(name).asDouble())
                        .toArray())
                .containsExactly(
                        new double[] {0, first + second, (first - expectedLoss) - (second + expectedLoss)},
                        within(1e-12));
    }

    @Test
    void theYearsDescribeTheBalanceAndWhatIsLackingIsNamed() {
        String set = CLIENT.generate(
                        "{'model':'equity-lognormal','scenarios':3,'years':2,'parameters':{'drift':0,'volatility':0}}")
                + "/projections";
        JsonNode years = CLIENT.post(
                        set,
                        "{'product':'loss-reserve','parameters':{'assets':3,'payments':[1,4],'allocation':{'equity':1}}}")
                .ok()
                .json()
                .path("years");
        assertThat(Stream.of("/0/mean", "/0/negativeShare", "/1/tailMean", "/1/negativeShare")
                        .map(figure -> years.at(figure).asDouble()))
                .containsExactly(2.0, 0.0, -2.0, 1.0);
        assertThat(CLIENT.post(set, "{'product':'variable-annuity'}")
                        .expect(422)
                        .text())
                .contains("30 year(s), and the set has 24 months");
        assertThat(CLIENT.post(set, "{'product':'term-life','parameters':{'mortality':[0.1]}}")
                        .expect(422)
                        .text())
                .contains("rate_3m", "equity_us", "equity_small");
        assertThat(CLIENT.post(set, "{'product':'rate-guarantee'}").expect(422).text())
                .contains("rate_1y");
        assertThat(CLIENT.get("/v1/products").json().path("items")).hasSize(ProductName.values().length);
    }

    @Test
    void aPolicyInForceGivenOnlyByItsBaseStillRollsUp() {
        assertThat(loss(
                        Series.index("x"),
                        new double[] {1, 1},
                        "{'product':'variable-annuity','parameters':{'guarantee':'gmdb-rollup','duration':3.5,"
                                + "'accountValue':900000,'guaranteeBase':1000000,'years':1,'assumptions':{%s}}}",
                        NO_CHARGES))
                .isCloseTo(0.1 * (1_050_000 - 900_000), within(1e-8));
    }

    @Test
    void eachTableIsServedAsCsvAndALevelGivenAsAShareIsWarnedOf() {
        Client client = LocalService.shared().client();
        String few = client.waiting()
                .post(
                        client.generate("{'model':'equity-slv','seed':1,'scenarios':200}") + "/selections",
                        "{'method':'pivot','size':5}")
                .succeeded();
        String request = "{'product':'variable-annuity','cteLevels':[0,0.9],'compareWithParent':%s}";
        JsonNode projection =
                client.post(few + "/projections", request, true).ok().json();
        assertThat(projection.path("warnings").toString()).contains("write 90");
        double mean = projection.at("/result/cte/0").asDouble();
        assertThat(client.post(few + "/projections.csv", request, true).numbers()[0])
                .containsExactly(
                        0,
                        mean,
                        Double.NaN,
                        projection.at("/parent/result/cte/0").asDouble());
        assertThat(Arrays.stream(client.post(few + "/projections.csv?table=values", request, false)
                                .numbers())
                        .mapToDouble(row -> row[1] * row[2])
                        .sum())
                .isCloseTo(mean, within(1e-9));
        assertThat(client.post(few + "/projections.csv", request, false).numbers().length)
                .isEqualTo(30);
    }
}
