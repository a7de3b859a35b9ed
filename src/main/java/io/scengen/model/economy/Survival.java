package io.scengen.model.economy;

import io.scengen.model.Model;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * J_k(n, u, clock): what a bond of rating k with n months to run keeps of its value after migration and losses, in the forward measure.
 * It is the sum over the generator's modes m of w_km exp(alpha + beta u + gamma u^2 + d_m clock).
 */
final class Survival {
    private final RatingMigration.Modes modes;

    /** By term and mode. */
    private final double[][] alpha;

    private final double[][] beta;
    private final double[][] gamma;

    /** A month of the credit factor: u' = centre + decay (u - centre) + deviation z. */
    record Clock(double centre, double decay, double deviation) {}

    /** The covariances are those of u's driver with the rates' integral, by month. */
    Survival(RatingMigration.Modes modes, Clock clock, double[] covariances, int longestTerm) {
        this.modes = modes;
        int count = modes.eigenvalues().length;
        alpha = new double[longestTerm + 1][count];
        beta = new double[longestTerm + 1][count];
        gamma = new double[longestTerm + 1][count];
        double f = clock.decay();
        double o = clock.deviation();
        for (int n = 0; n < longestTerm; n++) {
            double mu = (1 - f) * clock.centre() - o * covariances[n] / Math.sqrt(Model.DT);
            for (int m = 0; m < count; m++) {
                double b = beta[n][m];
                double c = gamma[n][m];
                double g = 1 - 2 * c * o * o;
                alpha[n + 1][m] = alpha[n][m]
                        - FastMath.log1p(-2 * c * o * o) / 2
                        + (c * mu * mu + b * mu + b * o * b * o / 2) / g;
                beta[n + 1][m] = f * (b + 2 * c * mu) / g;
                gamma[n + 1][m] = modes.eigenvalues()[m] * Model.DT + c * f * f / g;
            }
        }
    }

    double at(int rating, int term, double u) {
        return IntStream.range(0, alpha[term].length)
                .mapToDouble(m -> modes.weights()[rating][m]
                        * FastMath.exp(alpha[term][m] + u * (beta[term][m] + u * gamma[term][m])))
                .sum();
    }

    /** In each scenario, with no clock if that is null. The work has two rows. */
    void at(int rating, int term, double[] u, double @Nullable [] clock, double[][] work, double[] out) {
        Arrays.fill(out, 0);
        for (int m = 0; m < alpha[term].length; m++) {
            quadratic(alpha[term][m], beta[term][m], gamma[term][m], u, work[0]);
            if (clock != null) {
                Vectors.addScaled(modes.eigenvalues()[m], clock, work[0]);
            }
            PortableMath.exp(work[0], work[1]);
            Vectors.addScaled(modes.weights()[rating][m], work[1], out);
        }
    }

    private static void quadratic(double a, double b, double c, double[] u, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a + u[i] * (b + u[i] * c);
        }
    }
}
