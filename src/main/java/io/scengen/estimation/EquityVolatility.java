package io.scengen.estimation;

import io.scengen.history.Periods;
import io.scengen.model.Model;
import io.scengen.model.equity.VolatileEquity;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import io.scengen.statistics.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.FastMath;

/** The likelihood of returns under {@code equity-slv}. The Academy's b, c and bounds on the volatility are held fixed. */
final class EquityVolatility {
    private static final VolatileEquity US = VolatileEquity.US;
    private static final double US_RHO = -0.2488;
    private static final double SQRT_DT = Math.sqrt(Model.DT);
    private static final int NODES = 31;
    private static final double LOWEST = StrictMath.log(US.minVolatility());
    private static final double SPACING = (StrictMath.log(US.maxVolatility()) - LOWEST) / (NODES - 1);
    private static final double SOFT_MAX = StrictMath.log(US.softMaxVolatility());

    /** Paths of the volatility that a longer period's law is mixed from, and the months that each runs beforehand. */
    private static final int PATHS = 1000;

    private static final int SETTLING_MONTHS = 12;

    private EquityVolatility() {}

    static Estimate estimate(Periods periods, Findings findings) {
        double[] returns = IntStream.range(0, periods.size())
                .filter(t -> periods.lengths()[t] == periods.step())
                .mapToDouble(t -> periods.logReturns()[t])
                .toArray();
        Estimate.checkSample(returns, periods.step() == 1 ? 120 : 30);
        double years = returns.length * periods.step() * Model.DT;
        double volatility = Distribution.of(returns).stdDev() / Math.sqrt(periods.step() * Model.DT);
        if (volatility < US.minVolatility() || volatility > US.maxVolatility()) {
            throw new InvalidInputException(
                    "/column",
                    "The volatility comes to " + Words.roughly(100 * volatility)
                            + "% a year, outside this model's bounds of 3% to 80%. Take equity-lognormal or equity-rsln2.");
        }
        Likelihood.Unknown tau = new Likelihood.Unknown(
                "tau", US.minVolatility(), US.maxVolatility(), volatility / Math.sqrt(returns.length));
        Likelihood.Unknown a = new Likelihood.Unknown("a", -1, 1, volatility / Math.sqrt(years));
        if (periods.step() > 1) {
            findings.warn(
                    "Returns over " + periods.step()
                            + " months say little about how the volatility moves from month to month. Only tau and a are estimated; phi, sigmaV and rho are the Academy's.");
            double[][] shocks = new Lanes(1, PATHS, 1L, true).rows(SETTLING_MONTHS + periods.step());
            new Lanes(1, PATHS, 1L, true).normals(0).next(shocks);
            Likelihood likelihood =
                    new Likelihood(List.of(tau, a), point -> mixture(returns, shocks, point), returns.length);
            return likelihood.estimate(likelihood.maximise(List.of(new double[] {0.85 * volatility, US.a()})));
        }
        Likelihood likelihood = new Likelihood(
                List.of(
                        tau,
                        a,
                        new Likelihood.Unknown("phi", 0.005, 1, 0.05),
                        new Likelihood.Unknown("sigmaV", SPACING * 0.8, 1, 0.03),
                        new Likelihood.Unknown("rho", -0.95, 0.95, 0.07)),
                point -> filter(periods, point),
                returns.length);
        return likelihood.estimate(
                likelihood.maximise(List.of(new double[] {0.85 * volatility, US.a(), 0.2, 0.25, -0.2})));
    }

