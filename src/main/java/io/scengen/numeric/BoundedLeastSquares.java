package io.scengen.numeric;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Pair;
import org.apiguardian.api.API;

/**
 * Levenberg-Marquardt within bounds. It stalls on a bound, so a parameter that presses on one is held there while the others move.
 *
 * @param count how many errors there are
 * @param differences the step of each parameter's slope
 * @param tolerance the relative fall of the sum of squares at which a round ends
 */
@API(status = INTERNAL)
public record BoundedLeastSquares(
        UnaryOperator<double[]> errorsAt,
        int count,
        double[] least,
        double[] most,
        double[] differences,
        double tolerance) {
    private static final int ROUNDS = 12;
    private static final int ITERATIONS_A_ROUND = 8;

    /** The root of the sum of squares. */
    public double cost(double[] point) {
        return MathArrays.safeNorm(errorsAt.apply(point));
    }

    /** By a difference that stays within the bounds. */
    private double[] slopes(double[] point, double[] errors, int parameter) {
        double[] moved = point.clone();
        double step = point[parameter] + differences[parameter] > most[parameter]
                ? -differences[parameter]
                : differences[parameter];
        moved[parameter] += step;
        return MathArrays.scale(1 / step, MathArrays.ebeSubtract(errorsAt.apply(moved), errors));
    }

    public double[] descend(double[] start) {
        double[] point = start;
        for (int round = 0; round < ROUNDS; round++) {
            double[] from = point;
            double[] errors = errorsAt.apply(from);
            int[] free = IntStream.range(0, from.length)
                    .filter(i -> (from[i] > least[i] && from[i] < most[i])
                            || (MathArrays.linearCombination(slopes(from, errors, i), errors) < 0)
                                    == (from[i] == least[i]))
                    .toArray();
            point = free.length == 0 ? from : improve(from, free);
            if (!(cost(point) < (1 - 1e-7) * MathArrays.safeNorm(errors) - 1e-6)) {
                break;
            }
        }
        return point;
    }

    private double[] improve(double[] from, int[] free) {
        Function<RealVector, double[]> whole = some -> {
            double[] point = from.clone();
            IntStream.range(0, free.length)
                    .forEach(i -> point[free[i]] = Math.min(most[free[i]], Math.max(least[free[i]], some.getEntry(i))));
            return point;
        };
        Function<double[], RealVector> part = point -> MatrixUtils.createRealVector(
                Arrays.stream(free).mapToDouble(i -> point[i]).toArray());
        double[] found = whole.apply(new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(1)
                .withCostRelativeTolerance(tolerance)
                .optimize(new LeastSquaresBuilder()
                        .start(part.apply(from))
                        .target(new double[count])
                        .model(some -> {
                            double[] point = whole.apply(some);
                            double[] errors = errorsAt.apply(point);
                            RealMatrix slopes = MatrixUtils.createRealMatrix(Arrays.stream(free)
                                    .mapToObj(i -> slopes(point, errors, i))
                                    .toArray(double[][]::new));
                            return new Pair<>(MatrixUtils.createRealVector(errors), slopes.transpose());
                        })
                        .parameterValidator(some -> part.apply(whole.apply(some)))
                        .checker((iteration, previous, current) -> iteration >= ITERATIONS_A_ROUND)
                        .maxIterations(Integer.MAX_VALUE)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .build())
                .getPoint());
        return cost(found) <= cost(from) ? found : from;
    }
}
