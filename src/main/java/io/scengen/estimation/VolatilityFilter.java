package io.scengen.estimation;

import io.scengen.history.Readings;
import io.scengen.model.academy.LogVolatilityRates;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The likelihood of monthly 1-year and 20-year yields under the Academy's processes. The hidden log volatility is
 * filtered on a grid that spans its stationary law. C-3 Phase I is the same process with a spread shock that does not
 * scale with the yield, no soft bounds, and other names.
 */
final class VolatilityFilter {
    private static final int NODES = 61;
    /** In stationary deviations. */
    private static final double REACH = 4.5;

    private static final double[] GRID = IntStream.range(0, NODES)
            .mapToDouble(node -> REACH * (2.0 * node / (NODES - 1) - 1))
            .toArray();

    private final int[] months;
    private final double[] shorts;
    private final double[] longs;
    private final double[] logLongs;
    private final double logPoint;
    private final boolean phaseOne;

    /** In the names of {@code academy-2008}, but with the log of the target volatility. */
    private record Dynamics(
            double beta1,
            double beta2,
            double beta3,
            double tau2,
            double logTau3,
            double sigma2,
            double sigma3,
            double psi,
            double phi,
            double rho) {}

    private VolatilityFilter(
            Readings shortReadings, Readings longReadings, double meanReversionPoint, boolean phaseOne) {
        months = longReadings.months();
        shorts = shortReadings.values();
        longs = longReadings.values();

        this.logLongs = Arrays.stream(longs).map(StrictMath::log).toArray();
        this.logPoint = StrictMath.log(meanReversionPoint);
        this.phaseOne = phaseOne;
        Estimate.checkSample(
                IntStream.range(1, longs.length)
                        .mapToDouble(t -> logLongs[t] - logLongs[t - 1])
                        .toArray(),
                120);
        Estimate.checkSample(
                IntStream.range(0, longs.length)
                        .mapToDouble(t -> longs[t] - shorts[t])
                        .toArray(),
                120);
    }

    static Estimate academy2008(Readings shorts, Readings longs, double meanReversionPoint) {
        VolatilityFilter filter = new VolatilityFilter(shorts, longs, meanReversionPoint, false);
        Likelihood likelihood = new Likelihood(
                List.of(
                        new Likelihood.Unknown("beta1", 0, 1, 0.003),
                        new Likelihood.Unknown("beta2", 0, 1, 0.008),
                        new Likelihood.Unknown("beta3", 0.005, 1, 0.015),
                        new Likelihood.Unknown("tau2", -0.2, 0.2, 0.003),
                        new Likelihood.Unknown("tau3", 0.001, 1, 0.003),
                        new Likelihood.Unknown("sigma2", 0.001, 2, 0.002),
                        new Likelihood.Unknown("sigma3", 0, 1, 0.025),
                        new Likelihood.Unknown("psi", -5, 5, 0.08),
                        new Likelihood.Unknown("phi", -0.1, 0.1, 0.0003),
                        new Likelihood.Unknown("rho12", -0.99, 0.99, 0.04)),
                p -> filter.logLikelihood(
                        new Dynamics(p[0], p[1], p[2], p[3], StrictMath.log(p[4]), p[5], p[6], p[7], p[8], p[9])),
                filter.steps());
        return likelihood
                .estimate(likelihood.maximise(
                        List.of(new double[] {0.005, 0.03, 0.05, 0.01, 0.03, 0.04, 0.1, 0.2, 0, 0})))
                .withFixed("meanReversionPoint", meanReversionPoint);
    }

    /** The variance is taken to move every month, as in the presets of 2006. */
    static Estimate phaseOne(Readings shorts, Readings longs, double meanReversionPoint) {
        VolatilityFilter filter = new VolatilityFilter(shorts, longs, meanReversionPoint, true);
        Likelihood likelihood = new Likelihood(
                List.of(
                        new Likelihood.Unknown("beta", 0, 1, 0.003),
                        new Likelihood.Unknown("gamma", 0, 1, 0.008),
                        new Likelihood.Unknown("lambda", 0.005, 1, 0.015),
                        new Likelihood.Unknown("dBar", -0.2, 0.2, 0.003),
                        new Likelihood.Unknown("hBar", -14, 0, 0.25),
                        new Likelihood.Unknown("sigmaD", 0.00005, 0.2, 0.00015),
                        new Likelihood.Unknown("sigmaH", 0, 2, 0.05),
                        new Likelihood.Unknown("psi", -5, 5, 0.08),
                        new Likelihood.Unknown("phi", -0.1, 0.1, 0.0003),
                        new Likelihood.Unknown("rho", -0.99, 0.99, 0.04)),
                p -> filter.logLikelihood(
                        new Dynamics(p[0], p[1], p[2], p[3], p[4] / 2, p[5], p[6] / 2, p[7], p[8], -p[9])),
                filter.steps());
        return likelihood
                .estimate(
                        likelihood.maximise(List.of(new double[] {0.005, 0.03, 0.05, 0.01, -7, 0.003, 0.2, 0.2, 0, 0})))
                .withFixed("meanReversionPoint", meanReversionPoint)
                .withFixed("varianceStepMonths", 1);
    }

