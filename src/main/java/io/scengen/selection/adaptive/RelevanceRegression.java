package io.scengen.selection.adaptive;

import io.scengen.numeric.Vectors;
import io.scengen.statistics.Distribution;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Bayesian linear regression with a variance for each coefficient, found by a few of MacKay's (1992) updates. Stopping early
 * keeps more features than the optimum would, which predicts better from so few runs. It works with the runs' covariance C, since
 * there are fewer runs than features.
 */
final class RelevanceRegression {
    private static final int UPDATES = 5;
    private static final double LEAST_NOISE = 1e-6;
    private static final double NEGLIGIBLE = 1e-7;

    private RelevanceRegression() {}

    /** The coefficients, then the intercept. Features are by feature, then by run. */
    static double[] fit(double[][] features, double[] losses, int[] runs) {
        Distribution all = Distribution.of(
                Arrays.stream(runs).mapToDouble(run -> losses[run]).toArray());
        double unit = all.stdDev() > 0 ? all.stdDev() : 1;
        double[] target = Arrays.stream(runs)
                .mapToDouble(run -> (losses[run] - all.mean()) / unit)
                .toArray();
        double[][] columns = Stream.concat(Arrays.stream(features), Stream.of(Vectors.filled(losses.length, 10)))
                .map(feature ->
                        Arrays.stream(runs).mapToDouble(run -> feature[run]).toArray())
                .toArray(double[][]::new);
        double[] variances = Vectors.filled(columns.length, 1.0 / columns.length);
        double[] means = new double[columns.length];
        double residual = 0.05;
        for (int update = 0; update <= UPDATES; update++) {
            double[][] inverse = inverse(columns, variances, residual);
            double[] dual = times(inverse, target);
            for (int p = 0; p < columns.length; p++) {
                means[p] = variances[p] * dot(columns[p], dual);
                if (update < UPDATES && p < features.length && variances[p] > 0) {
                    double used = variances[p] * dot(columns[p], times(inverse, columns[p]));
                    double next = used > 0 ? means[p] * means[p] / used : 0;
                    // The geometric mean of the old and the new damps the update.
                    next = Math.sqrt(next * variances[p]);
                    variances[p] = next > NEGLIGIBLE ? next : 0;
                }
            }
            residual = Math.max(
                    LEAST_NOISE,
                    residual
                            * dot(dual, dual)
                            / IntStream.range(0, runs.length)
                                    .mapToDouble(i -> inverse[i][i])
                                    .sum());
        }
        double[] fitted = MathArrays.scale(unit, means);
        fitted[features.length] = all.mean() + 10 * fitted[features.length];
        return fitted;
    }

    /** Of C = residual I + the sum of variance x x', by sweeping each pivot in turn. */
    private static double[][] inverse(double[][] columns, double[] variances, double residual) {
        int size = columns[0].length;
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int p = 0; p < columns.length; p++) {
                if (variances[p] > 0) {
                    Vectors.addScaled(variances[p] * columns[p][i], columns[p], matrix[i]);
                }
            }
            matrix[i][i] += residual;
        }
        for (int pivot = 0; pivot < size; pivot++) {
            double[] row = matrix[pivot];
            double scale = 1 / row[pivot];
            row[pivot] = 1;
            Vectors.affine(0, scale, row, row);
            for (int i = 0; i < size; i++) {
                if (i != pivot) {
                    double factor = matrix[i][pivot];
                    matrix[i][pivot] = 0;
                    Vectors.addScaled(-factor, row, matrix[i]);
                }
            }
        }
        return matrix;
    }

    private static double[] times(double[][] symmetric, double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            Vectors.addScaled(vector[i], symmetric[i], product);
        }
        return product;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
