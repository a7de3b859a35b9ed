package io.scengen.selection.adaptive;

import io.scengen.numeric.Vectors;
import io.scengen.selection.payoff.PayoffPool;
import io.scengen.selection.payoff.WidePayoffs;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A regression proxy of the loss, from the scenarios that were run. It is the mean of ten Bayesian linear regressions on the payoffs, each
 * of which leaves out a fold of the runs. The cross-validated predictions (Stone, 1974) then fit a linear spline, which corrects the
 * proxy's curvature, and their residuals give its predictive deviation.
 */
final class LossProxy {
    private static final int FOLDS = 10;
    private static final int LEAST_RUNS = 10;
    /** The cost grows with the cube of the runs. Beyond this many, an even sample of them is used. */
    private static final int MOST_RUNS = 300;

    private static final int KNOTS = 3;

    private final double[] centres;
    private final double[] scales;
    private final double[] coefficients;
    private double intercept;
    private double[] knots = {};
    private double[] spline = {0, 1};
    private double baseSpread;
    /** The spread at some guesses, ascending. Between and above them it runs in straight lines. */
    private double[] spreadKnots = {};

    private double[] spreads = {};
    private double explained;
    private double[] residuals = {};
    private double[] losses = {};

    /** The members are those of the pool that were run. */
    LossProxy(PayoffPool pool, int[] allMembers, double[] allLosses, Runnable heartbeat) {
        int count = pool.values.length;
        centres = new double[count];
        scales = new double[count];
        coefficients = new double[count];
        double[] order = IntStream.range(0, allLosses.length).asDoubleStream().toArray();
        MathArrays.sortInPlace(allLosses.clone(), order);
        int runs = Math.min(MOST_RUNS, order.length);
        int[] used = IntStream.range(0, runs)
                .map(i -> (int) order[(int) ((long) i * order.length / runs)])
                .toArray();
        losses = Arrays.stream(used).mapToDouble(i -> allLosses[i]).toArray();
        Distribution all = Distribution.of(losses);
        intercept = all.mean();
        baseSpread = runs > 1 ? all.stdDev() : 0;
        if (runs < LEAST_RUNS || baseSpread == 0) {
            return;
        }
        double[][] features = new double[count][];
        for (int p = 0; p < count; p++) {
            float[] payoff = pool.values[p];
            features[p] =
                    Arrays.stream(used).mapToDouble(i -> payoff[allMembers[i]]).toArray();
            Distribution own = Distribution.of(features[p]);
            centres[p] = own.mean();
            // A payoff that hardly varies among the runs must not be extrapolated from them.
            double spread = Math.max(own.stdDev(), deviation(payoff, centres[p]));
            scales[p] = spread > 0 ? (p < WidePayoffs.COUNT ? 1 : 10) / spread : 0;
            Vectors.affine(-centres[p] * scales[p], scales[p], features[p], features[p]);
        }
        double[] guesses = fit(features);
        heartbeat.run();
        fitSpline(guesses);
        fitSpread(Arrays.stream(guesses).map(this::calibrated).toArray());
    }

    private static double deviation(float[] values, double centre) {
        double sum = 0;
        for (float value : values) {
            sum += (value - centre) * (value - centre);
        }
        return Math.sqrt(sum / values.length);
    }

    /** Sets the coefficients, and gives each run's guess by the regression that did not see it. */
    private double[] fit(double[][] features) {
        double[] guesses = new double[losses.length];
        List<double[]> fits = IntStream.range(0, FOLDS)
                .parallel()
                .mapToObj(fold -> RelevanceRegression.fit(
                        features,
                        losses,
                        IntStream.range(0, losses.length)
                                .filter(i -> i % FOLDS != fold)
                                .toArray()))
                .toList();
        Arrays.setAll(
                guesses,
                i -> fits.get(i % FOLDS)[features.length]
                        + IntStream.range(0, features.length)
                                .mapToDouble(p -> fits.get(i % FOLDS)[p] * features[p][i])
                                .sum());
        Arrays.setAll(
                coefficients,
                p -> fits.stream().mapToDouble(fit -> fit[p]).average().orElseThrow());
        intercept =
                fits.stream().mapToDouble(fit -> fit[features.length]).average().orElseThrow();
        return guesses;
    }

