package io.scengen.estimation;

import static java.util.Objects.requireNonNull;

import io.scengen.history.Readings;
import io.scengen.model.Model;
import io.scengen.model.cassoa.CasSoaParameters;
import io.scengen.model.cassoa.MeanReverting;
import io.scengen.model.cassoa.RealYield;
import io.scengen.scenario.Words;
import io.scengen.statistics.Distribution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** The two real factors of {@code cas-soa}. For given parameters, two zero rates give both factors exactly. */
final class RealRates {
    /** Swapping the two speeds gives the same yields, mostly with a correlation beyond this bound. */
    private static final double MOST_CORRELATION = 0.9;

    /** The model has no term premium. Without this constant on the long yield, the curve's mean slope would be read as a drift. */
    private static final String PREMIUM = "termPremium";

    private final Readings shorts;
    private final Readings longs;
    private final List<Integer> maturities;

    RealRates(Readings shorts, Readings longs, List<Integer> maturities) {
        this.shorts = shorts;
        this.longs = longs;
        this.maturities = maturities;
    }

    Fitted estimate() {
        Estimate.checkSample(MathArrays.ebeSubtract(longs.values(), shorts.values()), 30);
        double years = (shorts.months()[shorts.size() - 1] - shorts.months()[0]) * Model.DT;
        double shortVolatility = volatility(shorts, years);
        double longVolatility = 1.5 * volatility(longs, years);
        double root = Math.sqrt(shorts.size());
        Likelihood likelihood = new Likelihood(
                List.of(
                        new Likelihood.Unknown("realShort.speed", 0.02, 12, 1 / Math.sqrt(years)),
                        new Likelihood.Unknown(
                                "realShort.volatility", shortVolatility / 100, 5, shortVolatility / root),
                        new Likelihood.Unknown(
                                "realLong.mean",
                                -0.99,
                                0.99,
                                Distribution.of(longs.values()).stdDev() / 4),
                        new Likelihood.Unknown("realLong.speed", 0, 3, 0.4 / Math.sqrt(years)),
                        new Likelihood.Unknown(
                                "realLong.volatility", longVolatility / 100, 5, 3 * longVolatility / root),
                        new Likelihood.Unknown(
                                "correlations.realShortRealLong", -MOST_CORRELATION, MOST_CORRELATION, 1.5 / root),
                        new Likelihood.Unknown(PREMIUM, -0.1, 0.1, 0.002)),
                this::logLikelihood,
                shorts.size() - 1);
        double[] peak = likelihood.maximise(DoubleStream.of(0.5, 1.5)
                .mapToObj(speed -> new double[] {
                    speed,
                    shortVolatility,
                    Distribution.of(longs.values()).mean(),
                    0.1,
                    longVolatility,
                    0,
                    Math.max(
                            -0.09,
                            Math.min(
                                    0.09,
                                    Distribution.of(MathArrays.ebeSubtract(longs.values(), shorts.values()))
                                            .mean()))
                })
                .toList());
        double[] best = peak[0] < peak[3] ? fasterShortRate(likelihood, peak) : peak;
        Estimate estimate = withoutPremium(
                likelihood.estimate(best),
                peak[0] < peak[3]
                        ? List.of(
                                best[0] < best[3]
                                        ? "The short rate comes out slower than the long rate. Yields can hardly tell that from the two speeds swapped, and the standard errors do not allow for it."
                                        : "The yields fit as well with the two speeds swapped, so the data cannot tell which is the short rate's. The faster one is taken for it.")
                        : List.of());
        List<RealYield> yields = yields(best);
        double[] first = factors(yields, 0);
        double[] last = factors(yields, shorts.size() - 1);
        // The model stores the 1-month and 10-year, so the check is made on those that the data imply.
        List<Readings> stored = yields(best, List.of(1, 120)).stream()
                .map(rate -> new Readings(
                        shorts.months(),
                        IntStream.range(0, shorts.size())
                                .mapToObj(t -> factors(yields, t))
                                .mapToDouble(x -> rate.constant() + rate.onShort() * x[0] + rate.onLong() * x[1])
                                .toArray()))
                .toList();
        return new Fitted(
                estimate.withFixed("realShort.start", last[0]).withFixed("realLong.start", last[1]),
                Replay.ofLevels(
                        List.of("real_rate_1m", "real_rate_10y"),
                        stored,
                        Map.of("realShort.start", first[0], "realLong.start", first[1]),
                        null));
    }

