package io.scengen.statistics;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** Values in ascending order, with weights that sum to 1. Its size, for a test, is 1 / (sum of squared weights). */
public record Sample(double[] values, double[] weights, double size) {

    /** The weights need not sum to 1. */
    public static Sample of(double[] values, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] sorted = values.clone();
        double[] shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
        if (Arrays.stream(weights).allMatch(weight -> weight == weights[0])) {
            Arrays.sort(sorted);
            return new Sample(sorted, shares, values.length);
        }
        MathArrays.sortInPlace(sorted, shares);
        return new Sample(
                sorted,
                shares,
                1 / Arrays.stream(shares).map(share -> share * share).sum());
    }

    public static Sample of(double[] values) {
        return of(values, Vectors.filled(values.length, 1));
    }

    /** A variable at a month that a user named. */
    public static double[] valuesAt(Variable variable, int month) {
        double[] values = variable.at(variable.grid().pointOf(month, "month"));
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new InvalidInputException(
                    "month",
                    "The " + variable.measure().label() + " of "
                            + Words.quote(variable.series().name()) + " has no value at month " + month
                            + " in some scenario. Take a later month, or the level.");
        }
        return values;
    }

    public double min() {
        return values[0];
    }

    public double max() {
        return values[values.length - 1];
    }

    /** The least value whose cumulative weight reaches a share, to within rounding. */
    public double quantile(double share) {
        double cumulative = 0;
        for (int i = 0; i < values.length; i++) {
            cumulative += weights[i];
            if (cumulative >= share - 1e-12) {
                return values[i];
            }
        }
        return max();
    }

    /** CTE: the weighted mean of the largest 100 - level percent, splitting the value on the border. */
    public double upperTailMean(double level) {
        double tail = 1 - level / 100;
        double left = tail;
        double excess = 0;
        // Summing the distances from the largest value makes the mean of equal values exactly that value.
        for (int i = values.length - 1; i >= 0 && left > 0; i--) {
            excess += Math.min(left, weights[i]) * (values[i] - max());
            left -= weights[i];
        }
        return tail == 0 ? max() : max() + excess / tail;
    }
}
