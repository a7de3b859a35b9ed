package io.scengen.model.consistent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.curve.ZeroCurve;
import io.scengen.format.json.Binder;
import io.scengen.history.History;
import io.scengen.model.Simulation;
import io.scengen.model.Stepper;
import io.scengen.numeric.StandardNormal;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.request.FitRequest;
import io.scengen.request.Resolved;
import io.scengen.scenario.Findings;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Term;
import io.scengen.testing.EuroMarket;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected figures are QuantLib 1.29's, unless NumPy or a closed form is named. */
class MarketConsistentTest {
    private static final ZeroCurve CURVE =
            EuroMarket.curve(EuroMarket.CURVE_2016).prices();
    private static final String ONE =
            "'factors':[{'meanReversion':0.03,'volatility':0.007}],'correlation':[[1,0.2],[0.2,1]]";
    private static final String TWO =
            "'factors':[{'meanReversion':0.45,'volatility':0.018},{'meanReversion':0.03,'volatility':0.0105}],'correlation':[[1,-0.95,-0.1],[-0.95,1,0.2],[-0.1,0.2,1]]";
    private static final Lanes ONE_LANE = new Lanes(1, 1, 1L, false);

    private static Market market(String parameters) {
        return Market.of(
                Binder.overlay(
                        Sets.json("{" + parameters + "}"),
                        new MarketConsistent().presets().get(0).parameters(),
                        "",
                        new Findings()),
                CURVE,
                360,
                0);
    }

    private static double[] read(Simulation simulation, Stepper stepper, String series, int width) {
        double[] out = new double[width];
        stepper.write(Series.names(simulation.series()).indexOf(series), out);
        return out;
    }