    /**
     * With q the ratio of the speeds, the long rate q l + (1 - q) r gives the same short rate with the speeds swapped.
     * The search starts again from there, and its peak is taken if the likelihood ratio test at 5% does not reject it.
     */
    private double[] fasterShortRate(Likelihood likelihood, double[] peak) {
        double q = peak[0] / peak[3];
        double ofLong = q * peak[4];
        double ofShort = (1 - q) * peak[1];
        double volatility = Math.sqrt(ofLong * ofLong + ofShort * ofShort + 2 * peak[5] * ofLong * ofShort);
        double[] mirrored = {
            peak[3], peak[1], peak[2], peak[0], volatility, (peak[5] * ofLong + ofShort) / volatility, peak[6]
        };
        double[] other = likelihood.maximise(List.<double[]>of(mirrored));
        return other[0] > other[3] && logLikelihood(other) > logLikelihood(peak) - 1.92 ? other : peak;
    }

    private double logLikelihood(double[] point) {
        List<RealYield> yields = yields(point);
        double pull = point[0] * Model.DT;
        double kept = 1 - point[3] * Model.DT;
        double sum = -(shorts.size() - 1) * FastMath.log(Math.abs(determinant(yields)));
        double[] from = factors(yields, 0);
        for (int t = 1; t < shorts.size(); t++) {
            double r = from[0];
            double l = from[1];
            double rr = 0;
            double rl = 0;
            double ll = 0;
            for (int month = 0; month < shorts.stepTo(t); month++) {
                r += pull * (l - r);
                l = point[2] + kept * (l - point[2]);
                rr = (1 - pull) * (1 - pull) * rr
                        + 2 * pull * (1 - pull) * rl
                        + pull * pull * ll
                        + point[1] * point[1] * Model.DT;
                rl = kept * ((1 - pull) * rl + pull * ll) + point[5] * point[1] * point[4] * Model.DT;
                ll = kept * kept * ll + point[4] * point[4] * Model.DT;
            }
            from = factors(yields, t);
            double rest = Math.sqrt(rr - rl * rl / ll);
            sum += Estimate.logNormalDensity((from[1] - l) / Math.sqrt(ll), Math.sqrt(ll))
                    + Estimate.logNormalDensity((from[0] - r - rl / ll * (from[1] - l)) / rest, rest);
        }
        return sum;
    }

    private List<RealYield> yields(double[] point) {
        List<RealYield> plain = yields(point, maturities);
        return List.of(
                plain.get(0),
                new RealYield(
                        plain.get(1).constant() + point[6],
                        plain.get(1).onShort(),
                        plain.get(1).onLong()));
    }

    private static Estimate withoutPremium(Estimate found, List<String> more) {
        Map<String, Double> parameters = new LinkedHashMap<>(found.parameters());
        Map<String, Double> errors = new LinkedHashMap<>(found.standardErrors());
        double premium = requireNonNull(parameters.remove(PREMIUM));
        double error = Objects.requireNonNullElse(errors.remove(PREMIUM), 0.0);
        List<String> warnings = new ArrayList<>(found.warnings());
        warnings.addAll(more);
        if (Math.abs(premium) > 2 * error) {
            warnings.add("History's long yield holds a term premium of " + Words.roughly(100 * premium)
                    + "%. The model has none, so its long yields will be lower by that much.");
        }
        return new Estimate(parameters, errors, found.logLikelihood(), found.observations(), warnings);
    }

    private static List<RealYield> yields(double[] point, List<Integer> months) {
        return RealYield.of(
                new CasSoaParameters.RealShortRate(0, point[0], point[1]),
                new MeanReverting(0, point[2], point[3], point[4]),
                point[5],
                months);
    }

    private double[] factors(List<RealYield> yields, int reading) {
        double first = shorts.values()[reading] - yields.get(0).constant();
        double second = longs.values()[reading] - yields.get(1).constant();
        return new double[] {
            (first * yields.get(1).onLong() - second * yields.get(0).onLong()) / determinant(yields),
            (second * yields.get(0).onShort() - first * yields.get(1).onShort()) / determinant(yields)
        };
    }

    private static double determinant(List<RealYield> yields) {
        return yields.get(0).onShort() * yields.get(1).onLong()
                - yields.get(0).onLong() * yields.get(1).onShort();
    }

    private static double volatility(Readings readings, double years) {
        double[] changes = IntStream.range(1, readings.size())
                .mapToDouble(t -> readings.values()[t] - readings.values()[t - 1])
                .toArray();
        Estimate.checkSample(changes, 1);
        return Math.min(1, Distribution.of(changes).stdDev() * Math.sqrt(changes.length / years));
    }
}
