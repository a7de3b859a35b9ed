package io.scengen.estimation;

import io.scengen.history.Periods;
import io.scengen.statistics.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** The two-regime model of monthly log returns. The calm regime comes first. */
final class HamiltonFilter {
    private static final double LEAST_CHANCE = 1e-6;

    private HamiltonFilter() {}

    static Estimate estimate(Periods periods) {
        boolean monthly = periods.step() == 1 && periods.isRegular();
        double mean = Arrays.stream(periods.logReturns()).sum()
                / Arrays.stream(periods.lengths()).sum();
        // For the starts of the search, each period is scaled to look like a month.
        double[] returns = monthly
                ? periods.logReturns()
                : IntStream.range(0, periods.size())
                        .mapToDouble(t -> mean
                                + (periods.logReturns()[t] - mean * periods.lengths()[t])
                                        / Math.sqrt(periods.lengths()[t]))
                        .toArray();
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
        Likelihood likelihood = new Likelihood(
                unknowns, point -> monthly ? logLikelihood(returns, point) : ofPeriods(periods, point), returns.length);
        List<double[]> peaks = likelihood
                .peaks(List.of(
                        new double[] {centre, 0.8 * spread, 0.02, centre - spread / 2, 2 * spread, 0.1},
                        new double[] {centre, 0.6 * spread, 0.1, centre, 1.3 * spread, 0.1},
                        new double[] {centre, spread, 0.02, centre - spread, 4 * spread, 0.4},
                        new double[] {centre + spread / 2, spread, 0.05, centre - spread / 2, spread, 0.2}))
                .stream()
                .map(HamiltonFilter::calmFirst)
                .toList();
        return monthly ? likelihood.estimate(peaks.get(0)) : likelihood.estimateAmong(peaks);
    }

    private static double[] calmFirst(double[] point) {
        return point[1] <= point[4] ? point : new double[] {point[3], point[4], point[5], point[0], point[1], point[2]};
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

    /** A period's return is normal given the count of its volatile months, whose law follows from the chain (Hardy, 2001). */
    private static double ofPeriods(Periods periods, double[] point) {
        double share = point[2] / (point[2] + point[5]);
        double volatileChance = share;
        double sum = 0;
        for (int t = 0; t < periods.size(); t++) {
            int length = periods.lengths()[t];
            volatileChance =
                    share + (volatileChance - share) * StrictMath.pow(1 - point[2] - point[5], periods.gapBefore(t));
            // By the count of volatile months so far, the chance that the next month is calm, or volatile.
            double[] calm = new double[length + 1];
            double[] wild = new double[length + 1];
            calm[0] = 1 - volatileChance;
            wild[0] = volatileChance;
            for (int month = 0; month < length; month++) {
                for (int count = month + 1; count >= 0; count--) {
                    double fromWild = count == 0 ? 0 : wild[count - 1];
                    wild[count] = calm[count] * point[2] + fromWild * (1 - point[5]);
                    calm[count] = calm[count] * (1 - point[2]) + fromWild * point[5];
                }
            }
            double total = Double.MIN_NORMAL;
            double endsWild = 0;
            for (int count = 0; count <= length; count++) {
                double deviation = Math.sqrt(count * square(point[4]) + (length - count) * square(point[1]));
                double density = FastMath.exp(Estimate.logNormalDensity(
                        (periods.logReturns()[t] - count * point[3] - (length - count) * point[0]) / deviation,
                        deviation));
                total += (calm[count] + wild[count]) * density;
                endsWild += wild[count] * density;
            }
            sum += FastMath.log(total);
            volatileChance = endsWild / total;
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
