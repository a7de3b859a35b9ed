package io.scengen.model.cassoa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.scenario.Curve;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Tenor;
import io.scengen.statistics.Correlations;
import io.scengen.statistics.Distribution;
import io.scengen.testing.Sets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasSoaTest {
    private static final String CURVE =
            "{'3m':0.02,'6m':0.021,'1y':0.025,'2y':0.03,'3y':0.031,'5y':0.035,'7y':0.04,'10y':0.042,'20y':0.05,'30y':0.049}"
                    .replace('\'', '"');

    /** Fine Euler steps, which share nothing with the closed form. Speeds are distinct, equal, and zero in turn. */
    @ParameterizedTest
    @CsvSource({"1.0, 0.1, 0", "0.1382, 0.3516, 0.68", "0.5, 0.5, -0.9", "0, 0.3, 0.5", "0.4, 0, 1", "0, 0, 0"})
    void bondPricesAreTheMeanOfSimulatedDiscountFactors(double shortSpeed, double longSpeed, double correlation) {
        SplittableRandom random = new SplittableRandom(1);
        double dt = 10.0 / 1000;
        double[] factors = DoubleStream.generate(() -> {
                    double shortRate = 0.01;
                    double longRate = 0.02;
                    double integral = 0;
                    for (int step = 0; step < 1000; step++) {
                        double first = random.nextGaussian() * Math.sqrt(dt);
                        double second = correlation * first
                                + Math.sqrt((1 - correlation * correlation) * dt) * random.nextGaussian();
                        double change = shortSpeed * (longRate - shortRate) * dt + 0.03 * first;
                        integral += (shortRate + change / 2) * dt;
                        shortRate += change;
                        longRate += longSpeed * (0.04 - longRate) * dt + 0.03 * second;
                    }
                    return Math.exp(-integral);
                })
                .limit(20_000)
                .toArray();
        Sets.assertMean(
                factors,
                Math.exp(-new BondPrices(
                                shortSpeed, 0.03, new MeanReverting(0.02, 0.04, longSpeed, 0.03), correlation, 120)
                        .exponent(120, 0.01, 0.02)));
    }

    @Test
    void theInflationYieldIsVasiceks() {
        // Vasicek (1977): -ln P = B q + (mean - s^2 / 2a^2)(t - B) + s^2 B^2 / 4a.
        double loading = (1 - Math.exp(-4)) / 0.4;
        double expected =
                (loading * 0.01 + (0.048 - 0.0016 / 0.32) * (10 - loading) + 0.0016 * loading * loading / 1.6) / 10;
        MemorySet set = Sets.generate("{'model':'cas-soa','scenarios':1,'months':1}");
        assertThat(Sets.at(set, "inflation_10y", 0)[0]).isCloseTo(expected, within(1e-15));
        assertThat(Sets.at(set, "rate_10y", 0)[0])
                .isCloseTo(expected + Sets.at(set, "real_rate_10y", 0)[0], within(1e-15));
    }

    @Test
    void theFittedModelRepricesEveryParBondOfTheStartCurve() {
        Curve curve = Curve.interpolated(Sets.resolve(Sets.json("{'model':'cas-soa','curve':%s}", CURVE))
                .request()
                .curve());
        CasSoaParameters parameters = new CasSoa().presets().get(0).parameters();
        TermStructure terms = new TermStructure(parameters, curve, 1);
        TermStructure.Factors start =
                new TermStructure.Factors(new double[] {0.01}, new double[] {0}, new double[] {0.007});
        IntToDoubleFunction discount = months -> {
            double[] exponent = new double[1];
            terms.nominalExponents(0, months, -1, start, exponent);
            return Math.exp(exponent[0]);
        };
        for (Tenor tenor : Tenor.ALL.subList(1, Tenor.COUNT)) {
            int months = (int) (12 * tenor.years());
            assertThat(curve.at(tenor)
                                    / 2
                                    * IntStream.rangeClosed(1, months / 6)
                                            .mapToDouble(half -> discount.applyAsDouble(6 * half))
                                            .sum()
                            + discount.applyAsDouble(months))
                    .isCloseTo(1, within(1e-13));
        }
    }

    @Test
    void aStillEconomyKeepsAFlatCurveInBothForms() {
        String still =
                "{'model':'cas-soa','scenarios':1,'curve':{'1y':0.05},'parameters':{'yields':'%s','inflation':{'speed':0,'volatility':0},"
                        + "'realShort':{'speed':0,'volatility':0},'realLong':{'volatility':0}}}";
        for (Tenor tenor : Tenor.ALL) {
            assertThat(Sets.at(Sets.generate(still, "par"), tenor.seriesName(), 600)[0])
                    .isCloseTo(0.05, within(1e-12));
            assertThat(Sets.at(Sets.generate(still, "spot"), tenor.seriesName(), 7)[0])
                    .isCloseTo(2 * Math.log(1.025), within(1e-12));
        }
    }

    @Test
    void theMinorSeriesFollowTheirEquations() {
        MemorySet set = Sets.generate(
                "{'model':'cas-soa','scenarios':1,'months':1,'parameters':{'inflation':{'volatility':0},'realEstate':{'volatility':0},"
                        + "'unemployment':{'volatility':0},'medicalInflation':{'volatility':0}}}");
        assertThat(Sets.at(set, "cpi", 1)[0]).isCloseTo(Math.exp(0.01 / 12), within(1e-15));
        assertThat(Sets.at(set, "real_estate", 1)[0]).isCloseTo(Math.cbrt(1.0167 + 0.1 * 0.0063), within(1e-15));
        assertThat(Sets.at(set, "unemployment", 1)[0])
                .isCloseTo(0.06 + (0.13 * 0.001 - 0.72 * 0.4 * 0.038 / 12) / 12, within(1e-15));
        assertThat(Sets.at(set, "medical_inflation", 1)[0]).isCloseTo(0.0324 - 0.0709 * 0.0053 / 12, within(1e-15));
        Sets.assertDistributed(
                Sets.at(Sets.generate("{'model':'cas-soa','months':12,'seed':1}"), "dividend_yield", 12),
                new LogNormalDistribution(Math.log(0.015), 0.13)::cumulativeProbability);
    }

    @Test
    void anyPairOfShocksCanBeCorrelatedAndTheFloorLifted() {
        MemorySet set = Sets.generate(
                "{'model':'cas-soa','months':1,'seed':1,'parameters':{'floorNominal':false,'correlations':{'others':[{'first':'real-estate','second':'dividend-yield','correlation':1}]}}}");
        assertThat(Correlations.of(List.of(Sets.level(set, "real_estate"), Sets.level(set, "dividend_yield")), 1)
                        .matrix()
                        .get(0)
                        .get(1))
                .isGreaterThan(0.999);
        assertThat(Distribution.of(Sets.at(set, "rate_3m", 1)).min()).isNegative();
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
}
