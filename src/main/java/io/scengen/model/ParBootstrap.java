package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import org.apiguardian.api.API;

/** Discount factors at each half-year to 30 years, from par yields interpolated linearly to those dates. */
public final class ParBootstrap {
    public static final int HALF_YEARS = 60;

    private static final double[] TENORS =
            Tenor.ALL.stream().mapToDouble(Tenor::years).toArray();

    private ParBootstrap() {}

    /**
     * d(n) = (1 - c (d(1) + ... + d(n - 1))) / (1 + c), with c half the par yield at half-year n. A very high and steep
     * curve can leave no positive factor; there the spot rate is held level.
     *
     * @param par a row per tenor
     * @param discounts receives a row per half-year, the first for half a year
     * @return whether every factor was positive without that help
     */
    public static boolean discountFactors(double[][] par, double[][] discounts) {
        return discountFactors(TENORS, par, 2, Arrays.copyOf(discounts, HALF_YEARS));
    }

    /** The same for any tenors, in years, and any number of coupons a year. Yields are flat beyond the tenors. There is a row for each coupon date that is wanted. */
    @API(status = INTERNAL)
    public static boolean discountFactors(double[] tenors, double[][] par, int frequency, double[][] discounts) {
        double[] annuity = new double[par[0].length];
        boolean regular = true;
        int upper = 0;
        for (int n = 1; n <= discounts.length; n++) {
            double years = (double) n / frequency;
            while (upper < tenors.length - 1 && years > tenors[upper]) {
                upper++;
            }
            int lower = Math.max(0, upper - 1);
            double share = upper == 0 ? 1 : Math.min(1, (years - tenors[lower]) / (tenors[upper] - tenors[lower]));
            double[] factors = discounts[n - 1];
            Vectors.affine(0, (1 - share) / frequency, par[lower], share / frequency, par[upper], factors);
            solve(annuity, factors);
            for (int i = n > 1 ? firstNotPositive(factors) : factors.length; i < factors.length; i++) {
                if (factors[i] <= 0) {
                    factors[i] = StrictMath.pow(discounts[n - 2][i], n / (n - 1.0));
                    regular = false;
                }
            }
            Vectors.addScaled(1, factors, annuity);
        }
        return regular;
    }

    /** Replaces each coupon by its factor. The hot loops stand alone, so that the JIT compiles them well. */
    private static void solve(double[] annuity, double[] coupons) {
        for (int i = 0; i < coupons.length; i++) {
            coupons[i] = (1 - coupons[i] * annuity[i]) / (1 + coupons[i]);
        }
    }

    private static int firstNotPositive(double[] factors) {
        for (int i = 0; i < factors.length; i++) {
            if (factors[i] <= 0) {
                return i;
            }
        }
        return factors.length;
    }
}
