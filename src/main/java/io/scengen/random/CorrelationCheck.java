package io.scengen.random;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apiguardian.api.API;

/** Says what is wrong with a user's correlation matrix, and how to mend it. */
public final class CorrelationCheck {
    private static final double TOLERANCE = 1e-12;
    private static final int PROJECTIONS = 200;
    private static final double SHOWN_UNIT = 1e6;

    private CorrelationCheck() {}

    public static void check(double[][] matrix, int size, String place, Findings findings) {
        check(matrix, size, 0, place, findings);
    }

    /** The first so many rows and columns were fitted together, so a suggestion leaves them as they are. */
    @API(status = INTERNAL)
    public static void check(double[][] matrix, int size, int fitted, String place, Findings findings) {
        if (matrix.length != size || Arrays.stream(matrix).anyMatch(row -> row.length != size)) {
            findings.problem(place, "The correlation matrix must have " + size + " rows of " + size + " numbers.");
            return;
        }
        int before = findings.problemCount();
        for (int row = 0; row < size; row++) {
            if (matrix[row][row] != 1) {
                findings.problem(
                        place + "/" + row + "/" + row,
                        "The diagonal of a correlation matrix is 1, not " + Words.number(matrix[row][row]) + ".");
            }
            for (int column = 0; column < row; column++) {
                if (Math.abs(matrix[row][column] - matrix[column][row]) > TOLERANCE) {
                    findings.problem(
                            place + "/" + row + "/" + column,
                            "The matrix is not symmetric: cell [" + row + "][" + column + "] is "
                                    + Words.number(matrix[row][column]) + " but cell [" + column + "][" + row + "] is "
                                    + Words.number(matrix[column][row]) + ", counting from 0. Make them equal.");
                }
            }
        }
        if (findings.problemCount() == before) {
            checkDefinite(MatrixUtils.createRealMatrix(matrix), fitted, place, findings);
        }
    }

    private static void checkDefinite(RealMatrix matrix, int fitted, String place, Findings findings) {
        double smallest = smallestEigenvalue(matrix);
        if (smallest < -TOLERANCE) {
            String nearest = Arrays.stream(suggestion(matrix, fitted).getData())
                    .map(row -> Arrays.stream(row).mapToObj(Words::number).toList())
                    .toList()
                    .toString();
            findings.problem(
                    place,
                    "These correlations cannot hold together: the matrix is not positive semi-definite. Its smallest eigenvalue is "
                            + String.format(Locale.ROOT, "%.4g", smallest)
                            + (fitted > 1 ? ". With the factors' own correlation kept, the" : ". The")
                            + " nearest valid matrix is " + nearest);
        }
    }

    private static double smallestEigenvalue(RealMatrix matrix) {
        return Arrays.stream(decompose(matrix).getRealEigenvalues()).min().orElseThrow();
    }

    /** The projections near a singular block converge slowly, so its correlations with the rest then shrink as little as is valid. */
    private static RealMatrix suggestion(RealMatrix matrix, int fitted) {
        RealMatrix nearest = nearestValid(matrix, fitted);
        double valid = 0;
        double tried = 1;
        for (int halving = 0; halving < 20 && valid < 1; halving++) {
            double half = 0.5 / (1 << halving);
            boolean holds = smallestEigenvalue(shown(matrix, nearest, fitted, tried)) >= -TOLERANCE;
            valid = holds ? tried : valid;
            tried += holds ? half : -half;
        }
        return shown(matrix, nearest, fitted, valid);
    }

    /** The fitted block as it was given, and the rest rounded, with a share of its correlations with that block. */
    private static RealMatrix shown(RealMatrix given, RealMatrix nearest, int fitted, double share) {
        RealMatrix shown = given.copy();
        for (int row = fitted; row < given.getRowDimension(); row++) {
            for (int column = 0; column < row; column++) {
                double cell = Math.rint((column < fitted ? share : 1) * nearest.getEntry(row, column) * SHOWN_UNIT)
                        / SHOWN_UNIT;
                shown.setEntry(row, column, cell);
                shown.setEntry(column, row, cell);
            }
        }
        return shown;
    }

    /** Higham's alternating projections (2002). Eigenvalues stay a little above 0, so that rounding leaves it valid. */
    private static RealMatrix nearestValid(RealMatrix matrix, int fitted) {
        int size = matrix.getRowDimension();
        RealMatrix current = matrix;
        RealMatrix correction = MatrixUtils.createRealMatrix(size, size);
        RealMatrix definite = matrix;
        for (int round = 0; round < (fitted > 1 ? 10 : 1) * PROJECTIONS; round++) {
            RealMatrix shifted = current.subtract(correction);
            EigenDecomposition eigen = decompose(shifted);
            double[] clipped = Arrays.stream(eigen.getRealEigenvalues())
                    .map(value -> Math.max(value, size / SHOWN_UNIT))
                    .toArray();
            definite = eigen.getV()
                    .multiply(MatrixUtils.createRealDiagonalMatrix(clipped))
                    .multiply(eigen.getVT());
            correction = definite.subtract(shifted);
            current = definite.copy();
            if (fitted > 1) {
                current.setSubMatrix(
                        matrix.getSubMatrix(0, fitted - 1, 0, fitted - 1).getData(), 0, 0);
            }
            for (int i = 0; i < size; i++) {
                current.setEntry(i, i, 1);
            }
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < row; column++) {
                double cell = definite.getEntry(row, column)
                        / Math.sqrt(definite.getEntry(row, row) * definite.getEntry(column, column));
                current.setEntry(row, column, cell);
                current.setEntry(column, row, cell);
            }
        }
        return current;
    }

    private static EigenDecomposition decompose(RealMatrix nearlySymmetric) {
        return new EigenDecomposition(
                nearlySymmetric.add(nearlySymmetric.transpose()).scalarMultiply(0.5));
    }
}
