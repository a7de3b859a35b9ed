package io.scengen.model.economy;

import io.scengen.model.Model;
import io.scengen.model.consistent.GaussianRates;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.StandardNormal;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import org.apache.commons.math3.util.FastMath;

/** Andersen's quadratic-exponential step of Heston's model (2008), with the correction that makes the index an exact martingale. */
final class VarianceStep {
    /** Above this ratio of the next variance's variance to its squared mean, it has a mass at 0. */
    private static final double SWITCH = 1.5;

    private final IndexParameters.Heston heston;
    private final double decay;
    private final double span;

    /** A, the weight of the next variance in the logarithm's move. */
    private final double weight;

    private final double[] mean;
    private final double[] psi;
    private final double[] ofVariance;
    private final double[] next;
    private final double[] correction;
    private final double[] argument;
    private final double[] logShare;

    VarianceStep(IndexParameters.Heston heston, Lanes lanes) {
        this.heston = heston;
        double rho = heston.correlation();
        decay = FastMath.exp(-heston.meanReversion() * Model.DT);
        span = GaussianRates.span(heston.meanReversion(), Model.DT);
        weight = rho * (1 + heston.meanReversion() * Model.DT / 2) / heston.volatilityOfVariance()
                - rho * rho * Model.DT / 4;
        mean = lanes.row();
        psi = lanes.row();
        ofVariance = lanes.row();
        next = lanes.row();
        correction = lanes.row();
        argument = lanes.row();
        logShare = lanes.row();
    }

    /** Moves the variance and the martingale's logarithm. The index's normal z, which is overwritten, is independent of the variance's own. */
    void advance(double[] variance, double[] z, double[] own, double[] logMartingale) {
        double rho = heston.correlation();
        double rest = Math.sqrt(1 - rho * rho);
        double theta = heston.longRunVariance();
        double scale = heston.volatilityOfVariance() * heston.volatilityOfVariance() * span;
        Vectors.affine(0, rho, z, rest, own, ofVariance);
        Vectors.affine(0, rest, z, -rho, own, z);
        Vectors.affine(theta * (1 - decay), decay, variance, mean);
        Vectors.affine(scale * theta * heston.meanReversion() * span / 2, scale * decay, variance, psi);
        divideBySquare(psi, mean);
        quadratic();
        for (int i = 0; i < psi.length; i++) {
            logShare[i] = 0.5;
            if (psi[i] > SWITCH) {
                exponential(i);
            }
        }
        // K = correction - logShare ln(1 + argument).
        PortableMath.log1p(argument, mean);
        Vectors.multiply(logShare, mean);
        Vectors.affine(0, 1, mean, -1, correction, correction);
        Vectors.addScaled(weight, next, correction);
        Vectors.affine(0, rest * rest * Model.DT / 2, variance, rest * rest * Model.DT / 2, next, mean);
        diffuse(correction, mean, z, logMartingale);
        Vectors.copy(next, variance);
    }

    private static void divideBySquare(double[] values, double[] roots) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= roots[i] * roots[i];
        }
    }

    /** v' = a (sqrt(c) + z)^2. Short loops, which the JIT vectorises. */
    private void quadratic() {
        double[] c = logShare;
        double[] a = argument;
        for (int i = 0; i < c.length; i++) {
            double inverse = 2 / Math.min(psi[i], SWITCH);
            c[i] = inverse - 1 + Math.sqrt(inverse * (inverse - 1));
        }
        for (int i = 0; i < c.length; i++) {
            a[i] = mean[i] / (1 + c[i]);
        }
        for (int i = 0; i < c.length; i++) {
            double root = Math.sqrt(c[i]) + ofVariance[i];
            next[i] = a[i] * root * root;
        }
        Vectors.affine(0, -2 * weight, a, argument);
        for (int i = 0; i < c.length; i++) {
            correction[i] = -0.5 * argument[i] * c[i] / (1 + argument[i]);
        }
    }

    /** v' = max(0, ln(p / N(-z))) m / p. */
    private void exponential(int i) {
        double p = 2 / (psi[i] + 1);
        double above = StandardNormal.cumulative(-ofVariance[i]);
        next[i] = above < p ? FastMath.log(p / above) * mean[i] / p : 0;
        correction[i] = 0;
        argument[i] = p * weight / (p / mean[i] - weight);
        logShare[i] = -1;
    }

    private static void diffuse(double[] drift, double[] variance, double[] z, double[] log) {
        for (int i = 0; i < log.length; i++) {
            log[i] += drift[i] - 0.5 * variance[i] + Math.sqrt(variance[i]) * z[i];
        }
    }
}
