package io.scengen.model.academy;

import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Tenor;

/**
 * The C-3 Phase I curve. The 3-month yield F3 is a regression on the 1-year and 20-year. The forward rate up to each
 * later tenor is flat at x F3 + y F20 + z, and F20 is solved so that the 20-year par yield is the simulated one.
 */
final class ForwardCompletion implements CurveCompletion {
    /** x, y and z by tenor. */
    private static final double[][] FORWARDS = {
        {1, 0, 0},
        {0.99276, 0.11358, -0.00436},
        {0.86814, 0.19985, -0.00316},
        {0.62614, 0.48208, -0.00649},
        {0.55221, 0.51409, -0.00415},
        {0.40933, 0.62311, -0.00003},
        {0.32122, 0.68682, 0.00320},
        {0.30691, 0.60731, 0.01102},
        {0, 1, 0},
        {0, 1, 0}
    };

    /** Secant steps. The count is fixed, so that no scenario depends on how fast its neighbours converge. */
    private static final int STEPS = 6;

    private final double[] threeMonth;
    private final double[] forward20;
    private final double[] move;
    private final double[] lastMiss;
    private final double[] factor;
    private final double[][] discounts;
    private final double[][] annuities;
    private double[] shortRate = {};
    private double[] longRate = {};
    private boolean solved;

    ForwardCompletion(Lanes lanes) {
        threeMonth = lanes.row();
        forward20 = lanes.row();
        move = lanes.row();
        lastMiss = lanes.row();
        factor = lanes.row();
        discounts = lanes.rows(Tenor.COUNT);
        annuities = lanes.rows(Tenor.COUNT);
    }

    @Override
    public void advance(int month, double[] newShortRate, double[] newLongRate) {
        shortRate = newShortRate;
        longRate = newLongRate;
        solved = false;
        Vectors.affine(0.0045, 1.1785, shortRate, -0.2616, longRate, threeMonth);
    }

    @Override
    public void write(Tenor tenor, double[] out) {
        switch (tenor) {
            case M3 -> Vectors.copy(threeMonth, out);
            case Y1 -> Vectors.copy(shortRate, out);
            case Y20 -> Vectors.copy(longRate, out);
            default -> solvedParYields(tenor, out);
        }
        Vectors.atLeast(ShortRateFloor.LEAST_YIELD, out);
    }

    void solvedParYields(Tenor tenor, double[] out) {
        if (!solved) {
            solve();
            solved = true;
        }
        parYields(tenor, out);
    }

    private void solve() {
        Vectors.copy(longRate, forward20);
        twentyYearMiss(lastMiss);
        // The par yield rises by about 0.7 for each unit of F20.
        Vectors.affine(0, -1 / 0.7, lastMiss, move);
        for (int step = 1; step < STEPS; step++) {
            Vectors.addScaled(1, move, forward20);
            twentyYearMiss(factor);
            secant(factor, lastMiss, move);
            Vectors.copy(factor, lastMiss);
        }
        Vectors.addScaled(1, move, forward20);
        discountTo(Tenor.Y30);
    }

    /** The tiny term stops the step at 0, and not at 0 / 0, once the miss no longer changes. */
    private static void secant(double[] miss, double[] earlierMiss, double[] step) {
        for (int i = 0; i < step.length; i++) {
            double change = miss[i] - earlierMiss[i];
            step[i] = -miss[i] * step[i] * change / (change * change + 1e-32);
        }
    }

    private void twentyYearMiss(double[] out) {
        discountTo(Tenor.Y20);
        parYields(Tenor.Y20, out);
        Vectors.addScaled(-1, longRate, out);
    }

    private void parYields(Tenor tenor, double[] out) {
        double[] discount = discounts[tenor.ordinal()];
        double[] annuity = annuities[tenor.ordinal()];
        for (int i = 0; i < out.length; i++) {
            out[i] = 2 * (1 - discount[i]) / annuity[i];
        }
    }

    /** Each tenor's discount factor, and the sum of the factors at the half-years up to it. */
    private void discountTo(Tenor last) {
        double[] halfYear = discounts[Tenor.M6.ordinal()];
        growth(Tenor.M3, halfYear);
        growth(Tenor.M6, factor);
        for (int i = 0; i < halfYear.length; i++) {
            halfYear[i] = 1 / Math.sqrt(halfYear[i] * factor[i]);
        }
        Vectors.copy(halfYear, annuities[Tenor.M6.ordinal()]);
        for (int t = Tenor.Y1.ordinal(); t <= last.ordinal(); t++) {
            growth(Tenor.ALL.get(t), factor);
            geometric(
                    (int) (2 * (Tenor.ALL.get(t).years() - Tenor.ALL.get(t - 1).years())),
                    factor,
                    discounts[t],
                    annuities[t]);
            chain(discounts[t - 1], annuities[t - 1], annuities[t]);
            Vectors.multiply(discounts[t - 1], discounts[t]);
        }
    }

    /** 1 + half the forward rate. */
    private void growth(Tenor tenor, double[] out) {
        double[] weights = FORWARDS[tenor.ordinal()];
        Vectors.affine(1 + weights[2] / 2, weights[0] / 2, threeMonth, weights[1] / 2, forward20, out);
    }

    /** With v = 1 / growth, which replaces it: power = v^n and sum = v + ... + v^n, by the binary digits of n. */
    private static void geometric(int n, double[] growth, double[] power, double[] sum) {
        for (int i = 0; i < growth.length; i++) {
            growth[i] = 1 / growth[i];
        }
        Vectors.copy(growth, power);
        Vectors.copy(growth, sum);
        for (int bit = Integer.highestOneBit(n) / 2; bit > 0; bit /= 2) {
            doubleTerms(power, sum);
            if ((n & bit) != 0) {
                Vectors.multiply(growth, power);
                Vectors.addScaled(1, power, sum);
            }
        }
    }

    /** From n terms to 2n. */
    private static void doubleTerms(double[] power, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            double last = power[i];
            sum[i] *= 1 + last;
            power[i] = last * last;
        }
    }

    private static void chain(double[] earlierDiscount, double[] earlierAnnuity, double[] annuity) {
        for (int i = 0; i < annuity.length; i++) {
            annuity[i] = earlierAnnuity[i] + earlierDiscount[i] * annuity[i];
        }
    }
}