    private double logLikelihood(Dynamics process) {
        double kept = 1 - process.beta3();
        double innovation = Math.sqrt(1 - kept * kept);
        double[][] transitions = Arrays.stream(GRID)
                .mapToObj(from -> normalWeights(kept * from, innovation))
                .toArray(double[][]::new);
        double[] logVolatility = Arrays.stream(GRID)
                .map(node -> process.logTau3() + node * process.sigma3() / innovation)
                .toArray();
        double[] precision =
                Arrays.stream(logVolatility).map(value -> FastMath.exp(-value)).toArray();
        double rest = Math.sqrt(1 - process.rho() * process.rho());
        LogVolatilityRates bounds = LogVolatilityRates.published(LogVolatilityRates.Clamp.AFTER_DRIFT);
        double floor = phaseOne ? Double.NEGATIVE_INFINITY : StrictMath.log(bounds.minLongRate());
        double cap = phaseOne ? Double.POSITIVE_INFINITY : StrictMath.log(bounds.maxLongRate());
        double[] chances = normalWeights(0, 1);
        double[] logDensities = new double[NODES];
        double[] joint = new double[NODES];
        double sum = 0;
        for (int t = 1; t < longs.length; t++) {
            if (months[t] - months[t - 1] > 1) {
                // The move across a gap is left out, and the volatility drifts on unseen.
                for (int month = months[t - 1]; month < months[t]; month++) {
                    spread(chances.clone(), 1, transitions, chances);
                }
                continue;
            }
            double spread = longs[t - 1] - shorts[t - 1];
            double gap = logLongs[t - 1] - logPoint;
            double surprise = logLongs[t]
                    - Math.min(
                            cap,
                            Math.max(
                                    floor,
                                    logLongs[t - 1]
                                            - process.beta1() * gap
                                            + process.psi() * (process.tau2() - spread)));
            double spreadDeviation = process.sigma2() * (phaseOne ? 1 : longs[t - 1]);
            double spreadShock =
                    (longs[t] - shorts[t] - spread - process.beta2() * (process.tau2() - spread) - process.phi() * gap)
                            / spreadDeviation;
            double largest = Double.NEGATIVE_INFINITY;
            for (int node = 0; node < NODES; node++) {
                double shock = (surprise * precision[node] - process.rho() * spreadShock) / rest;
                logDensities[node] = -0.5 * shock * shock - logVolatility[node];
                largest = Math.max(largest, logDensities[node]);
            }
            Vectors.affine(-largest, 1, logDensities, logDensities);
            PortableMath.exp(logDensities, joint);
            Vectors.multiply(chances, joint);
            double total = Arrays.stream(joint).reduce(0, Double::sum);
            sum += largest
                    + FastMath.log(total)
                    + Estimate.logNormalDensity(0, rest)
                    + Estimate.logNormalDensity(spreadShock, spreadDeviation);
            spread(joint, total, transitions, chances);
        }
        return sum;
    }

    private int steps() {
        return (int) IntStream.range(1, months.length)
                .filter(t -> months[t] - months[t - 1] == 1)
                .count();
    }

    /** Next month's chances, from this month's weights and their total. */
    private static void spread(double[] weights, double total, double[][] transitions, double[] chances) {
        Arrays.fill(chances, 0);
        for (int node = 0; node < NODES; node++) {
            Vectors.addScaled(Math.max(1e-100, weights[node] / total), transitions[node], chances);
        }
    }

    /** A normal law on the grid. No weight is so small that a product with it could underflow. */
    private static double[] normalWeights(double mean, double deviation) {
        double[] weights = Arrays.stream(GRID)
                .map(node ->
                        FastMath.exp(Math.max(-200, -0.5 * (node - mean) * (node - mean) / (deviation * deviation))))
                .toArray();
        Vectors.affine(0, 1 / Arrays.stream(weights).sum(), weights, weights);
        return weights;
    }
}
