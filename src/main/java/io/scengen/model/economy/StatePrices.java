package io.scengen.model.economy;

import io.scengen.model.Model;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Findings;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * The real world's deflator. With R the correlation, and l each driver's drift less its risk-neutral one, ln(deflator x cash) moves by
 * -l' R^-1 dW - l' R^-1 l h / 2. The drivers of indices that keep their skew are left out.
 */
final class StatePrices {
    /** Beyond this variance of its logarithm, a deflated mean rests on a few scenarios. */
    private static final double WILD = 3;

    private final int[] priced;

    /** R^-1 l, by month from 1. */
    private final double[][] loadings;

    /** l' R^-1 l h, by month from 1. */
    final double[] variances;

    private boolean arbitrage;

    StatePrices(Economy economy, Drifts drifts) {
        priced = IntStream.range(0, economy.drivers.count())
                .filter(driver ->
                        economy.indices().stream().noneMatch(index -> index.hasSkew() && index.driver == driver))
                .toArray();
        RealMatrix correlation = MatrixUtils.createRealMatrix(economy.drivers.among(priced));
        RealMatrix inverse = BrownianDrivers.pseudoInverse(correlation);
        loadings = new double[economy.months + 1][];
        variances = new double[economy.months + 1];
        for (int month = 1; month <= economy.months; month++) {
            int now = month;
            double[] risk = Arrays.stream(priced)
                    .mapToDouble(driver -> drifts.ofDrivers[now][driver] + economy.quanto(driver, now))
                    .toArray();
            loadings[month] = inverse.operate(risk);
            variances[month] = MathArrays.linearCombination(loadings[month], risk) * Model.DT;
            arbitrage |= MathArrays.distanceInf(correlation.operate(loadings[month]), risk) > 1e-8;
        }
    }

    /** The drivers are dW / sqrt(h), before their drifts are added. */
    void advance(int month, double[][] drivers, double[] logarithm) {
        Vectors.affine(-variances[month] / 2, 1, logarithm, logarithm);
        for (int i = 0; i < priced.length; i++) {
            Vectors.addScaled(-loadings[month][i] * Math.sqrt(Model.DT), drivers[priced[i]], logarithm);
        }
    }

    /** For a set that stores it. */
    void check(Findings findings) {
        if (arbitrage) {
            findings.problem(
                    "/series",
                    "There is no deflator: some drivers move as one, and the views give them different drifts, which is an arbitrage. Leave deflator out, or lower those correlations.");
        }
        double variance = 0;
        for (int month = 1; month < variances.length && variance <= WILD; month++) {
            variance += variances[month];
            if (variance > WILD) {
                findings.warn(
                        "From year " + (month + 11) / 12
                                + ", the variance of the deflator's logarithm exceeds 3, so a deflated mean rests on a few scenarios. For prices, make a variant with the measure risk-neutral.");
            }
        }
        findings.assume("The deflator prices everything but rated funds, and indices that keep their skew.");
    }
}
