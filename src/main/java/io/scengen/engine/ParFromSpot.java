package io.scengen.engine;

import io.scengen.scenario.Tenor;
import org.apache.commons.math3.util.FastMath;

/** Par yields from spot rates at the same tenors: the inverse of {@link io.scengen.model.ParBootstrap}. */
final class ParFromSpot {
    private static final int SECANT_STEPS = 12;

    private ParFromSpot() {}

    /** The semi-annual rate that compounds to an annual one. Up to six months, that is the par yield. */
    static double bondEquivalent(double annual) {
        return 2 * annual / (Math.sqrt(1 + annual) + 1);
    }

    /** The par yield of the last of some annual spot rates, which are those of the tenors from six months on. */
    static double last(double[] annualSpots) {
        double par = bondEquivalent(annualSpots[0]);
        double[] state = {1 / (1 + par / 2), 1 / (1 + par / 2)};
        for (int i = 1; i < annualSpots.length; i++) {
            double years = Tenor.ALL.get(Tenor.M6.ordinal() + i).years();
            int steps = (int)
                    (2 * (years - Tenor.ALL.get(Tenor.M6.ordinal() + i - 1).years()));
            double target = FastMath.exp(-years * FastMath.log1p(annualSpots[i]));
            double guess = par;
            double miss = extend(state, par, guess, steps)[0] - target;
            double next = guess + 1e-4;
            for (int step = 0; step < SECANT_STEPS && Math.abs(next - guess) > 1e-15; step++) {
                double nextMiss = extend(state, par, next, steps)[0] - target;
                double move = nextMiss == miss ? 0 : nextMiss * (next - guess) / (nextMiss - miss);
                guess = next;
                miss = nextMiss;
                next -= move;
            }
            state = extend(state, par, next, steps);
            par = next;
        }
        return par;
    }

    /** The discount factor and the annuity, some half-years on, as the par yield moves linearly between two values. */
    private static double[] extend(double[] state, double from, double to, int steps) {
        double discount = state[0];
        double annuity = state[1];
        for (int step = 1; step <= steps; step++) {
            double coupon = (from + (to - from) * step / steps) / 2;
            discount = (1 - coupon * annuity) / (1 + coupon);
            annuity += discount;
        }
        return new double[] {discount, annuity};
    }
}
