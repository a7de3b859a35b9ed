package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;

import io.scengen.model.Model;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.GaussianRates;
import io.scengen.scenario.InvalidInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * What is added to each driver: dW becomes dW + delta h. In risk-neutral, delta undoes the quanto drift. In real-world it is solved month by
 * month so that each view is met. Every equation is linear, since a lognormal's mean is exp(mean + variance / 2).
 */
final class Drifts {
    private static final double H = Model.DT;

    /** delta, by month from 1 and by driver. */
    final double[][] ofDrivers;

    /** By month and index: what is added directly to the logarithm of an index that keeps its skew. */
    final double[][] ofSkewed;

    private final Economy economy;

    /** The mean of a Gaussian factor, as its driver's drift moves it. */
    private static final class FactorMean {
        final ConsistentParameters.Factor factor;
        final int driver;
        final double span;
        final double area;
        double value;

        FactorMean(ConsistentParameters.Factor factor, int driver) {
            this.factor = factor;
            this.driver = driver;
            span = factor.loading(H);
            area = GaussianRates.overMonth(0, factor::loading);
        }

        double after(double[] delta) {
            return (1 - factor.meanReversion() * span) * value + factor.volatility() * span * delta[driver];
        }

        /** Gives the mean of the month's integral. */
        double advance(double[] delta) {
            double integral = span * value + factor.volatility() * area * delta[driver];
            value = after(delta);
            return integral;
        }
    }

    Drifts(Economy economy) {
        this.economy = economy;
        ofDrivers = new double[economy.months + 1][economy.drivers.count()];
        ofSkewed = new double[economy.months + 1][economy.indices().size()];
        if (!economy.realWorld()) {
            IntStream.rangeClosed(1, economy.months)
                    .forEach(month -> Arrays.setAll(ofDrivers[month], driver -> -economy.quanto(driver, month)));
            return;
        }
        List<double[]> cash = economy.zones().stream().map(this::meetRates).toList();
        economy.zones()
                .forEach(zone -> meetExchangeRate(zone, MathArrays.ebeSubtract(cash.get(0), cash.get(zone.place))));
        IntStream.range(0, economy.indices().size())
                .forEach(i -> meetReturn(i, cash.get(economy.indices().get(i).currency)));
    }

    /** Meets the views of yields, inflation and spreads. Gives the mean log growth of cash, by month. */
    private double[] meetRates(CurrencyZone zone) {
        List<FactorMean> factors = IntStream.range(0, zone.factors.length)
                .mapToObj(i -> new FactorMean(zone.rates.factor(i), zone.factors[i]))
                .toList();
        List<Views.YieldPath> paths = zone.views().yieldPaths();
        List<IntToDoubleFunction> targets = paths.stream()
                .map(path -> path.from(zone.rates.logBond(0, path.tenor().months())))
                .toList();
        List<FactorMean> moved = factors.stream()
                .sorted(Comparator.comparingDouble(mean -> mean.factor.meanReversion()))
                .limit(paths.size())
                .toList();
        PriceLevel prices = zone.prices;
        FactorMean inflation = prices == null ? null : new FactorMean(prices.factor, prices.factorDriver);
        double[] cash = new double[economy.months + 1];
        for (int month = 1; month <= economy.months; month++) {
            double[] delta = ofDrivers[month];
            if (!paths.isEmpty()) {
                double[][] slopes = new double[paths.size()][];
                double[] gaps = new double[paths.size()];
                for (int i = 0; i < gaps.length; i++) {
                    int term = paths.get(i).tenor().months();
                    gaps[i] = exposureFor(
                                    targets.get(i).applyAsDouble(month),
                                    term,
                                    zone.rates.logBond(month, term),
                                    zone.shortRate.bondVariance(month, term))
                            - exposure(factors, term, delta);
                    slopes[i] = moved.stream()
                            .mapToDouble(mean -> mean.factor.loading(term * H) * mean.factor.volatility() * mean.span)
                            .toArray();
                }
                double[] solved = new LUDecomposition(MatrixUtils.createRealMatrix(slopes), 0)
                        .getSolver()
                        .solve(MatrixUtils.createRealVector(gaps))
                        .toArray();
                IntStream.range(0, solved.length).forEach(i -> delta[moved.get(i).driver] = solved[i]);
            }
            if (prices != null) {
                meetInflation(zone, prices, factors, requireNonNull(inflation), month);
            }
            CreditRisk credit = zone.credit;
            if (credit != null) {
                delta[credit.driver] = (credit.centreOf(zone.views().spreadLevelOrOne()) - credit.clock.centre())
                        * (1 - credit.clock.decay())
                        / (credit.clock.deviation() * Math.sqrt(H));
            }
            cash[month] = zone.rates.logDeflator(month - 1)
                    - zone.rates.logDeflator(month)
                    + factors.stream().mapToDouble(mean -> mean.advance(delta)).sum();
        }
        return cash;
    }