    /** The log volatility is filtered on a grid. A month's return depends on both its ends, through rho. */
    private static double filter(Periods periods, double[] point) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double rest = Math.sqrt(1 - point[4] * point[4]);
        double[][] moves = new double[NODES][NODES];
        double[][] offsets = new double[NODES][NODES];
        double[] precision = new double[NODES];
        for (int from = 0; from < NODES; from++) {
            double centre =
                    Math.min(SOFT_MAX, (1 - point[2]) * (LOWEST + from * SPACING) + point[2] * FastMath.log(point[0]));
            for (int to = 0; to < NODES; to++) {
                double s = FastMath.exp(LOWEST + to * SPACING);
                double shock = (LOWEST + to * SPACING - centre) / point[3];
                // The two end nodes also take what the bounds hold back.
                moves[from][to] = normal.density(shock) * SPACING / point[3] * (to == 0 || to == NODES - 1 ? 0.5 : 1)
                        + (to == 0
                                ? normal.cumulativeProbability(shock)
                                : to == NODES - 1 ? normal.cumulativeProbability(-shock) : 0)
                        + 1e-100;
                precision[to] = 1 / (s * SQRT_DT * rest);
                offsets[from][to] = (meanReturn(point[1], s) + s * SQRT_DT * point[4] * shock) * precision[to];
            }
            Vectors.affine(0, 1 / Arrays.stream(moves[from]).sum(), moves[from], moves[from]);
        }
        double[] chances = moved(Vectors.filled(NODES, 1.0 / NODES), moves, 10 * SETTLING_MONTHS);
        double[] exponents = new double[NODES * NODES];
        double[] densities = new double[NODES * NODES];
        double sum = 0;
        for (int t = 0; t < periods.size(); t++) {
            boolean whole = periods.lengths()[t] == 1;
            chances = moved(chances, moves, periods.gapBefore(t) + (whole ? 0 : periods.lengths()[t]));
            if (whole) {
                for (int from = 0; from < NODES; from++) {
                    for (int to = 0; to < NODES; to++) {
                        double z = periods.logReturns()[t] * precision[to] - offsets[from][to];
                        exponents[from * NODES + to] = -0.5 * Math.min(400, z * z);
                    }
                }
                PortableMath.exp(exponents, densities);
                chances = weighed(chances, moves, densities);
                Vectors.multiply(precision, chances);
                double total = Arrays.stream(chances).sum();
                sum += FastMath.log(total) + Estimate.logNormalDensity(0, 1);
                Vectors.affine(1e-100, 1 / total, chances, chances);
            }
        }
        return sum;
    }

    private static double[] weighed(double[] chances, double[][] moves, double[] densities) {
        double[] next = new double[NODES];
        for (int from = 0; from < NODES; from++) {
            for (int to = 0; to < NODES; to++) {
                next[to] += chances[from] * moves[from][to] * densities[from * NODES + to];
            }
        }
        return next;
    }

    private static double[] moved(double[] chances, double[][] moves, int months) {
        double[] now = chances;
        for (int month = 0; month < months; month++) {
            now = weighed(now, moves, Vectors.filled(NODES * NODES, 1));
        }
        return now;
    }

    /** Given its volatilities a period's return is normal. Periods are taken as independent. */
    private static double mixture(double[] returns, double[][] shocks, double[] point) {
        double[] means = new double[PATHS];
        double[] precision = new double[PATHS];
        double target = FastMath.log(point[0]);
        for (int path = 0; path < PATHS; path++) {
            double logVolatility = target;
            double variance = 0;
            for (int month = 0; month < shocks.length; month++) {
                logVolatility = Math.min(SOFT_MAX, logVolatility + US.phi() * (target - logVolatility))
                        + US.sigmaV() * shocks[month][path];
                logVolatility = Math.max(LOWEST, Math.min(LOWEST + (NODES - 1) * SPACING, logVolatility));
                if (month >= SETTLING_MONTHS) {
                    double s = FastMath.exp(logVolatility);
                    means[path] += meanReturn(point[1], s) + s * SQRT_DT * US_RHO * shocks[month][path];
                    variance += s * s * Model.DT * (1 - US_RHO * US_RHO);
                }
            }
            precision[path] = 1 / Math.sqrt(variance);
        }
        return Arrays.stream(returns)
                .map(value -> {
                    double density = 0;
                    for (int path = 0; path < PATHS; path++) {
                        double z = (value - means[path]) * precision[path];
                        density += precision[path] * FastMath.exp(-0.5 * Math.min(400, z * z));
                    }
                    return FastMath.log(density / PATHS) + Estimate.logNormalDensity(0, 1);
                })
                .sum();
    }

    private static double meanReturn(double a, double volatility) {
        return (a + volatility * (US.b() + US.c() * volatility)) * Model.DT;
    }
}
