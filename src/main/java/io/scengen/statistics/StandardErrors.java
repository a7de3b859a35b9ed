package io.scengen.statistics;

import io.scengen.scenario.Roster;
import java.util.stream.IntStream;

/** Sampling errors of figures that have one value for each scenario. NaN where the scenarios are no random sample. */
public final class StandardErrors {
    private StandardErrors() {}

    /** Antithetic scenarios count by their pairs. */
    public static double ofMean(double[] values, Roster roster) {
        return switch (roster.design()) {
            case CHOSEN, ALIGNED -> Double.NaN;
            case INDEPENDENT -> Distribution.of(values, roster).stdDev() / Math.sqrt(roster.effectiveSize());
            case ANTITHETIC -> {
                double[] pairs = IntStream.range(0, values.length / 2)
                        .mapToDouble(pair -> (values[2 * pair] + values[2 * pair + 1]) / 2)
                        .toArray();
                yield Distribution.of(pairs).stdDev() / Math.sqrt(pairs.length);
            }
        };
    }
}
