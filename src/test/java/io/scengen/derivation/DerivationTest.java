package io.scengen.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Step;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.StandardErrors;
import io.scengen.testing.Economies;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.node.ObjectNode;

class DerivationTest {
    private static final String EVERY_KIND = """
            {'name':'zero','bondFund':{'term':'%s'}},{'name':'par','bondFund':{'term':'100m','frequency':2,'spread':0.012}},
            {'name':'long','bondFund':{'term':'35y','frequency':1}},{'name':'bills','bondFund':{'term':'%s','frequency':2}},
            {'name':'owed','cashFlows':{'amounts':{'1y':30,'2y':-5,'3y':85,'41y':50},'spread':0.004}},
            {'name':'mix','portfolio':{'weights':{'zero':-0.5,'par':0.7,'long':0.8},'rebalance':'year','fee':0.01}},
            {'name':'assets','portfolio':{'weights':{'long':0.6,'bills':0.4},'start':100,'pays':'owed','rebalance':'never'}},
            {'name':'funding','ratio':{'of':'assets','to':'owed'}}""";

    private static MemorySet derive(String request, String entries) {
        return Sets.generate("{%s,'derivations':[{'add':[%s]}]}", request, entries);
    }

    private static void assertClose(MemorySet set, String series, int scenario, double[] expected) {
        assertThat(Sets.path(set, series, scenario))
                .as("%s of scenario %d", series, scenario)
                .containsExactly(
                        expected, within(1e-11 * Arrays.stream(expected).max().orElseThrow()));
    }

    /** By hand: 1.02^20, 1.035^(-119/6) x 1.02^20, the par bond's flows at 7%, and an annuity at 4.04%. */
    @ParameterizedTest
    @EnumSource(Step.class)
    void aFlatCurveGivesWhatIsWorkedByHand(Step step) {
        MemorySet set = derive(
                "'model':'new-york-7','curve':{'1y':0.04},'step':'" + step.label() + "'",
                "{'name':'zero','bondFund':{'term':'10y'}},{'name':'par','bondFund':{'term':'10y','frequency':2}},{'name':'odd','bondFund':{'term':'41m','frequency':1}},{'name':'annuity','cashFlows':{'amounts':{"
                        + IntStream.rangeClosed(1, 10)
                                .mapToObj(year -> "'" + year + "y':100")
                                .collect(Collectors.joining(","))
                        + "}}}");

        Stream.of("zero", "par", "odd")
                .forEach(fund -> assertThat(Sets.at(set, fund, 120)[0]).isCloseTo(1.4859473960, within(1e-10)));
        assertThat(Sets.at(set, "annuity", 0)[0]).isCloseTo(809.4768982, within(1e-7));
        if (step == Step.MONTH) {
            assertThat(Sets.at(set, "zero", 1)[3]).isCloseTo(0.7510805190, within(1e-10));
            assertThat(Sets.at(set, "par", 1)[3]).isCloseTo(0.7913381618, within(1e-10));
        }
    }

    static Stream<Arguments> everyCurveAtEveryStep() {
        return Stream.of(
                        "'model':'academy-airg'",
                        "'model':'academy-airg','parameters':{'yields':'spot'}",
                        "'model':'goes-form','series':['rate_1y','rate_20y']",
                        "'model':'cas-soa','series':['rates']")
                .flatMap(model -> Arrays.stream(Step.values()).map(step -> Arguments.of(model, step)));
    }

