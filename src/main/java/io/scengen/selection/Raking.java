package io.scengen.selection;

import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * Raking (Deville and Sarndal, 1992) changes given weights as little as matching allows, in relative entropy: w = prior exp(multipliers . features), which
 * is always positive. Newton's method minimises the convex dual, with a ridge for what cannot be matched.
 */
final class Raking {
    /** The ridge starts at 1 and shrinks by this factor with each step, so that every step starts near its answer. */
    private static final double SHRINK = 0.5;

    private static final int STEPS = 8;
    /** Every pick keeps this share of its prior, so that none is run for nothing. */
    private static final double KEPT_PRIOR = 0.01;
    /** No weight falls below exp(-this) of its prior, relative to the one that rises most. */
    private static final double WIDEST_TILT = 30;

    private Raking() {}

    /** Each feature's weighted mean is brought near 0. */
    static double[] weights(double[][] features, double[] prior, Runnable heartbeat) {
        double[] weights = prior.clone();
        RealVector multipliers = new ArrayRealVector(features.length);
        double ridge = 1;
        for (int step = 0; step < STEPS && features.length > 0; step++) {
            double dual = tilt(features, multipliers, ridge, prior, weights);
            RealVector direction = newtonDirection(features, multipliers, ridge, weights);
            for (double length = 1; length > 1e-3; length /= 2) {
                RealVector trial = multipliers.combine(1, -length, direction);
                double[] tilted = new double[prior.length];
                if (tilt(features, trial, ridge, prior, tilted) < dual) {
                    multipliers = trial;
                    weights = tilted;
                    break;
                }
            }
            ridge *= SHRINK;
            heartbeat.run();
        }
        Vectors.affine(0, 1 - KEPT_PRIOR, weights, KEPT_PRIOR, prior, weights);
        return weights;
    }

    private static RealVector newtonDirection(
            double[][] features, RealVector multipliers, double ridge, double[] weights) {
        int count = features.length;
        double[][] hessian = new double[count][count];
        double[] means = new double[count];
        double[] scenario = new double[count];
        for (int i = 0; i < weights.length; i++) {
            for (int f = 0; f < count; f++) {
                scenario[f] = features[f][i];
            }
            Vectors.addScaled(weights[i], scenario, means);
            for (int f = 0; f < count; f++) {
                Vectors.addScaled(weights[i] * scenario[f], scenario, hessian[f]);
            }
        }
        for (int f = 0; f < count; f++) {
            Vectors.addScaled(-means[f], means, hessian[f]);
            hessian[f][f] += ridge;
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(hessian, false), Double.MAX_VALUE, 0)
                .getSolver()
                .solve(new ArrayRealVector(means).combine(1, ridge, multipliers));
    }

    /** Fills in the weights, and gives the value of the dual. */
    private static double tilt(
            double[][] features, RealVector multipliers, double ridge, double[] prior, double[] weights) {
        double[] exponents = new double[prior.length];
        IntStream.range(0, features.length)
                .forEach(f -> Vectors.addScaled(multipliers.getEntry(f), features[f], exponents));
        double largest = Arrays.stream(exponents).max().orElseThrow();
        Vectors.affine(-largest, 1, exponents, exponents);
        Vectors.atLeast(-WIDEST_TILT, exponents);
        PortableMath.exp(exponents, weights);
        Vectors.multiply(prior, weights);
        double total = Arrays.stream(weights).sum();
        Vectors.affine(0, 1 / total, weights, weights);
        return largest + StrictMath.log(total) + ridge / 2 * multipliers.dotProduct(multipliers);
    }
}
