package io.scengen.estimation;

import io.scengen.history.Periods;
import io.scengen.scenario.InvalidInputException;
import io.scengen.statistics.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The estimates that need no search. */
final class ClosedForms {
    private ClosedForms() {}

    /** A period of t years has the mean m t and the variance v t. */
    static Estimate lognormal(Periods periods) {
        double[] returns = periods.logReturns();
        Estimate.checkSample(returns, 8);
        int n = returns.length;
        double[] lengths = Arrays.stream(periods.lengths())
                .mapToDouble(months -> months / 12.0)
                .toArray();
        boolean even = Arrays.stream(lengths).allMatch(length -> length == lengths[0]);
        double years = even ? n * lengths[0] : Arrays.stream(lengths).sum();
        Distribution moments = Distribution.of(returns);
        double growth =
                even ? moments.mean() / lengths[0] : Arrays.stream(returns).sum() / years;
        double volatility = even
                ? moments.stdDev() * Math.sqrt((n - 1.0) / n) / Math.sqrt(lengths[0])
                : Math.sqrt(IntStream.range(0, n)
                                .mapToDouble(t -> (returns[t] - growth * lengths[t])
                                        * (returns[t] - growth * lengths[t])
                                        / lengths[t])
                                .sum()
                        / n);
        double variance = volatility * volatility;
        if (volatility > 5) {
            throw new InvalidInputException(
                    "/column",
                    "The volatility comes to " + Math.round(100 * volatility)
                            + "% a year. If the column holds returns, set values to returns; else check it for outliers.");
        }
        return new Estimate(
                new TreeMap<>(Map.of("drift", growth + variance / 2, "volatility", volatility)),
                new TreeMap<>(Map.of(
                        "drift",
                        Math.sqrt(variance / years + variance * variance / (2 * n)),
                        "volatility",
                        volatility / Math.sqrt(2.0 * n))),
                Arrays.stream(lengths)
                        .map(length -> Estimate.logNormalDensity(1, volatility * Math.sqrt(length)))
                        .sum(),
                n,
                List.of());
    }

    /** From monthly prices with no gap: the inflation rate q is a month's log return over dt. Its Euler step is a regression, q' = a + b q + e. */
    static Estimate inflation(double[] returns, double dt) {
        Estimate.checkSample(returns, 12);
        SimpleRegression regression = new SimpleRegression();
        IntStream.range(1, returns.length).forEach(t -> regression.addData(returns[t - 1] / dt, returns[t] / dt));
        int n = returns.length - 1;
        double slope = regression.getSlope();
        double deviation = Math.sqrt(regression.getSumSquaredErrors() / n);
        double speed = (1 - slope) / dt;
        double mean = regression.getIntercept() / (1 - slope);
        double last = returns[n] / dt;
        if (!(speed > 0
                && speed <= 12
                && deviation > 0
                && deviation / Math.sqrt(dt) <= 5
                && Math.max(Math.abs(mean), Math.abs(last)) < 0.99)) {
            throw new InvalidInputException(
                    "/column",
                    "This inflation does not revert to a mean as the model's does: each period keeps "
                            + String.format(Locale.ROOT, "%.3g", slope)
                            + " of the last. Check the price index for outliers, or take the step year.");
        }
        double offset = mean - Arrays.stream(returns, 0, n).average().orElseThrow() / dt;
        double meanError = deviation * Math.sqrt(1.0 / n + offset * offset / regression.getXSumSquares()) / (1 - slope);
        double volatility = deviation / Math.sqrt(dt);
        return new Estimate(
                        new TreeMap<>(Map.of(
                                "inflation.mean", mean, "inflation.speed", speed, "inflation.volatility", volatility)),
                        new TreeMap<>(Map.of(
                                "inflation.mean",
                                meanError,
                                "inflation.speed",
                                deviation / Math.sqrt(regression.getXSumSquares()) / dt,
                                "inflation.volatility",
                                volatility / Math.sqrt(2.0 * n))),
                        n * Estimate.logNormalDensity(1, deviation),
                        n,
                        List.of())
                .withFixed("inflation.start", last);
    }
}
