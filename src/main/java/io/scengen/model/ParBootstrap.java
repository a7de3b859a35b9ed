package io.scengen.model;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.Tenor;

/** Discount factors at each half-year to 30 years, from par yields interpolated linearly to those dates. */
public final class ParBootstrap {
    public static final int HALF_YEARS = 60;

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
        double[] annuity = new double[par[0].length];
        boolean regular = true;
        int upper = Tenor.Y1.ordinal();
        for (int n = 1; n <= HALF_YEARS; n++) {
            if (n / 2.0 > Tenor.ALL.get(upper).years()) {
                upper++;
            }
            double from = Tenor.ALL.get(upper - 1).years();
            double share = (n / 2.0 - from) / (Tenor.ALL.get(upper).years() - from);
            double[] factors = discounts[n - 1];
            Vectors.affine(0, (1 - share) / 2, par[upper - 1], share / 2, par[upper], factors);
            for (int i = 0; i < factors.length; i++) {
                factors[i] = (1 - factors[i] * annuity[i]) / (1 + factors[i]);
            }
            for (int i = 0; n > 1 && i < factors.length; i++) {
                if (factors[i] <= 0) {
                    factors[i] = StrictMath.pow(discounts[n - 2][i], n / (n - 1.0));
                    regular = false;
                }
            }
            Vectors.addScaled(1, factors, annuity);
        }
        return regular;
    }
}
