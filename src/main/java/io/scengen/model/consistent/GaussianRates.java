package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.Model;
import io.scengen.scenario.Findings;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/**
 * One or two Gaussian factors that start at 0, on top of today's curve: Hull-White and G2++, as in Brigo and Mercurio (2006),
 * sections 3.3 and 4.2. B_i(t) = (1 - exp(-a_i t)) / a_i, k_ij = rho_ij sigma_i sigma_j,
 * and V(t) is the variance of the factors' integral. Integrals are taken by Gauss-Legendre on each month, since their closed forms
 * lose every digit as a nears 0.
 */
@API(status = INTERNAL)
public final class GaussianRates {
    private static final GaussIntegrator MONTH = new GaussIntegratorFactory().legendreHighPrecision(8, 0, Model.DT);

    /** A deviation of the short rate after a year that no market has shown. */
    private static final double UNHEARD_OF = 0.03;

    private final ZeroCurve curve;
    private final List<ConsistentParameters.Factor> factors;
    private final double rho;
    /** V, and the logarithm of today's price, by month. */
    private final double[] variances;

    private final double[] logPrices;

    /** Bonds and deflators can be had up to the last month given. */
    public GaussianRates(ZeroCurve curve, List<ConsistentParameters.Factor> factors, double rho, int lastMonth) {
        this.curve = curve;
        this.factors = factors;
        this.rho = rho;
        logPrices = IntStream.rangeClosed(0, lastMonth)
                .mapToDouble(month -> curve.logPrice(month / 12.0))
                .toArray();
        variances = new double[lastMonth + 1];
        for (int month = 0; month < lastMonth; month++) {
            variances[month + 1] = variances[month] + overMonth(month, this::bondVariance);
        }
    }

    /** The integral of a function of years over one month, counted from 0. */
    public static double overMonth(int month, DoubleUnaryOperator function) {
        return MONTH.integrate(within -> function.applyAsDouble(month / 12.0 + within));
    }

    /** (1 - exp(-a t)) / a, which is t at a = 0. */
    public static double span(double speed, double years) {
        return speed == 0 ? years : -FastMath.expm1(-speed * years) / speed;
    }

    public ZeroCurve curve() {
        return curve;
    }

    public int count() {
        return factors.size();
    }

    public ConsistentParameters.Factor factor(int index) {
        return factors.get(index);
    }

    double rho(int first, int second) {
        return first == second ? 1 : rho;
    }

    /** B_i. */
    public double loading(int factor, double years) {
        return span(factor(factor).meanReversion(), years);
    }

    /** B_i, by factor and by months up to a term. */
    public double[][] loadings(int longestTerm) {
        return IntStream.range(0, count())
                .mapToObj(i -> IntStream.rangeClosed(0, longestTerm)
                        .mapToDouble(term -> loading(i, term / 12.0))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Of two factors at a date: k_ij B(a_i + a_j, t). */
    public double covariance(int first, int second, double years) {
        return rho(first, second)
                * factor(first).volatility()
                * factor(second).volatility()
                * span(factor(first).meanReversion() + factor(second).meanReversion(), years);
    }

    public void warnIfUnheardOf(String whose, Findings findings) {
        double deviation =
                Math.sqrt(covariance(0, 0, 1) + (count() == 1 ? 0 : 2 * covariance(0, 1, 1) + covariance(1, 1, 1)));
        if (deviation > UNHEARD_OF) {
            findings.warn(
                    whose + " deviation after a year is " + Math.round(1e4 * deviation)
                            + " bp. A factor's volatility is a normal one, such as 0.007: check that it is no lognormal quote.");
        }
    }

    /** V. */
    public double integralVariance(int month) {
        return variances[month];
    }

    /** ln D(t) is this, less the factors' integral. */
    public double logDeflator(int month) {
        return logPrices[month] - variances[month] / 2;
    }

    /** ln P(t, t + n) is this, less the sum of B_i(n) x_i. */
    public double logBond(int month, int term) {
        return logPrices[month + term]
                - logPrices[month]
                + (variances[term] + variances[month] - variances[month + term]) / 2;
    }

    /** r(t) is this, plus the sum of the factors. */
    double shortRate(int month) {
        return curve.forward(month / 12.0) + bondVariance(month / 12.0) / 2;
    }

    /** The sum of k_ij B_i B_j. */
    private double bondVariance(double years) {
        double first = factor(0).volatility() * loading(0, years);
        double second = count() == 1 ? 0 : factor(1).volatility() * loading(1, years);
        return first * first + 2 * rho * first * second + second * second;
    }
}
