package io.scengen.model.economy;

import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.GaussianRates;
import io.scengen.model.consistent.IndexVolatility;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** A sum of Gaussian factors, each added or subtracted, such as the gap between two short rates. It gives the variances of the sum's integral. */
final class FactorSum {
    private final BrownianDrivers drivers;
    private final int[] places;
    private final List<ConsistentParameters.Factor> factors;
    private final double[][] correlation;
    private final double[] variances;

    /** The places are those of the factors' drivers. A factor with a negative volatility is subtracted. */
    FactorSum(BrownianDrivers drivers, int[] places, List<ConsistentParameters.Factor> factors, int lastMonth) {
        this.drivers = drivers;
        this.places = places;
        this.factors = factors;
        correlation = drivers.among(places);
        variances = new double[lastMonth + 1];
        for (int month = 0; month < lastMonth; month++) {
            variances[month + 1] = variances[month] + GaussianRates.overMonth(month, this::varianceRate);
        }
    }

    private double varianceRate(double years) {
        double[] loadings = new double[places.length];
        Arrays.setAll(
                loadings, i -> factors.get(i).volatility() * factors.get(i).loading(years));
        double sum = 0;
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < places.length; j++) {
                sum += correlation[i][j] * loadings[i] * loadings[j];
            }
        }
        return sum;
    }

    FactorSum less(FactorSum other) {
        return new FactorSum(
                drivers,
                ArrayUtils.addAll(places, other.places),
                Stream.concat(
                                factors.stream(),
                                other.factors.stream()
                                        .map(factor -> new ConsistentParameters.Factor(
                                                factor.meanReversion(), -factor.volatility())))
                        .toList(),
                lastMonth());
    }

    int lastMonth() {
        return variances.length - 1;
    }

    /** Of the integral from 0 to a month. */
    double integralVariance(int month) {
        return variances[month];
    }

    /** By month, counted from 0: the integral of sum_i rho(i, driver) sigma_i B_i. */
    double[] covariancesWith(int driver) {
        double[] covariances = new double[lastMonth()];
        for (int i = 0; i < places.length; i++) {
            ConsistentParameters.Factor factor = factors.get(i);
            double scale = drivers.rho(driver, places[i]) * factor.volatility();
            for (int month = 0; scale != 0 && month < covariances.length; month++) {
                covariances[month] += scale * GaussianRates.overMonth(month, factor::loading);
            }
        }
        return covariances;
    }

    /** The own volatility of what grows with the integral, and has this driver. */
    IndexVolatility volatilityOf(
            int driver, @Nullable Double volatility, @Nullable Map<String, Double> implied, String place) {
        double[] covariances = covariancesWith(driver);
        return new IndexVolatility(
                this::integralVariance,
                month -> covariances[month],
                volatility,
                implied,
                place + "/impliedVolatilities");
    }

    /** At a month, the variance of the sum of B_i(term) x_i. */
    double bondVariance(int month, int term) {
        double sum = 0;
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < places.length; j++) {
                ConsistentParameters.Factor first = factors.get(i);
                ConsistentParameters.Factor second = factors.get(j);
                sum += correlation[i][j]
                        * first.volatility()
                        * second.volatility()
                        * first.loading(term / 12.0)
                        * second.loading(term / 12.0)
                        * GaussianRates.span(first.meanReversion() + second.meanReversion(), month / 12.0);
            }
        }
        return sum;
    }
}
