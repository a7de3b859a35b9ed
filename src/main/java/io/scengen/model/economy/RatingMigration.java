package io.scengen.model.economy;

import io.scengen.numeric.Vectors;
import io.scengen.random.Correlation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** The generator of an annual transition matrix: its logarithm, with the negative rates off the diagonal set to 0. */
final class RatingMigration {
    private static final int MOST_TERMS = 100_000;

    /** Weights beyond this come from eigenvectors that are nearly the same, and would leave prices few digits. */
    private static final double HEAVIEST = 1e6;

    private final double[][] rates;

    /** exp(Q t) 1 = the sum over m of weights[k][m] exp(eigenvalues[m] t), for rating k. */
    record Modes(double[] eigenvalues, double[][] weights) {}

    /** The rows are those of the live ratings, and are rescaled to sum to 1. Every diagonal entry exceeds 0.5, so the power series converges. */
    RatingMigration(List<List<Double>> annual) {
        int live = annual.size();
        RealMatrix gap = MatrixUtils.createRealMatrix(live + 1, live + 1);
        for (int row = 0; row < live; row++) {
            gap.setRow(row, MathArrays.normalizeArray(Correlation.toArray(annual)[row], 1));
            gap.addToEntry(row, row, -1);
        }
        RealMatrix logarithm = gap;
        RealMatrix power = gap;
        for (int term = 2; term < MOST_TERMS && power.getNorm() > 1e-17; term++) {
            power = power.multiply(gap).scalarMultiply(-1);
            logarithm = logarithm.add(power.scalarMultiply(1.0 / term));
        }
        rates = logarithm.getSubMatrix(0, live - 1, 0, live).getData();
        Arrays.stream(rates).forEach(row -> Vectors.atLeast(0, row));
    }

    /** A year's rate at which a rating defaults. */
    double defaultRate(int rating) {
        return rates[rating][rates.length];
    }

    /** Of Q, which holds the migration rates, and whose row k sums to -losses[k]. Empty unless it has a basis of real eigenvectors. */
    Optional<Modes> modes(double[] losses) {
        int live = rates.length;
        RealMatrix generator = MatrixUtils.createRealMatrix(rates).getSubMatrix(0, live - 1, 0, live - 1);
        IntStream.range(0, live)
                .forEach(row -> generator.setEntry(
                        row,
                        row,
                        -losses[row] - Arrays.stream(rates[row], 0, live).sum()));
        EigenDecomposition eigen = new EigenDecomposition(generator);
        DecompositionSolver solver = new LUDecomposition(eigen.getV()).getSolver();
        if (eigen.hasComplexEigenvalues() || !solver.isNonSingular()) {
            return Optional.empty();
        }
        double[] shares = solver.solve(MatrixUtils.createRealVector(Vectors.filled(live, 1)))
                .toArray();
        double[][] weights = Arrays.stream(eigen.getV().getData())
                .map(row -> MathArrays.ebeMultiply(row, shares))
                .toArray(double[][]::new);
        return MatrixUtils.createRealMatrix(weights).getNorm() < HEAVIEST
                ? Optional.of(new Modes(eigen.getRealEigenvalues(), weights))
                : Optional.empty();
    }
}
