package io.scengen.model.consistent;

import io.scengen.model.ParWalk;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The prices and yields of a block's scenarios at one month, from their factors. */
final class Bonds {
    /** An exponent that stays within 1 at so many deviations of the factors takes the quick series. */
    private static final double DEVIATIONS = 10;

    private final GaussianRates rates;
    private final @Nullable OwnCurves own;
    /** B_i, by factor and months. */
    private final double[][] loadings;

    private final double[][] factors;
    private final double[] reach = new double[2];
    private final ParWalk walk;
    private final double[] exponent;
    private final double[] scratch;
    private final double[] terms;
    private int month;

    /** Where each scenario has its own start curve, that of the rates is 0. */
    Bonds(GaussianRates rates, double[][] loadings, double[][] factors, Lanes lanes, @Nullable OwnCurves own) {
        this.own = own;
        this.rates = rates;
        this.loadings = loadings;
        this.factors = factors;
        walk = new ParWalk(lanes, this::discount);
        exponent = lanes.row();
        scratch = lanes.row();
        terms = lanes.row();
    }

    void moveTo(int now) {
        month = now;
        walk.restart();
        IntStream.range(0, factors.length)
                .forEach(i -> reach[i] = DEVIATIONS * Math.sqrt(rates.covariance(i, i, now / 12.0)));
    }

    void price(int term, double[] out) {
        logRatio(0, term, 1, exponent);
        PortableMath.exp(exponent, out);
    }

    void logPrice(int term, double[] out) {
        logRatio(0, term, 1, out);
    }

    void annualSpot(int term, double[] out) {
        growth(term, 12.0 / term, out);
    }

    /** Annual coupons count back from the end, so that the first period may be short. */
    void annualPar(int term, double[] out) {
        Arrays.fill(out, 0);
        for (int date = (term - 1) % 12 + 1; date <= term; date += 12) {
            price(date, scratch);
            Vectors.addScaled(Math.min(date, 12) / 12.0, scratch, out);
        }
        Vectors.parYield(1, scratch, out, out);
    }

    /** Bond-equivalent: 2 (1 - the last price) / (the sum of half-yearly prices), and at three months 2 (price^-2 - 1). */
    void treasuryPar(Tenor tenor, double[] out) {
        if (tenor == Tenor.M3) {
            growth(3, 2, out);
            Vectors.affine(0, 2, out, out);
        } else {
            Vectors.copy(walk.at(tenor), out);
        }
    }

    private void discount(int halfYears, double[] price) {
        if (logRatio(6 * halfYears - 6, 6 * halfYears, 1, exponent)) {
            PortableMath.multiplyByExpOfSmall(exponent, price, terms);
        } else if (own != null) {
            double[] exact = whereLarge(exponent, lane -> price[lane] * StrictMath.exp(exponent[lane]));
            PortableMath.multiplyByExpOfSmall(exponent, price, terms);
            patch(exact, price);
        } else {
            PortableMath.exp(exponent, scratch);
            Vectors.multiply(scratch, price);
        }
    }

    /** out = price^-power - 1. */
    private void growth(int term, double power, double[] out) {
        if (logRatio(0, term, -power, out)) {
            PortableMath.expm1OfSmall(out, terms);
        } else if (own != null) {
            double[] exact = whereLarge(out, lane -> StrictMath.expm1(out[lane]));
            PortableMath.expm1OfSmall(out, terms);
            patch(exact, out);
        } else {
            PortableMath.exp(out, scratch);
            Vectors.affine(-1, 1, scratch, out);
        }
    }

    /** NaN where the quick series serves. With curves of their own, scenarios choose one by one, so that none depends on its neighbours. */
    private double[] whereLarge(double[] exponents, IntToDoubleFunction exact) {
        Arrays.setAll(scratch, lane -> Math.abs(exponents[lane]) <= 1 ? Double.NaN : exact.applyAsDouble(lane));
        return scratch;
    }

    private static void patch(double[] exact, double[] values) {
        Arrays.setAll(values, lane -> Double.isNaN(exact[lane]) ? values[lane] : exact[lane]);
    }

    /** out = scale x ln(P(to) / P(from)). Says whether that is small in any scenario that could occur, and not just in these. */
    private boolean logRatio(int from, int to, double scale, double[] out) {
        double level = scale * (rates.logBond(month, to) - rates.logBond(month, from));
        double first = scale * (loadings[0][from] - loadings[0][to]);
        double second = factors.length == 1 ? 0 : scale * (loadings[1][from] - loadings[1][to]);
        if (factors.length == 1) {
            Vectors.affine(level, first, factors[0], out);
        } else {
            Vectors.affine(level, first, factors[0], second, factors[1], out);
        }
        double ofCurves = 0;
        if (own != null) {
            Vectors.addScaledGap(scale, own.logPrices(month + to), own.logPrices(month + from), out);
            ofCurves = Math.abs(scale) * own.steepest() * (to - from) / 12;
        }
        return ofCurves + Math.abs(level) + Math.abs(first) * reach[0] + Math.abs(second) * reach[1] <= 1;
    }
}