    /** A piecewise-linear function of the guess, held near the straight line by a ridge. */
    private void fitSpline(double[] guesses) {
        Sample sorted = Sample.of(guesses);
        knots = IntStream.rangeClosed(1, KNOTS)
                .mapToDouble(knot -> sorted.quantile((double) knot / (KNOTS + 1)))
                .toArray();
        double ridge = IntStream.range(0, losses.length)
                        .mapToDouble(i -> (losses[i] - guesses[i]) * (losses[i] - guesses[i]))
                        .average()
                        .orElseThrow()
                * 10;
        RealMatrix normal = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, KNOTS + 2)
                .mapToDouble(term -> term == 0 ? 0 : ridge + 1e-9 * baseSpread * baseSpread + Double.MIN_NORMAL)
                .toArray());
        RealVector right = new ArrayRealVector(KNOTS + 2);
        for (int i = 0; i < losses.length; i++) {
            RealVector terms = new ArrayRealVector(terms(guesses[i]));
            normal = normal.add(terms.outerProduct(terms));
            right = right.combine(1, losses[i] - guesses[i], terms);
        }
        spline = new LUDecomposition(normal, 0).getSolver().solve(right).toArray();
    }

    private double[] terms(double guess) {
        return DoubleStream.concat(
                        DoubleStream.of(1, guess - intercept),
                        Arrays.stream(knots).map(knot -> Math.max(0, guess - knot)))
                .toArray();
    }

    private double calibrated(double guess) {
        double sum = guess;
        for (int knot = 0; knot < knots.length; knot++) {
            sum += spline[knot + 2] * Math.max(0, guess - knots[knot]);
        }
        return knots.length == 0 ? guess : sum + spline[0] + spline[1] * (guess - intercept);
    }

    /** The root mean square of the residuals in each third of the guesses. A few runs with the overall figure steady each. */
    private void fitSpread(double[] guesses) {
        residuals = MathArrays.ebeSubtract(losses, guesses);
        double[] sorted = guesses.clone();
        double[] squares = MathArrays.ebeMultiply(residuals, residuals);
        MathArrays.sortInPlace(sorted, squares);
        double overall = StatUtils.mean(squares) + 1e-18 * StatUtils.variance(losses);
        int third = sorted.length / 3;
        double steady = 1 + third * (1 - Math.max(0, 1 - overall / StatUtils.variance(losses)));
        spreadKnots = IntStream.range(0, 3)
                .mapToDouble(part -> StatUtils.mean(sorted, part * third, third))
                .toArray();
        spreads = IntStream.range(0, 3)
                .map(part -> part * third)
                .mapToDouble(from -> {
                    int count = from == 2 * third ? sorted.length - from : third;
                    return Math.sqrt((StatUtils.sum(squares, from, count) + steady * overall) / (count + steady));
                })
                .toArray();
        explained = Math.max(0, 1 - overall / StatUtils.variance(losses));
    }

    /** Whether there were enough different results to fit it. */
    boolean isFitted() {
        return residuals.length > 0;
    }

    /** The share of the runs' variance that the guesses explain, each made without its run. */
    double explained() {
        return explained;
    }

    /** The most that a run's loss exceeded both its guess and a value. */
    double worstSurprise(double value) {
        return IntStream.range(0, residuals.length)
                .mapToDouble(i -> Math.min(residuals[i], losses[i] - value))
                .max()
                .orElse(0);
    }

    double spread(double guess) {
        if (spreads.length == 0) {
            return baseSpread;
        }
        int from = guess < spreadKnots[1] ? 0 : 1;
        double width = spreadKnots[from + 1] - spreadKnots[from];
        double share = width > 0
                ? Math.max(
                        0, Math.min(spreads[2] > spreads[1] && from == 1 ? 2 : 1, (guess - spreadKnots[from]) / width))
                : 0.5;
        return spreads[from] + share * (spreads[from + 1] - spreads[from]);
    }

    /** From payoffs by payoff, then by scenario. */
    double[] guesses(float[][] values) {
        double[] sum = Vectors.filled(values[0].length, intercept);
        for (int p = 0; p < values.length; p++) {
            double factor = coefficients[p] * scales[p];
            for (int s = 0; factor != 0 && s < sum.length; s++) {
                sum[s] += factor * (values[p][s] - centres[p]);
            }
        }
        return Arrays.stream(sum).map(this::calibrated).toArray();
    }
}
