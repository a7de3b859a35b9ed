package io.scengen.model.cassoa;

import io.scengen.model.Model;
import io.scengen.numeric.Vectors;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Two-factor Vasicek bond prices by whole months: -ln P(t) = shortLoading r + longLoading l + constant. The short rate r
 * reverts at speed a to l, which reverts at speed b to a mean. With B(k, t) = (1 - exp(-k t)) / k:
 *
 * <pre>
 * shortLoading = B(a, t)
 * longLoading  = B(b, t) - exp(-min(a, b) t) B(|a - b|, t)
 * constant     = mean (t - both loadings) - half the variance of the integral of r
 * </pre>
 *
 * The variance is the integral of a quadratic form in the loadings. Its usual closed form divides by a, b and a - b, so
 * it is summed by Gauss-Legendre instead, which is exact to rounding and takes equal and zero speeds in its stride.
 */
final class BondPrices {
    private static final GaussIntegrator ONE_MONTH = new GaussIntegratorFactory().legendre(8, 0, Model.DT);

    private final double shortSpeed;
    private final double longSpeed;
    private final double[] shortLoadings;
    private final double[] longLoadings;
    private final double[] constants;

    BondPrices(double shortSpeed, double shortVolatility, MeanReverting longRate, double correlation, int months) {
        this.shortSpeed = shortSpeed;
        this.longSpeed = longRate.speed();
        shortLoadings = new double[months + 1];
        longLoadings = new double[months + 1];
        constants = new double[months + 1];
        double variance = 0;
        for (int month = 1; month <= months; month++) {
            double from = (month - 1) * Model.DT;
            variance += ONE_MONTH.integrate(offset -> {
                double first = shortVolatility * loading(shortSpeed, from + offset);
                double second = longRate.volatility() * longLoadingAt(from + offset);
                return first * first + 2 * correlation * first * second + second * second;
            });
            double years = month * Model.DT;
            shortLoadings[month] = loading(shortSpeed, years);
            longLoadings[month] = longLoadingAt(years);
            constants[month] = longRate.mean() * (years - shortLoadings[month] - longLoadings[month]) - variance / 2;
        }
    }

    /** One-factor Vasicek: the second factor stands still at the mean. */
    static BondPrices oneFactor(MeanReverting rate, int months) {
        return new BondPrices(
                rate.speed(), rate.volatility(), new MeanReverting(rate.mean(), rate.mean(), 0, 0), 0, months);
    }

    double shortLoading(int months) {
        return shortLoadings[months];
    }

    /** -ln P. */
    double exponent(int months, double shortRate, double longRate) {
        return shortLoadings[months] * shortRate + longLoadings[months] * longRate + constants[months];
    }

    /** out = scale (-ln P) + offset, for a block. */
    void exponents(int months, double scale, double offset, double[] shortRate, double[] longRate, double[] out) {
        Vectors.affine(
                scale * constants[months] + offset,
                scale * shortLoadings[months],
                shortRate,
                scale * longLoadings[months],
                longRate,
                out);
    }

    private double longLoadingAt(double years) {
        return loading(longSpeed, years)
                - StrictMath.exp(-Math.min(shortSpeed, longSpeed) * years)
                        * loading(Math.abs(shortSpeed - longSpeed), years);
    }

    /** B(k, t). expm1 keeps precision when k t is tiny. */
    private static double loading(double speed, double years) {
        return speed * years < Double.MIN_NORMAL ? years : -StrictMath.expm1(-speed * years) / speed;
    }
}