    /** The mean of the sum of B_i(term) x_i, at the month's end. */
    private static double exposure(List<FactorMean> factors, int term, double[] delta) {
        return factors.stream()
                .mapToDouble(mean -> mean.factor.loading(term * H) * mean.after(delta))
                .sum();
    }

    /** The mean exposure at which the annual spot rate has a given mean, from the bond's logarithm at no exposure and the exposure's variance. */
    private static double exposureFor(double spot, int term, double logBond, double variance) {
        return term * H * FastMath.log1p(spot) + logBond - variance / (2 * term * H);
    }

    private void meetInflation(
            CurrencyZone zone, PriceLevel prices, List<FactorMean> factors, FactorMean inflation, int month) {
        double[] delta = ofDrivers[month];
        Views.YieldPath path = zone.views().realYield();
        if (path != null) {
            int term = path.tenor().months();
            double wanted = exposureFor(
                    path.from(prices.logRealBond(0, term)).applyAsDouble(month),
                    term,
                    prices.logRealBond(month, term),
                    prices.realRate.bondVariance(month, term));
            delta[inflation.driver] =
                    (exposure(factors, term, delta) - exposure(List.of(inflation), term, delta) - wanted)
                            / (prices.loading(term) * prices.factor.volatility() * inflation.span);
        }
        double growth = prices.logIndex(month) - prices.logIndex(month - 1) + inflation.advance(delta);
        if (zone.views().inflation() != null) {
            delta[prices.indexDriver] =
                    (H * FastMath.log1p(zone.views().inflationByMonth().applyAsDouble(month)) - growth)
                            / (prices.indexVolatility * H);
        }
    }

    /** The carry is the mean log growth of the base currency's cash, less that of this one's. */
    private void meetExchangeRate(CurrencyZone zone, double[] carry) {
        Double drift = zone.views().exchangeRateOrNone().drift();
        Exchange exchange = zone.exchange;
        for (int month = 1; exchange != null && drift != null && month <= economy.months; month++) {
            double s = exchange.volatility().in(month);
            if (s == 0) {
                throw new InvalidInputException(
                        "/parameters/views/currencies/" + zone.code() + "/exchangeRate/drift",
                        "The exchange rate has no volatility, so no view of it can be met. Give it one.");
            }
            ofDrivers[month][exchange.driver()] = (H * FastMath.log1p(drift) - carry[month]) / (s * H) + s / 2;
        }
    }

    private void meetReturn(int place, double[] cash) {
        EconomyIndex index = economy.indices().get(place);
        Views.OfIndex view = economy.views().ofIndex(index.name()).orElseThrow();
        Skew skew = index.skew;
        double s = index.volatility(1);
        double convexity = s * s * (skew == null ? 1 : 1 - skew.share) * H / 2;
        double ofFirstYear = index.gaussianVariance(12);
        IndexParameters.Jumps jumps = index.given.jumps();
        // What Heston's martingale and the jumps lose in mean log growth.
        double lost = (skew == null ? 0 : skew.share * s * s / 2)
                + (jumps == null ? 0 : jumps.intensity() * (jumps.meanReturn() - jumps.mean()));
        for (int month = 1; month <= economy.months; month++) {
            double wanted = H * FastMath.log1p(view.expectedReturn())
                    + switch (view.basisOrUsual()) {
                        case ARITHMETIC ->
                            -H
                                    * (ofFirstYear
                                            + economy.zones()
                                                    .get(index.currency)
                                                    .shortRate
                                                    .bondVariance((month - 1) / 12 * 12, 12))
                                    / 2;
                        case GEOMETRIC -> H * lost;
                        case OVER_CASH -> cash[month] - convexity;
                    };
            double lacking = wanted - cash[month] + convexity;
            if (skew == null) {
                ofDrivers[month][index.driver] = lacking / (s * H);
            } else {
                ofSkewed[month][place] = lacking - s * H * explained(skew, month);
            }
        }
    }

    /** b.delta. */
    double explained(Skew skew, int month) {
        return IntStream.range(0, skew.factors.length)
                .mapToDouble(i -> skew.explained[i] * ofDrivers[month][skew.factors[i]])
                .sum();
    }
}
