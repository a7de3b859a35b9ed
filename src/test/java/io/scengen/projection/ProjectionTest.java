package io.scengen.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.scengen.format.json.Binder;
import io.scengen.model.equity.EquityLognormal;
import io.scengen.report.Accuracy;
import io.scengen.request.Resolved;
import io.scengen.scenario.Findings;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Sample;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ProjectionTest {
    private static final Client CLIENT = LocalService.CLIENT;
    private static final String NO_CHARGES =
            "'riskCharge':0,'advisoryFee':0,'guaranteeFee':0,'discountRate':0,'lapseRates':[],'mortalityAt65':0.1,'mortalityGrowth':1,'waitingYears':2";

    private static Product.Projected project(ScenarioSet set, String request, Object... arguments) {
        return Accuracy.run(Accuracy.product(request, arguments), set);
    }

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
        MemorySet set = Sets.generate("{'model':'equity-slv','scenarios':5,'months':1}");
        double[] supplied = project(
                        set, "{'product':'supplied','parameters':{'values':{'1':0,'2':1,'3':2,'4':3,'5':4}}}")
                .losses();
        assertThat(Result.of(supplied, set.roster(), List.of(0.0, 75.0, 100.0)).cte().values().stream()
                        .mapToDouble(cte -> cte)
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
        Resolved resolved = Sets.resolve(Sets.json(
                "{'model':'equity-lognormal','scenarios':100000,'years':5,'step':'year','seed':1,'antithetic':%s}",
                antithetic));
        EuropeanCalls.Price price = (EuropeanCalls.Price) Accuracy.product(
                        "{'product':'european-calls','parameters':{'calls':[{'strike':1,'months':12,'quantity':2},{'strike':1.3,'months':60}]}}")
                .project(new Product.Context(
                        Sets.generate(resolved, Sets.ENGINE),
                        Binder.bind(resolved.request().parameters(), EquityLognormal.Parameters.class),
                        List.of(),
                        new Findings()))
                .details();
        assertThat(price.price()).isCloseTo(price.blackScholes(), within(4 * price.standardError()));
    }

    @Test
    void aShortPoundNeeds28PercentAndAHedgeNothing() {
        MemorySet set = Sets.generate("{'model':'market-gbm','scenarios':200000,'seed':1}");
        String request =
                "{'product':'market-exposure','parameters':{'month':6,'positions':[{'series':'gbp_usd','amount':-1}%s]}}";
        Product.Projected alone = project(set, request, "");
        MarketExposure.Capital capital = (MarketExposure.Capital) alone.details();
        // McNichols and Rizzo: 1.8607 / 1.4558 - 1. The percentile's standard error is .006 for their 10,000 scenarios.
        assertThat(capital.positions().get(0).share()).isCloseTo(0.278, within(0.024));
        assertThat(capital.covariance()).isCloseTo(capital.simulated(), within(1e-15));

        MarketExposure.Capital hedged = (MarketExposure.Capital)
                project(set, request, ",{'series':'gbp_usd','amount':1}").details();
        double first = hedged.positions().get(0).capital();
        double second = hedged.positions().get(1).capital();
        // The expected losses cancel, and the unexpected ones have a correlation of -1.
        double expectedLoss = Distribution.of(alone.losses()).mean();
        assertThat(new double[] {hedged.simulated(), hedged.summed(), hedged.covariance()})
                .containsExactly(
                        new double[] {0, first + second, (first - expectedLoss) - (second + expectedLoss)},
                        within(1e-12));
    }

    @Test
    @OverHttp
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
    @OverHttp
    void eachTableIsServedAsCsvAndALevelGivenAsAShareIsWarnedOf() {
        Client client = LocalService.CLIENT;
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

    /** The quantiles of a Pareto law with shape s and scale 1 are ((1 - u)^-s - 1) / s, and its CTE is (quantile + 1) / (1 - s). */
    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0.001, 0.25})
    void aParetoTailIsRecovered(double shape) {
        DoubleUnaryOperator quantile = share -> (Math.pow(1 - share, -shape) - 1) / shape;
        ParetoTail fit = ParetoTail.fit(
                Sample.of(IntStream.range(0, 200_000)
                        .mapToDouble(i -> quantile.applyAsDouble((i + 0.5) / 200_000))
                        .toArray()),
                80,
                List.of(70.0, 98.0),
                "",
                new Findings());
        assertThat(fit.shape()).isCloseTo(shape, within(0.002));
        assertThat(fit.cte().get("98"))
                .isCloseTo((quantile.applyAsDouble(0.98) + 1) / (1 - shape), withinPercentage(0.2));
        assertThat(fit.cte().get("70")).isNull();
    }
}
