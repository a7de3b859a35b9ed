package io.scengen.projection;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import io.scengen.statistics.Sample;
import io.scengen.statistics.Summary;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A generalised Pareto distribution, fitted to the losses above a threshold by probability-weighted moments (Hosking and Wallis,
 * 1987), which take weights and need no search. The chance of an excess above y is (1 + shape y / scale)^(-1 / shape).
 *
 * @param share the weight above the threshold
 * @param cte by level; null where the level lies below the threshold
 */
@API(status = INTERNAL)
public record ParetoTail(
        double threshold,
        int exceedances,
        double share,
        double shape,
        double scale,
        Map<String, @Nullable Double> cte) {
    private static final int LEAST_EXCEEDANCES = 10;
    private static final double HEAVY = 0.5;

    /** The threshold is the loss at a percentile, which a user gave at {@code place}. */
    public static ParetoTail fit(
            Sample losses, double percentile, List<Double> levels, String place, Findings findings) {
        double threshold = losses.quantile(percentile / 100);
        int[] above = IntStream.range(0, losses.values().length)
                .filter(i -> losses.values()[i] > threshold)
                .toArray();
        double share =
                Arrays.stream(above).mapToDouble(i -> losses.weights()[i]).sum();
        double mean = 0;
        double weighted = 0;
        double below = 0;
        for (int i : above) {
            double weight = losses.weights()[i] / share;
            mean += weight * (losses.values()[i] - threshold);
            weighted += weight * (losses.values()[i] - threshold) * (1 - below - weight / 2);
            below += weight;
        }
        if (above.length < LEAST_EXCEEDANCES || !(mean - 2 * weighted > 1e-9 * mean)) {
            throw new InvalidInputException(
                    place,
                    "The fit needs " + LEAST_EXCEEDANCES + " or more losses that differ above the threshold, and "
                            + above.length + " lie there. Take a lower percentile, or more scenarios.");
        }
        double shape = 2 - mean / (mean - 2 * weighted);
        double scale = (1 - shape) * mean;
        if (shape > HEAVY) {
            findings.warn(
                    "The fitted tail has a shape above 0.5, so its variance is infinite, and its CTE is not to be trusted.");
        }
        Map<String, @Nullable Double> cte = new LinkedHashMap<>();
        for (double level : levels) {
            double depth = StrictMath.log(share / (1 - level / 100));
            double excess = scale * (shape == 0 ? depth : StrictMath.expm1(shape * depth) / shape);
            cte.put(
                    Words.number(level),
                    level < percentile || depth < -0.1
                            ? null
                            : Summary.figure(threshold + (excess + scale) / (1 - shape)));
        }
        return new ParetoTail(threshold, above.length, share, shape, scale, cte);
    }

    /** The fitted weight at or below a loss, or NaN below the threshold. */
    public double shareUpTo(double loss) {
        double excess = (loss - threshold) / scale;
        return excess < 0
                ? Double.NaN
                : 1
                        - share
                                * (shape == 0
                                        ? StrictMath.exp(-excess)
                                        : StrictMath.pow(Math.max(0, 1 + shape * excess), -1 / shape));
    }
}
