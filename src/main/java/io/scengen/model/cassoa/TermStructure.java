package io.scengen.model.cassoa;

import io.scengen.model.ParBootstrap;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Inflation, real and nominal yields. A nominal bond's price is the product of the other two, times exp(-the integral of
 * a deterministic shift of the forward rates), which makes month 0 match the start curve where there is one.
 */
final class TermStructure {
    private static final int LONGEST_TENOR_MONTHS = 360;

    private final BondPrices inflation;
    private final BondPrices real;
    private final double inflationMean;
    /** The integral of the shift from month 0. */
    private final double[] shift;

    /** A block's three factors. */
    record Factors(double[] inflation, double[] realShort, double[] realLong) {}

    TermStructure(CasSoaParameters parameters, @Nullable Curve curve, int months) {
        int reach = months + LONGEST_TENOR_MONTHS;
        inflation = BondPrices.oneFactor(parameters.inflation(), reach);
        inflationMean = parameters.inflation().mean();
        real = new BondPrices(
                parameters.realShort().speed(),
                parameters.realShort().volatility(),
                parameters.realLong(),
                parameters.correlations().matrix()[Shock.REAL_SHORT.ordinal()][Shock.REAL_LONG.ordinal()],
                reach);
        shift = new double[reach + 1];
        if (curve != null) {
            double[] market = marketExponents(curve, reach).orElseThrow();
            Arrays.setAll(
                    shift,
                    month -> market[month]
                            - inflation.exponent(month, parameters.inflation().start(), inflationMean)
                            - real.exponent(
                                    month,
                                    parameters.realShort().start(),
                                    parameters.realLong().start()));
        }
    }

    /**
     * -ln of the curve's discount factors by month, or empty if some are not positive. Forward rates are flat up to 3
     * months, up to 6, within each later half-year, and beyond 30 years.
     */
    static Optional<double[]> marketExponents(Curve curve, int months) {
        double[][] discounts = new double[ParBootstrap.HALF_YEARS][1];
        if (!ParBootstrap.discountFactors(
                Tenor.ALL.stream().map(tenor -> new double[] {curve.at(tenor)}).toArray(double[][]::new), discounts)) {
            return Optional.empty();
        }
        double[] exponents = new double[months + 1];
        double threeMonths = StrictMath.log1p(curve.at(Tenor.M3) / 2) / 2;
        for (int month = 1; month <= months; month++) {
            if (month <= 6) {
                exponents[month] = month <= 3
                        ? threeMonths * month / 3
                        : threeMonths + (-StrictMath.log(discounts[0][0]) - threeMonths) * (month - 3) / 3;
            } else {
                int half = Math.min((month - 1) / 6, ParBootstrap.HALF_YEARS - 1);
                double before = -StrictMath.log(discounts[half - 1][0]);
                exponents[month] = before + (-StrictMath.log(discounts[half][0]) - before) * (month - 6 * half) / 6;
            }
        }
        return Optional.of(exponents);
    }

    void inflationYields(int tenorMonths, Factors factors, double[] out) {
        double perYear = 12.0 / tenorMonths;
        Vectors.affine(
                perYear * inflation.exponent(tenorMonths, 0, inflationMean),
                perYear * inflation.shortLoading(tenorMonths),
                factors.inflation(),
                out);
    }

    void realYields(int tenorMonths, Factors factors, double[] out) {
        real.exponents(tenorMonths, 12.0 / tenorMonths, 0, factors.realShort(), factors.realLong(), out);
    }

    /** out = scale (-ln P) of the nominal bond, seen from a month. */
    void nominalExponents(int month, int tenorMonths, double scale, Factors factors, double[] out) {
        double fixed = inflation.exponent(tenorMonths, 0, inflationMean) + (shift[month + tenorMonths] - shift[month]);
        real.exponents(tenorMonths, scale, scale * fixed, factors.realShort(), factors.realLong(), out);
        Vectors.addScaled(scale * inflation.shortLoading(tenorMonths), factors.inflation(), out);
    }

    /** What the start curve adds to the risk-free return of a month, counted from 1. */
    double shiftDuring(int month) {
        return shift[month] - shift[month - 1];
    }
}
