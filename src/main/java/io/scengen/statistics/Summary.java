package io.scengen.statistics;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The statistics of a sample as they are reported. A figure that is undefined is null; kurtosis is the excess. */
public record Summary(
        long count,
        @Nullable Double mean,
        @Nullable Double stdDev,
        @Nullable Double skewness,
        @Nullable Double kurtosis,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable Double dispersion,
        Map<String, @Nullable Double> percentiles) {

    public static final List<Double> DEFAULT_LEVELS = List.of(1.0, 5.0, 10.0, 25.0, 50.0, 75.0, 90.0, 95.0, 99.0);

    /** The percentiles that a distribution must have to be summarised at the given ones. */
    public static double[] needed(List<Double> levels) {
        return DoubleStream.concat(levels.stream().mapToDouble(Double::doubleValue), DoubleStream.of(5, 50, 95))
                .toArray();
    }

    public static Summary of(Distribution distribution, List<Double> levels) {
        Map<String, @Nullable Double> percentiles = new LinkedHashMap<>();
        levels.forEach(level -> percentiles.put(Words.number(level), figure(distribution.percentile(level))));
        return new Summary(
                distribution.count(),
                figure(distribution.mean()),
                figure(distribution.stdDev()),
                figure(distribution.skewness()),
                figure(distribution.kurtosis()),
                figure(distribution.min()),
                figure(distribution.max()),
                figure(distribution.dispersion()),
                percentiles);
    }

    /** Rates are decimals, so a level of 90 is easily sent as 0.9. */
    public static void warnIfShare(double level, String place, Findings findings) {
        if (level > 0 && level < 1) {
            findings.warn(place + " has " + Words.number(level) + ", and levels run from 0 to 100. For "
                    + Words.number(100 * level) + "%, write " + Words.number(100 * level) + ".");
        }
    }

    /** The value, or null if it is not finite. */
    public static @Nullable Double figure(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
