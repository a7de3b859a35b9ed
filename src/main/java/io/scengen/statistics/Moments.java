package io.scengen.statistics;

import java.util.Arrays;

/** The extremes and mean from one pass over a sample, and the central moments from a second. */
final class Moments {
    private final boolean weighted;
    private long count;
    private double mass;
    private double sum;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double minWeight;
    private double maxWeight;
    private double second;
    private double third;
    private double fourth;

    Moments(boolean weighted) {
        this.weighted = weighted;
    }

    void firstPass(double[] values, double[] weights, int size) {
        double batchSum = 0;
        double batchMass = weighted ? Arrays.stream(weights, 0, size).reduce(0, Double::sum) : size;
        double least = min;
        double greatest = max;
        for (int i = 0; i < size; i++) {
            double value = values[i];
            double weight = weighted ? weights[i] : 1;
            batchSum += weight * value;
            if (value < least) {
                least = value;
                minWeight = weight;
            }
            if (value >= greatest) {
                greatest = value;
                maxWeight = weight;
            }
        }
        min = least;
        max = greatest;
        count += size;
        sum += batchSum;
        mass += batchMass;
    }

    void secondPass(double[] values, double[] weights, int size) {
        double mean = mean();
        double squares = 0;
        double cubes = 0;
        double fourths = 0;
        for (int i = 0; i < size; i++) {
            double deviation = values[i] - mean;
            double square = (weighted ? weights[i] : 1) * deviation * deviation;
            squares += square;
            cubes += square * deviation;
            fourths += square * deviation * deviation;
        }
        second += squares;
        third += cubes;
        fourth += fourths;
    }

    /** Whether there are values, and all of them are finite. */
    boolean defined() {
        return count > 0 && Double.isFinite(min) && Double.isFinite(max) && !Double.isNaN(sum);
    }

    long count() {
        return count;
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    double mean() {
        return min == max ? min : sum / mass;
    }

    /** The cumulative weight at a share of the way from the least value's midpoint to the greatest's. */
    double weightAt(double share) {
        return minWeight / 2 + share * (mass - minWeight / 2 - maxWeight / 2);
    }

    /** Excel's STDEV.S with equal weights; else the plain weighted deviation. */
    double stdDev() {
        return Math.sqrt(second / (weighted ? mass : mass - 1));
    }

    /** Excel's SKEW with equal weights. */
    double skewness() {
        double standardised = third / (stdDev() * stdDev() * stdDev());
        if (weighted) {
            return standardised / mass;
        }
        return count < 3 ? Double.NaN : standardised * mass / ((mass - 1) * (mass - 2));
    }

    /** The excess kurtosis: Excel's KURT with equal weights. */
    double kurtosis() {
        double variance = stdDev() * stdDev();
        double standardised = fourth / (variance * variance);
        if (weighted) {
            return standardised / mass - 3;
        }
        double n = mass;
        return count < 4
                ? Double.NaN
                : (standardised * n * (n + 1) / (n - 1) - 3 * (n - 1) * (n - 1)) / ((n - 2) * (n - 3));
    }
}
