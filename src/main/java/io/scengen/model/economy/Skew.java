package io.scengen.model.economy;

import io.scengen.model.Model;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * An index with a random variance. Its driver is regressed on its own currency's rate factors. The part that they explain stays lognormal,
 * and the rest is Heston's with that share of the variance, so its options have an exact formula.
 */
final class Skew {
    private static final double LEAST_SHARE = 0.01;

    final int[] factors;

    /** b, the regression's coefficients. */
    final double[] explained;

    /** q, the share of the variance that is left. */
    final double share;

    private final FactorSum shortRate;
    private final double[] covariances;

    /** The place is that of the correlation in the request. */
    Skew(String name, BrownianDrivers drivers, FactorSum shortRate, String place) {
        int driver = drivers.of(name);
        this.shortRate = shortRate;
        factors = drivers.factors(drivers.home(driver));
        double[] correlations = drivers.between(driver, factors);
        explained = BrownianDrivers.pseudoInverse(MatrixUtils.createRealMatrix(drivers.among(factors)))
                .operate(correlations);
        share = 1 - MathArrays.linearCombination(explained, correlations);
        covariances = shortRate.covariancesWith(driver);
        if (share < LEAST_SHARE) {
            throw new InvalidInputException(
                    place,
                    "Its rates explain over 99% of the variance of " + Words.quote(name)
                            + ", which leaves no room for its skew. Lower that correlation.");
        }
    }

    /** G, the variance of I + integral(s b.dW) up to a month. */
    double gaussianVariance(IndexParameters.Heston heston, int expiry) {
        double variance = shortRate.integralVariance(expiry);
        for (int month = 1; month <= expiry; month++) {
            double s = Math.sqrt(heston.meanVariance(month));
            variance += s * (s * (1 - share) * Model.DT + 2 * covariances[expiry - month]);
        }
        return variance;
    }

    SkewPrices prices(
            IndexParameters.Heston heston, IndexParameters.@Nullable Jumps jumps, int expiry, SkewPrices.Grid grid) {
        return new SkewPrices(expiry / 12.0, gaussianVariance(heston, expiry), heston.scaled(share), jumps, grid);
    }
}