    private static Bonds bonds(GaussianRates rates, int month, double... state) {
        double[][] loadings = IntStream.range(0, rates.count())
                .mapToObj(i -> IntStream.rangeClosed(0, 360)
                        .mapToDouble(term -> rates.loading(i, term / 12.0))
                        .toArray())
                .toArray(double[][]::new);
        Bonds bonds = new Bonds(
                rates,
                loadings,
                Arrays.stream(state)
                        .limit(rates.count())
                        .mapToObj(x -> new double[] {x})
                        .toArray(double[][]::new),
                ONE_LANE,
                null);
        bonds.moveTo(month);
        return bonds;
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.8150264104, 0.0204182767, 0.9097221468, 0.00535753, 0.06100568, 0.14840277, 0.01484790, 0.00657627",
        "2, 0.8988129450, 0.0106467146, 0.3712242107, 0.00267474, 0.08151762, 0.21296003, 0.02346631, 0.00444799"
    })
    void bondsAndSwaptions(
            int factors,
            double near,
            double par,
            double far,
            double shortest,
            double middle,
            double longest,
            double struck,
            double receiver) {
        GaussianRates rates = market(factors == 1 ? ONE : TWO).rates();
        double[][] found = new double[3][1];
        bonds(rates, 66, 0.01, -0.004).price(120, found[0]);
        bonds(rates, 66, 0.01, -0.004).treasuryPar(Tenor.Y10, found[1]);
        bonds(rates, 360, -0.02, 0.015).price(360, found[2]);
        assertThat(new double[] {found[0][0], found[1][0], found[2][0]})
                .containsExactly(new double[] {near, par, far}, within(1e-10));
        assertThat(Stream.of(
                                new Swaption(CURVE, 12, 24, 1),
                                new Swaption(CURVE, 120, 120, 1),
                                new Swaption(CURVE, 240, 360, 1))
                        .mapToDouble(each -> each.payer(rates, each.forwardRate()))
                        .toArray())
                .containsExactly(new double[] {shortest, middle, longest}, within(1e-8));
        assertThat(new Swaption(CURVE, 60, 120, 1).payer(rates, 0.02)).isCloseTo(struck, within(1e-8));
        assertThat(new Swaption(CURVE, 24, 60, 1).receiver(rates, -0.005)).isCloseTo(receiver, within(1e-8));
    }

    @Test
    void aPutOnTheIndexAndTheVolatilitiesThatMeetQuotes() {
        double deviation = market(ONE).indices().get(0).implied(120) * Math.sqrt(10);
        double d1 = -Math.log(CURVE.price(10)) / deviation + deviation / 2;
        assertThat(CURVE.price(10) * StandardNormal.cumulative(deviation - d1) - StandardNormal.cumulative(-d1))
                .isCloseTo(0.2417625864, within(1e-10));
        // From NumPy.
        IndexVolatility index = market(ONE
                        + ",'indices':[{'name':'x','impliedVolatilities':{'1y':0.18,'5y':0.19,'10y':0.2,'30y':0.23}}]")
                .indices()
                .get(0);
        assertThat(IntStream.of(12, 60, 120, 360).mapToDouble(index::in).toArray())
                .containsExactly(new double[] {0.17926391, 0.18734414, 0.19518497, 0.20015096}, within(1e-8));
        assertThat(index.implied(120)).isCloseTo(0.2, within(1e-14));
    }

    /** From NumPy. */
    @Test
    void twoMonthsOfFixedNormals() {
        ConsistentSimulation simulation = new ConsistentSimulation(market(TWO), 0);
        Stepper stepper = simulation.start(
                ONE_LANE,
                DoubleStream.of(1, -1, 0.5, 2, -0.5)
                        .<Normals>mapToObj(z -> into -> into[0] = z)
                        .toList());
        stepper.advance(1);
        stepper.advance(2);
        assertThat(Stream.of("factor_1", "factor_2", "deflator", "equity")
                        .mapToDouble(series -> read(simulation, stepper, series, 1)[0])
                        .toArray())
                .containsExactly(new double[] {0.0097953892, -0.0076239122, 0.9999562036, 1.0004000123}, within(1e-10));
    }

    /** Lane 0 has no shock, and each other lane one unit normal. A logarithm that is linear in them then shows its mean and its variance. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                ONE,
                TWO,
                "'factors':[{'meanReversion':0,'volatility':0.01}]",
                "'factors':[{'meanReversion':1e-8,'volatility':0.01},{'meanReversion':3,'volatility':0.03}],'correlation':[[1,-1,0.5],[-1,1,-0.5],[0.5,-0.5,1]]",
                "'factors':[{'meanReversion':0.1,'volatility':0.01},{'meanReversion':0.1,'volatility':0.004}],'correlation':[[1,-1],[-1,1]],'indices':[{'name':'equity','impliedVolatilities':{'7m':0.3,'9y':0.2}}]"
            })
    void theMartingaleIdentitiesHoldExactly(String parameters) {
        Market market = market(parameters);
        int streams = 2 * market.rates().count() + 1;
        int width = 1 + 360 * streams;
        int[] next = {1};
        ConsistentSimulation simulation = new ConsistentSimulation(market, 0);
        Stepper stepper =
                simulation.start(new Lanes(1, width, 1L, false), Collections.<Normals>nCopies(streams, into -> {
                    Arrays.fill(into, 0);
                    into[next[0]++] = 1;
                }));
        IntStream.rangeClosed(1, 360).forEach(stepper::advance);
        double[] deflator = read(simulation, stepper, "deflator", width);
        ToDoubleFunction<double[]> variance = values -> Arrays.stream(values)
                .map(value -> Math.pow(Math.log(value / values[0]), 2))
                .sum();
        ToDoubleFunction<double[]> mean = values -> values[0] * Math.exp(variance.applyAsDouble(values) / 2);
        assertThat(mean.applyAsDouble(deflator)).isCloseTo(CURVE.price(30), within(1e-12));
        assertThat(mean.applyAsDouble(MathArrays.ebeMultiply(deflator, read(simulation, stepper, "zcb_20y", width))))
                .isCloseTo(CURVE.price(50), within(1e-12));
        assertThat(mean.applyAsDouble(MathArrays.ebeMultiply(deflator, read(simulation, stepper, "equity", width))))
                .isCloseTo(1, within(1e-12));
        assertThat(variance.applyAsDouble(read(simulation, stepper, "equity", width)))
                .isCloseTo(30 * Math.pow(market.indices().get(0).implied(360), 2), within(1e-11));
    }

    @Test
    void withoutVolatilityEveryScenarioIsTodaysCurve() {
        MemorySet set = Sets.generate(
                "{'model':'market-consistent','discountCurve':%s,'scenarios':2,'years':100,'parameters':{'factors':[{'meanReversion':0.1,'volatility':0}],'tenors':['18m','50y']},'series':['deflator','spot_50y','par_18m','short_rate']}",
                EuroMarket.CURVE_2016);
        for (int month = 0; month <= 1200; month += 7) {
            double t = month / 12.0;
            assertThat(Sets.at(set, "deflator", month)[1]).isCloseTo(CURVE.price(t), within(1e-14));
            assertThat(Sets.at(set, "short_rate", month)[1]).isEqualTo(CURVE.forward(t));
            assertThat(Sets.at(set, "spot_50y", month)[1])
                    .isCloseTo(Math.pow(CURVE.price(t) / CURVE.price(t + 50), 0.02) - 1, within(1e-14));
            assertThat(Sets.at(set, "par_18m", month)[1])
                    .isCloseTo(
                            (CURVE.price(t) - CURVE.price(t + 1.5)) / (CURVE.price(t + 0.5) / 2 + CURVE.price(t + 1.5)),
                            within(1e-14));
        }
    }

    /** The wild factor takes the yields beyond the reach of the quick exponential. */
    @ParameterizedTest
    @ValueSource(doubles = {0.007, 0.08})
    void monthZeroReturnsTheTenYieldsAndLaterYieldsAgreeWithPrices(double volatility) {
        Resolved resolved = Sets.resolve(Sets.json(
                "{'model':'market-consistent','scenarios':50,'seed':1,'parameters':{'factors':[{'meanReversion':0.02,'volatility':%s}],'tenors':['3m','6m','1y']},'series':['rates','spot_1y','zcb_3m','zcb_6m','zcb_1y']}",
                volatility));
        MemorySet set = Sets.generate(resolved, Sets.ENGINE);
        resolved.request()
                .curve()
                .forEach((tenor, given) ->
                        assertThat(Sets.at(set, tenor.seriesName(), 0)[0]).isCloseTo(given, within(1e-13)));
        for (int i = 0; i < set.paths("zcb_1y").length; i += 11) {
            double price = set.paths("zcb_1y")[i];
            assertThat(new double[] {1 + set.paths("spot_1y")[i], set.paths("rate_1y")[i], set.paths("rate_3m")[i]})
                    .containsExactly(
                            new double[] {
                                1 / price,
                                2 * (1 - price) / (price + set.paths("zcb_6m")[i]),
                                2 * (Math.pow(set.paths("zcb_3m")[i], -2) - 1)
                            },
                            within(1e-10));
        }
    }

    private static SwaptionFit.Result fit(int factors, int firstExpiry) {
        return Binder.bind(Sets.json(EuroMarket.fit(factors, firstExpiry)), FitRequest.class)
                .fit(id -> new History(List.of()));
    }

    private static double[] point(SwaptionFit.Result fit) {
        return fit.parameters().factors().stream()
                .flatMapToDouble(factor -> DoubleStream.of(factor.meanReversion(), factor.volatility()))
                .toArray();
    }

    @Test
    void theFitsAreQuantLibsAndABoundIsReported() {
        SwaptionFit.Result one = fit(1, 5);
        SwaptionFit.Result two = fit(2, 1);
        SwaptionFit.Result bounded = fit(1, 1);
        assertThat(MathArrays.ebeDivide(
                        MathArrays.concatenate(point(one), point(two), new double[] {
                            two.parameters().correlation().get(0).get(1), point(bounded)[1]
                        }),
                        new double[] {0.012340, 0.006890, 0.43478, 0.018069, 0.031904, 0.010425, -0.97855, 0.005606}))
                .containsExactly(Vectors.filled(8, 1), within(1e-3));
        assertThat(new double[] {one.rmsError(), two.rmsError(), bounded.rmsError()})
                .containsExactly(new double[] {4.5405e-4, 3.8212e-4, 11.296e-4}, within(1e-7));
        assertThat(two.bounds()).isEmpty();
        assertThat(bounded.bounds()).containsExactly("factor 1's meanReversion = 0");
    }

    @Test
    void aFitMeetsQuotesThatTheModelItselfMade() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 8; trial++) {
            int factors = 1 + trial % 2;
            GaussianRates rates = new GaussianRates(
                    CURVE,
                    List.of(
                                    new ConsistentParameters.Factor(
                                            trial < 2 ? 0 : random.nextDouble(0.1), random.nextDouble(0.004, 0.012)),
                                    new ConsistentParameters.Factor(
                                            random.nextDouble(0.2, 1.5), random.nextDouble(0.004, 0.02)))
                            .subList(0, factors),
                    trial == 3 ? -1 : random.nextDouble(-1, 0.3),
                    0);
            List<SwaptionQuote> quotes = Stream.of(6, 24, 60, 180)
                    .flatMap(expiry -> Stream.of(12, 48, 120)
                            .map(tenor -> new SwaptionQuote(
                                    new Term(expiry),
                                    new Term(tenor),
                                    new Swaption(CURVE, expiry, tenor, 2).normalVolatility(rates),
                                    null)))
                    .toList();
            assertThat(SwaptionFit.fit(CURVE, factors, quotes, 2, new Findings())
                            .rmsError())
                    .as("trial %d", trial)
                    .isLessThan(1e-6);
        }
    }

    @Test
    void theQuickNormalDistributionIsCommonsMaths() {
        NormalDistribution exact = new NormalDistribution();
        new SplittableRandom(1)
                .doubles(2000, -13, 13)
                .forEach(x -> assertThat(StandardNormal.cumulative(x))
                        .isCloseTo(exact.cumulativeProbability(x), within(1e-15)));
    }
}