    @ParameterizedTest
    @MethodSource("everyCurveAtEveryStep")
    void everyKindEqualsItsBruteForce(String model, Step step) {
        int term = 12 + new SplittableRandom(step.months()).nextInt(300);
        MemorySet set = derive(
                model + ",'seed':28,'scenarios':12,'years':5,'step':'" + step.label() + "'",
                EVERY_KIND.formatted(term + "m", step.months() + "m"));
        Map<Integer, Double> amounts = Map.of(12, 30.0, 24, -5.0, 36, 85.0, 492, 50.0);
        for (int scenario = 1; scenario <= 12; scenario++) {
            BruteForce plain = new BruteForce(set, scenario, BruteForce.storedCurves(set, scenario));
            List<double[]> funds = List.of(
                    plain.bondFund(term, 0, 0),
                    plain.bondFund(100, 2, 0.012),
                    plain.bondFund(420, 1, 0),
                    plain.bondFund(step.months(), 0, 0));
            double[] assets = plain.portfolio(
                    funds,
                    new double[] {0, 0, 0.6, 0.4},
                    100,
                    Integer.MAX_VALUE,
                    0,
                    month -> amounts.getOrDefault(month, 0.0));

            for (int fund = 0; fund < 4; fund++) {
                assertClose(set, List.of("zero", "par", "long", "bills").get(fund), scenario, funds.get(fund));
            }
            assertClose(set, "owed", scenario, plain.cashFlows(amounts, 0.004));
            assertClose(
                    set,
                    "mix",
                    scenario,
                    plain.portfolio(funds, new double[] {-0.5, 0.7, 0.8, 0}, 1, 12, 0.01, month -> 0));
            assertClose(set, "assets", scenario, assets);
            assertClose(set, "funding", scenario, MathArrays.ebeDivide(assets, plain.cashFlows(amounts, 0.004)));
        }
    }

    @Test
    void anEconomysOwnPricesValueIndexedFlowsAndItsExchangeRateConvertsAHolding() {
        ObjectNode request = Economies.hard("real-world")
                .put("scenarios", 5)
                .put("years", 9)
                .put("step", "year")
                .put("seed", 28);
        MemorySet whole = Sets.generate(Sets.resolve(request), Sets.ENGINE);
        request.setAll(Sets.json("""
            {'series':['sp500'],'derivations':[{'add':[{'name':'owed','cashFlows':{'amounts':{'10y':50},'indexed':true}},{'name':'soon','cashFlows':{'amounts':{'2y':0.2},'indexed':true}},
            {'name':'held','portfolio':{'weights':{'sp500':1},'pays':'soon'}}]}]}"""));
        MemorySet set = Sets.generate(Sets.resolve(request), Sets.ENGINE);
        for (int scenario = 1; scenario <= 5; scenario++) {
            double[] prices = Sets.path(whole, "cpi", scenario);
            double[] converted =
                    MathArrays.ebeMultiply(Sets.path(whole, "sp500", scenario), Sets.path(whole, "usd_fx", scenario));

            assertThat(Sets.path(set, "owed", scenario)[0])
                    .isCloseTo(50 * Math.pow(1 + Sets.path(whole, "real_10y", scenario)[0], -10), within(1e-11));
            assertThat(Sets.path(set, "owed", scenario)[9])
                    .isCloseTo(50 * prices[9] / (1 + Sets.path(whole, "real_1y", scenario)[9]), within(1e-11));
            assertClose(
                    set,
                    "held",
                    scenario,
                    new BruteForce(set, scenario, null)
                            .portfolio(
                                    List.of(converted),
                                    new double[] {1},
                                    1,
                                    12,
                                    0,
                                    month -> month == 24 ? 0.2 * prices[2] : 0));
        }
    }

    @Test
    void aZeroCouponFundIsAnEconomysOwnAndAPortfolioOfOneIndexIsThatIndex() {
        MemorySet set = derive(
                "'model':'economy','seed':28,'scenarios':20,'years':10,'series':['equity','bunds'],'parameters':{'bondFunds':[{'name':'bunds','term':'7y'}]}",
                "{'name':'again','bondFund':{'term':'7y'}},{'name':'alone','portfolio':{'weights':{'equity':1}}}");

        assertThat(set.paths("again")).containsExactly(set.paths("bunds"), within(1e-12));
        assertThat(set.paths("alone")).isEqualTo(set.paths("equity"));
    }

