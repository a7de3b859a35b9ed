package io.scengen.estimation;

import io.scengen.scenario.InvalidInputException;
import io.scengen.statistics.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The estimates that need no search. Each takes log returns over periods of {@code dt} years. */
final class ClosedForms {
    private ClosedForms() {}

    static Estimate lognormal(double[] returns, double dt) {
        Estimate.checkSample(returns, 8);
        int n = returns.length;
        Distribution moments = Distribution.of(returns);
        double deviation = moments.stdDev() * Math.sqrt((n - 1.0) / n);
        double volatility = deviation / Math.sqrt(dt);
        double variance = volatility * volatility;
        if (volatility > 5) {
            throw new InvalidInputException(
                    "/column",
                    "The volatility comes to " + Math.round(100 * volatility)
                            + "% a year. The column must hold prices, not returns; check it for outliers.");
        }
        return new Estimate(
                new TreeMap<>(Map.of("drift", moments.mean() / dt + variance / 2, "volatility", volatility)),
                new TreeMap<>(Map.of(
                        "drift",
                        Math.sqrt(variance / (n * dt) + variance * variance / (2 * n)),
                        "volatility",
                        volatility / Math.sqrt(2.0 * n))),
                n * Estimate.logNormalDensity(1, deviation),
                n,
                List.of());
    }

    /** The inflation rate q is a period's log return over dt. Its Euler step is a regression, q' = a + b q + e. */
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
