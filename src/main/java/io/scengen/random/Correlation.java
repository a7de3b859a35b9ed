package io.scengen.random;

import io.scengen.numeric.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/** Turns independent normals into correlated ones by the lower Cholesky factor. Singular matrices are allowed. */
public final class Correlation {
    /** A variance left over that is smaller than this is rounding: the shock repeats earlier ones. */
    private static final double NO_VARIANCE = 1e-13;

    private final double[][] factor;

    /** From a matrix that {@link CorrelationCheck} accepts. */
    public Correlation(double[][] matrix) {
        int size = matrix.length;
        factor = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double rest = matrix[row][column];
                for (int k = 0; k < column; k++) {
                    rest -= factor[row][k] * factor[column][k];
                }
                if (row == column) {
                    factor[row][row] = rest > NO_VARIANCE ? Math.sqrt(rest) : 0;
                } else if (factor[column][column] > 0) {
                    factor[row][column] = rest / factor[column][column];
                }
            }
        }
    }

    public static Correlation between(double correlation) {
        return new Correlation(new double[][] {{1, correlation}, {correlation, 1}});
    }

    public static double[][] toArray(List<List<Double>> rows) {
        return rows.stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    /** The symmetric matrix with a unit diagonal whose row i + 1 begins with {@code below[i]}. */
    public static List<List<Double>> fromLowerTriangle(double[]... below) {
        return IntStream.rangeClosed(0, below.length)
                .mapToObj(row -> IntStream.rangeClosed(0, below.length)
                        .mapToObj(column -> row == column ? 1 : below[Math.max(row, column) - 1][Math.min(row, column)])
                        .toList())
                .toList();
    }

    /** Replaces independent rows by correlated ones. The last is done first, as each needs those before it. */
    public void apply(double[][] shocks) {
        for (int row = factor.length - 1; row > 0; row--) {
            if (factor[row][row] != 1) {
                Vectors.affine(0, factor[row][row], shocks[row], shocks[row]);
            }
            for (int column = 0; column < row; column++) {
                if (factor[row][column] != 0) {
                    Vectors.addScaled(factor[row][column], shocks[column], shocks[row]);
                }
            }
        }
    }
}
