package io.scengen.estimation;

import io.scengen.history.Periods;
import io.scengen.history.Readings;
import io.scengen.model.Model;
import io.scengen.scenario.InvalidInputException;
import io.scengen.statistics.Distribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * A series that takes the monthly step x' = x + speed (mean - x) dt + volatility sqrt(dt) Z, as the parts of
 * {@code cas-soa} do. The likelihoods are those of that step repeated, so they hold at any distance between readings.
 */
final class Reversion {
    private static final double DT = Model.DT;
    private static final int LEAST = 12;

    /** A prior for the first state that leaves it to the data. */
    private static final double VAGUE_VARIANCE = 1;

    private Reversion() {}

    /**
     * From values at instants.
     *
     * @param pushes null, or for each reading the change of inflation in each month of the step to it; empty where unknown
     */
    static Estimate ofReadings(String path, Readings readings, boolean inLogs, double @Nullable [][] pushes) {
        double[] x =
                inLogs ? Arrays.stream(readings.values()).map(StrictMath::log).toArray() : readings.values();
        Estimate.checkSample(x, LEAST);
        int[] steps = IntStream.range(1, x.length)
                .filter(t -> pushes == null || pushes[t].length > 0)
                .toArray();
        Estimate.checkSample(
                Arrays.stream(steps).mapToDouble(t -> x[t] - x[t - 1]).toArray(), LEAST - 1);
        double years = (readings.months()[x.length - 1] - readings.months()[0]) * DT;
        double volatility = Math.sqrt(Arrays.stream(steps)
                        .mapToDouble(t -> (x[t] - x[t - 1]) * (x[t] - x[t - 1]))
                        .sum()
                / years);
        List<Likelihood.Unknown> unknowns =
                unknowns(path, Distribution.of(readings.values()).stdDev(), inLogs, volatility, years, steps.length);
        if (pushes != null) {
            unknowns.add(new Likelihood.Unknown(path + ".inflationEffect", -50, 50, 0.1));
        }
        Likelihood likelihood = new Likelihood(
                unknowns,
                point -> {
                    double mean = inLogs ? FastMath.log(point[0]) : point[0];
                    double kept = 1 - point[1] * DT;
                    double sum = 0;
                    for (int t : steps) {
                        double expected = x[t - 1];
                        double variance = 0;
                        for (int month = 0; month < readings.stepTo(t); month++) {
                            expected = mean
                                    + kept * (expected - mean)
                                    + (pushes == null ? 0 : point[3] * DT * pushes[t][month]);
                            variance = kept * kept * variance + point[2] * point[2] * DT;
                        }
                        sum += Estimate.logNormalDensity((x[t] - expected) / Math.sqrt(variance), Math.sqrt(variance));
                    }
                    return sum;
                },
                steps.length);
        return fit(likelihood, Distribution.of(readings.values()).mean(), volatility)
                .withFixed(path + ".start", readings.last());
    }

    /** From the series' average over each period, by Kalman's filter. A month's average is its value at the start. */
    static Estimate ofAverages(String path, Periods periods, double[] averages) {
        Estimate.checkSample(averages, LEAST);
        Distribution all = Distribution.of(averages);
        double years = Arrays.stream(periods.lengths()).sum() * DT;
        double volatility = Math.sqrt(IntStream.range(1, averages.length)
                        .mapToDouble(t -> (averages[t] - averages[t - 1]) * (averages[t] - averages[t - 1]))
                        .sum()
                / years);
        Likelihood likelihood = new Likelihood(
                unknowns(path, all.stdDev(), false, volatility, years, averages.length),
                point -> filter(periods, averages, point)[0],
                averages.length - 1);
        Estimate estimate = fit(likelihood, all.mean(), volatility);
        return estimate.withFixed(
                path + ".start",
                filter(
                        periods,
                        averages,
                        estimate.parameters().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())[1]);
    }

    /** The log likelihood given the first period, and the expected value in the last month. */
    private static double[] filter(Periods periods, double[] averages, double[] point) {
        double mean = point[0];
        double kept = 1 - point[1] * DT;
        double noise = point[2] * point[2] * DT;
        double state = mean;
        double variance = VAGUE_VARIANCE;
        double logLikelihood = 0;
        for (int period = 0; period < averages.length; period++) {
            int length = periods.lengths()[period];
            double sum = 0;
            double sumVariance = 0;
            double covariance = 0;
            for (int month = -periods.gapBefore(period); month < length; month++) {
                if (period > 0 || month > 0) {
                    state = mean + kept * (state - mean);
                    variance = kept * kept * variance + noise;
                    covariance *= kept;
                }
                if (month >= 0) {
                    sum += state;
                    sumVariance += 2 * covariance + variance;
                    covariance += variance;
                }
            }
            double surprise = averages[period] * length - sum;
            double deviation = Math.sqrt(sumVariance);
            logLikelihood += period == 0 ? 0 : Estimate.logNormalDensity(surprise / deviation, deviation / length);
            state += covariance / sumVariance * surprise;
            variance = Math.max(0, variance - covariance * covariance / sumVariance);
        }
        return new double[] {logLikelihood, state};
    }

    private static List<Likelihood.Unknown> unknowns(
            String path, double spread, boolean positive, double volatility, double years, int count) {
        if (volatility > 5 || spread > 0.5) {
            throw new InvalidInputException(
                    "/column",
                    "This series moves far more than a rate in decimals does. Check its units, and check it for outliers.");
        }
        return new ArrayList<>(List.of(
                new Likelihood.Unknown(path + ".mean", positive ? 1e-6 : -0.99, 0.99, spread / 4),
                new Likelihood.Unknown(path + ".speed", 0, 12, 1 / Math.sqrt(years)),
                new Likelihood.Unknown(path + ".volatility", volatility / 100, 5, volatility / Math.sqrt(count))));
    }

    private static Estimate fit(Likelihood likelihood, double mean, double volatility) {
        return likelihood.estimate(likelihood.maximise(DoubleStream.of(0.2, 2)
                .mapToObj(speed -> Arrays.copyOf(
                        new double[] {mean, speed, volatility},
                        likelihood.unknowns().size()))
                .toList()));
    }
}
