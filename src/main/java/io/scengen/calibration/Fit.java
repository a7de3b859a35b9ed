package io.scengen.calibration;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.InvalidInputException;
import io.scengen.statistics.Histogram;
import io.scengen.statistics.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.jspecify.annotations.Nullable;

/** How well a set's distribution at one month fits history. Both tests take the observations as independent. */
public record Fit(KolmogorovSmirnov kolmogorovSmirnov, ChiSquare chiSquare, int observations, List<String> warnings) {
    private static final double LEAST_EXPECTED = 5;

    /** D is the widest gap between the two distribution functions, and {@code at} the value where it is. */
    public record Distance(double d, double pValue, double at) {}

    public record KolmogorovSmirnov(@JsonUnwrapped Distance whole, List<Distance> subsets) {}

    /** Null where fewer than two bins are left after merging. */
    public record ChiSquare(
            @Nullable Double statistic,
            int degreesOfFreedom,
            @Nullable Double pValue,
            double width) {}

    /** The subsets are runs of consecutive scenarios of equal length; any left over are in none. */
    public static Fit of(double[] values, double[] weights, Sample history, int subsets, @Nullable Double width) {
        if (subsets > values.length) {
            throw new InvalidInputException(
                    "subsets", "The set has " + values.length + " scenarios, so it has no more subsets than that.");
        }
        Sample all = Sample.of(values, weights);
        int length = subsets == 0 ? 0 : values.length / subsets;
        List<Distance> parts = IntStream.range(0, subsets)
                .mapToObj(part -> distance(
                        Sample.of(
                                Arrays.copyOfRange(values, part * length, (part + 1) * length),
                                Arrays.copyOfRange(weights, part * length, (part + 1) * length)),
                        history))
                .toList();
        ChiSquare chiSquare = chiSquare(Histogram.of(all, history, width), history.size());
        return new Fit(
                new KolmogorovSmirnov(distance(all, history), parts),
                chiSquare,
                history.values().length,
                chiSquare.degreesOfFreedom() > 0
                        ? List.of()
                        : List.of(
                                "No two bins each expect 5 observations, so there is no chi-square test. Give more history, or a narrower width."));
    }

    static Distance distance(Sample first, Sample second) {
        double[] a = first.values();
        double[] b = second.values();
        double gap = 0;
        double widest = 0;
        double at = a[0];
        int i = 0;
        int j = 0;
        while (i < a.length && j < b.length) {
            double value = Math.min(a[i], b[j]);
            for (; i < a.length && a[i] == value; i++) {
                gap += first.weights()[i];
            }
            for (; j < b.length && b[j] == value; j++) {
                gap -= second.weights()[j];
            }
            if (Math.abs(gap) > widest) {
                widest = Math.min(1, Math.abs(gap));
                at = value;
            }
        }
        // Kolmogorov's limit law. Below 0.1 its series converges slowly, to 0.
        double scaled = widest * Math.sqrt(first.size() * second.size() / (first.size() + second.size()));
        return new Distance(
                widest,
                scaled < 0.1
                        ? 1
                        : Math.min(1, Math.max(0, 1 - new KolmogorovSmirnovTest().ksSum(scaled, 1e-20, 100_000))),
                at);
    }

    /** From the left, bins are merged until they expect 5; what is left at the end joins the last. */
    static ChiSquare chiSquare(Histogram histogram, double observations) {
        List<double[]> merged = new ArrayList<>();
        double[] open = new double[2];
        for (Histogram.Bin bin : histogram.bins()) {
            open[0] += bin.share() * observations;
            open[1] += requireNonNull(bin.historyShare()) * observations;
            if (open[0] >= LEAST_EXPECTED - 1e-9) {
                merged.add(open);
                open = new double[2];
            }
        }
        if (merged.size() < 2) {
            return new ChiSquare(null, 0, null, histogram.width());
        }
        Vectors.addScaled(1, open, merged.get(merged.size() - 1));
        double statistic = merged.stream()
                .mapToDouble(bin -> (bin[1] - bin[0]) * (bin[1] - bin[0]) / bin[0])
                .sum();
        int freedom = merged.size() - 1;
        return new ChiSquare(
                statistic,
                freedom,
                1 - new ChiSquaredDistribution(freedom).cumulativeProbability(statistic),
                histogram.width());
    }
}