    @ParameterizedTest
    @CsvSource({"market-consistent,month", "market-consistent,year", "economy,quarter", "economy,year"})
    void deflatedFundsAndPortfoliosAreMartingalesOnAHumpedCurve(String model, String step) {
        boolean abroad = model.equals("economy");
        MemorySet set = derive(
                "'model':'%s','seed':28,'scenarios':8000,'antithetic':true,'years':10,'step':'%s','series':['deflator','equity'%s],'discountCurve':{'kind':'zero','rates':{'1y':0.005,'4y':0.05,'7y':0.042,'20y':0.015}}"
                        .formatted(model, step, abroad ? ",'sp500'" : ""),
                "{'name':'zero','bondFund':{'term':'4y'}},{'name':'par','bondFund':{'term':'8y','frequency':2}},{'name':'other','bondFund':{'term':'6y','frequency':1%s}},{'name':'mix','portfolio':{'weights':{'%s':0.4,'other':0.8,'zero':-0.2},'rebalance':'year'}}"
                        .formatted(abroad ? ",'currency':'usd'" : "", abroad ? "sp500" : "equity"));
        for (String series : List.of("zero", "par", "mix")) {
            for (int month : List.of(12, 120)) {
                double[] deflated =
                        MathArrays.ebeMultiply(Sets.at(set, series, month), Sets.at(set, "deflator", month));

                assertThat(Distribution.of(deflated).mean())
                        .as("%s at %d", series, month)
                        .isCloseTo(1, within(4 * StandardErrors.ofMean(deflated, set.roster())));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name':'RATE_1y','bondFund':{'term':'1y'}}                                 | name
            {'name':'weight','bondFund':{'term':'1y'}}                                  | name
            {'name':'a','bondFund':{'term':'6m'}}                                       | bondFund/term
            {'name':'a','bondFund':{'term':'1y','currency':'EUR'}}                      | bondFund/currency
            {'name':'a','bondFund':{'term':'1y','spread':1.5}}                          | bondFund/spread
            {'name':'a','portfolio':{'weights':{'equity_us':60,'fund_corp':40}}}        | portfolio/weights
            {'name':'a','portfolio':{'weights':{'rate_1y':1}}}                          | portfolio/weights/rate_1y
            {'name':'a','portfolio':{'weights':{'a':1}}}                                | portfolio/weights/a
            {'name':'a','portfolio':{'weights':{'equity_us':1},'rebalance':'quarter'}}  | portfolio/rebalance
            {'name':'a','portfolio':{'weights':{'equity_us':1},'pays':'fund_corp'}}     | portfolio/pays
            {'name':'a','cashFlows':{'amounts':{'18m':1}}}                              | cashFlows/amounts/18m
            {'name':'a','cashFlows':{'amounts':{'1y':1},'indexed':true}}                | cashFlows/indexed
            {'name':'a','ratio':{'of':'equity_us','to':'b'}}                            | ratio/to
            """)
    void aFaultIsRefusedAtItsField(String entry, String field) {
        assertThat(Sets.pointers(
                        "{'model':'academy-airg','step':'year','series':['rates','funds'],'derivations':[{'add':[%s]}]}",
                        entry))
                .containsExactly("/derivations/0/add/0/" + field);
    }

    @Test
    void aCurveThatIsAbsentIsRefusedAndAThinOneIsWarnedOf() {
        String request =
                "{'model':'academy-airg','series':[%s],'derivations':[{'add':[{'name':'a','bondFund':{'term':'10y'}}]}]}";

        assertThat(Sets.pointers(request, "'funds'")).containsExactly("/derivations/0/add/0/bondFund");
        assertThat(Sets.resolve(Sets.json(request, "'rate_1y','rate_20y'")).warnings())
                .anyMatch(warning -> warning.contains("far from any tenor"));
        assertThat(Sets.resolve(Sets.json(request, "'rates'")).warnings())
                .noneMatch(warning -> warning.contains("far from any tenor"));
    }
}
