package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.Model;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.GaussianRates;
import io.scengen.scenario.Maturity;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/**
 * Jarrow and Yildirim's inflation, with the real rate as nominal less expected inflation. That has a factor y with the integral Y. F is
 * the forward index, s the index's own volatility, and U(t) the variance of Y + s W - I. The fit to the break-evens is exact.
 */
@API(status = INTERNAL)
public final class PriceLevel {
    final ConsistentParameters.Factor factor;
    final int factorDriver;
    final int indexDriver;
    final double indexVolatility;

    /** Expected inflation less the short rate. */
    final FactorSum realRate;

    private final GaussianRates rates;
    private final double[] logForwards;

    /** U - V, by month. */
    private final double[] excessVariances;

    PriceLevel(
            EconomyParameters parameters,
            int currency,
            BrownianDrivers drivers,
            GaussianRates rates,
            FactorSum shortRate) {
        CurrencyParameters.Inflation given =
                requireNonNull(parameters.currencies().get(currency).inflation());
        this.rates = rates;
        factor = new ConsistentParameters.Factor(given.meanReversion(), given.volatility());
        factorDriver = drivers.of(currency, BrownianDrivers.INFLATION);
        indexDriver = drivers.of(currency, BrownianDrivers.PRICES);
        indexVolatility = Objects.requireNonNullElse(given.indexVolatility(), 0.0);
        int last = shortRate.lastMonth();
        realRate = new FactorSum(drivers, new int[] {factorDriver}, List.of(factor), last).less(shortRate);
        NavigableMap<Integer, Double> quotes = Maturity.byMonths(given.breakEvens(), "");
        quotes.replaceAll((month, rate) -> month / 12.0 * FastMath.log1p(rate));
        logForwards = IntStream.rangeClosed(0, last)
                .mapToDouble(new Knots(0, quotes)::thenSloping)
                .toArray();
        double[] covariances = realRate.covariancesWith(indexDriver);
        excessVariances = new double[last + 1];
        double ofIndex = 0;
        for (int month = 1; month <= last; month++) {
            ofIndex += indexVolatility * (indexVolatility * Model.DT + 2 * covariances[month - 1]);
            excessVariances[month] = realRate.integralVariance(month) + ofIndex - rates.integralVariance(month);
        }
    }

    /** F. */
    public double forward(int month) {
        return FastMath.exp(logForwards[month]);
    }

    /** ln cpi is this, plus Y + s W. */
    double logIndex(int month) {
        return logForwards[month] - excessVariances[month] / 2;
    }

    /** A real bond's logarithm is the nominal bond's, plus this, plus B_y(n) y. */
    public double logRealOverNominal(int month, int term) {
        return logForwards[month + term]
                - logForwards[month]
                + (excessVariances[term] + excessVariances[month] - excessVariances[month + term]) / 2;
    }

    /** Where the factors are 0. */
    public double logRealBond(int month, int term) {
        return rates.logBond(month, term) + logRealOverNominal(month, term);
    }

    /** B_y. */
    public double loading(int term) {
        return factor.loading(term / 12.0);
    }
}
