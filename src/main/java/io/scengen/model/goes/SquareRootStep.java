package io.scengen.model.goes;

import io.scengen.model.Model;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;

/**
 * A month of dX = (a - b X) dt + sigma sqrt(X) dW, from one normal Z. It has the exact mean M and variance v, and is never negative:
 * X' = (sqrt(w) + sqrt(M - w) Z)^2, with w = sqrt(M^2 - v / 2).
 */
final class SquareRootStep {
    private final double decay;
    private final double span;
    private final double drift;
    private final double sigma;

    SquareRootStep(double a, double b, double sigma) {
        decay = StrictMath.exp(-b * Model.DT);
        span = b == 0 ? Model.DT : -StrictMath.expm1(-b * Model.DT) / b;
        drift = a * span;
        this.sigma = sigma;
    }

    /** Reports a volatility too large for the step: sigma^2 must be at most 4a. */
    static void check(double a, double sigma, String aName, String place, Findings findings) {
        if (sigma * sigma > 4 * a) {
            findings.problem(
                    place,
                    "The monthly step needs this volatility's square to be at most 4 x (" + aName + "), which is "
                            + Words.roughly(4 * a) + ". Lower the volatility, or raise the drift.");
        }
    }

    /** The last array is scratch. */
    void advance(double[] x, double[] z, double[] w) {
        double half = sigma * sigma * span / 2;
        for (int i = 0; i < x.length; i++) {
            x[i] = x[i] * decay + drift;
            w[i] = Math.sqrt(Math.abs(x[i] * x[i] - half * (x[i] - drift / 2)));
        }
        spread(x, z, w);
    }

    /** With an addition to a, which is not negative, in each scenario. */
    void advance(double[] x, double[] z, double[] more, double[] w) {
        double half = sigma * sigma * span / 2;
        for (int i = 0; i < x.length; i++) {
            double own = drift + more[i] * span;
            x[i] = x[i] * decay + own;
            w[i] = Math.sqrt(Math.abs(x[i] * x[i] - half * (x[i] - own / 2)));
        }
        spread(x, z, w);
    }

    /** Rounding alone can take a root's argument below 0. */
    private static void spread(double[] mean, double[] z, double[] w) {
        for (int i = 0; i < mean.length; i++) {
            double root = Math.sqrt(w[i]) + Math.sqrt(Math.abs(mean[i] - w[i])) * z[i];
            mean[i] = root * root;
        }
    }
}
