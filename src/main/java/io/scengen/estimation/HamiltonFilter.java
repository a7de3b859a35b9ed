package io.scengen.estimation;

import io.scengen.statistics.Distribution;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** The two-regime model of monthly log returns. The calm regime comes first. */
final class HamiltonFilter {
    private static final double LEAST_CHANCE = 1e-6;

    private HamiltonFilter() {}

    static Estimate estimate(double[] returns) {
        Estimate.checkSample(returns, 60);
        Distribution all = Distribution.of(returns, 16, 50, 84);
        double centre = all.percentile(50);
        // Outliers do not move this, as they would the standard deviation.
        double spread = Math.min(0.5, Math.max((all.percentile(84) - all.percentile(16)) / 2, all.stdDev() / 20));
        List<Likelihood.Unknown> unknowns = Stream.of("1", "2")
                .flatMap(regime -> Stream.of(
                        new Likelihood.Unknown("mean" + regime, centre - 1, centre + 1, spread / 4),
                        // A regime that narrows onto a single return would have an infinite likelihood.
                        new Likelihood.Unknown("volatility" + regime, spread / 10, 2, spread / 4),
                        new Likelihood.Unknown("switch" + regime, LEAST_CHANCE, 1 - LEAST_CHANCE, 0.03)))
                .toList();
        Likelihood likelihood = new Likelihood(unknowns, point -> logLikelihood(returns, point), returns.length);
        double[] best = likelihood.maximise(List.of(
                new double[] {centre, 0.8 * spread, 0.02, centre - spread / 2, 2 * spread, 0.1},
                new double[] {centre, 0.6 * spread, 0.1, centre, 1.3 * spread, 0.1},
                new double[] {centre, spread, 0.02, centre - spread, 4 * spread, 0.4},
                new double[] {centre + spread / 2, spread, 0.05, centre - spread / 2, spread, 0.2}));
        return likelihood.estimate(
                best[1] <= best[4] ? best : new double[] {best[3], best[4], best[5], best[0], best[1], best[2]});
    }

    /** Each month's two densities are scaled by the larger, so that neither an outlier nor a long series underflows. */
    static double logLikelihood(double[] returns, double[] point) {
        double volatileChance = point[2] / (point[2] + point[5]);
        double calmPeak = Estimate.logNormalDensity(0, point[1]);
        double wildPeak = Estimate.logNormalDensity(0, point[4]);
        double sum = 0;
        for (double value : returns) {
            double calm = calmPeak - 0.5 * square((value - point[0]) / point[1]);
            double wild = wildPeak - 0.5 * square((value - point[3]) / point[4]);
            double larger = Math.max(calm, wild);
            double wildWeight = volatileChance * FastMath.exp(wild - larger);
            double total = (1 - volatileChance) * FastMath.exp(calm - larger) + wildWeight;
            sum += larger + FastMath.log(total);
            volatileChance = point[2] + (1 - point[2] - point[5]) * wildWeight / total;
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
