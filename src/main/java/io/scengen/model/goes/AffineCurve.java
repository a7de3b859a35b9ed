package io.scengen.model.goes;

import io.scengen.model.ParBootstrap;
import io.scengen.model.Start;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * Unfloored, continuously compounded spot rates as straight-line functions of the three factors, fitted to a start curve:
 * s(T) = shift - (sum of A + sum of B X) / T + residual(T) exp(-decay t). The nodes are 1 month, 3 months and each half-year.
 */
final class AffineCurve {
    static final int THREE_MONTHS = 1;
    static final int NODES = 2 + ParBootstrap.HALF_YEARS;
    static final int FACTORS = 3;

    final double[] intercepts = new double[NODES];
    final double[][] loadings = new double[NODES][FACTORS];
    final double[] residuals = new double[NODES];
    final double[] startState;

    AffineCurve(GoesParameters parameters, Curve curve) {
        FractionalFloor floor = new FractionalFloor(parameters.floor());
        double[] spots = spots(curve, Objects.requireNonNullElse(parameters.oneMonthYield(), curve.at(Tenor.M3)));
        for (int node = 0; node < NODES; node++) {
            intercepts[node] = parameters.shift();
            for (int i = 0; i < FACTORS; i++) {
                addFactor(parameters.factors().get(i), node, i);
            }
            residuals[node] = floor.invert(spots[node]) - intercepts[node];
        }
        startState = nonNegativeFit(residuals);
        Arrays.setAll(residuals, node -> residuals[node] - MathArrays.linearCombination(loadings[node], startState));
    }

    static double years(int node) {
        return node == 0 ? 1.0 / 12 : node == THREE_MONTHS ? 0.25 : (node - 1) / 2.0;
    }

    /** Cox, Ingersoll and Ross's A and B, with q divided by exp(gT) so that nothing overflows. */
    private void addFactor(GoesParameters.Factor factor, int node, int index) {
        double years = years(node);
        double variance = factor.sigma() * factor.sigma();
        double g = Math.sqrt(factor.kappa() * factor.kappa() + 2 * variance);
        double grown = -StrictMath.expm1(-g * years);
        double q = (g + factor.kappa()) * grown + 2 * g * StrictMath.exp(-g * years);
        intercepts[node] -=
                2 * factor.theta() / variance * (StrictMath.log(2 * g / q) + (factor.kappa() - g) * years / 2) / years;
        loadings[node][index] = 2 * grown / q / years;
    }

    private static double[] spots(Curve curve, double oneMonth) {
        double[] prices = new Start(null, curve, null).halfYearPrices();
        return IntStream.range(0, NODES)
                .mapToDouble(node -> {
                    double par = node == 0 ? oneMonth : curve.at(Tenor.M3);
                    return StrictMath.log(
                                    node > THREE_MONTHS
                                            ? 1 / prices[node - 2]
                                            : (1 + par / 2) / (1 + par * (0.5 - years(node))))
                            / years(node);
                })
                .toArray();
    }

    /** The best least-squares fit with no negative state is the plain fit on some of the factors, so each choice of them is tried. */
    private double[] nonNegativeFit(double[] targets) {
        RealMatrix all = MatrixUtils.createRealMatrix(loadings);
        RealVector wanted = MatrixUtils.createRealVector(targets);
        double[] best = new double[FACTORS];
        double least = wanted.getNorm();
        for (int choice = 1; choice < 1 << FACTORS; choice++) {
            int[] used = BitSet.valueOf(new long[] {choice}).stream().toArray();
            RealMatrix some = all.getSubMatrix(IntStream.range(0, NODES).toArray(), used);
            DecompositionSolver solver = new QRDecomposition(some, 1e-10).getSolver();
            RealVector state = solver.isNonSingular() ? solver.solve(wanted) : null;
            if (state != null && state.getMinValue() >= 0 && some.operate(state).getDistance(wanted) < least) {
                least = some.operate(state).getDistance(wanted);
                best = new double[FACTORS];
                for (int i = 0; i < used.length; i++) {
                    best[used[i]] = state.getEntry(i);
                }
            }
        }
        return best;
    }
}
