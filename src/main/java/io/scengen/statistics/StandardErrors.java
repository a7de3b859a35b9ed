package io.scengen.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Roster;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apiguardian.api.API;

/** Sampling errors of figures that have one value for each scenario. NaN where the scenarios are no random sample. */
public final class StandardErrors {
    private StandardErrors() {}

    /** Antithetic scenarios count by their pairs, and Sobol's by their replicates. */
    public static double ofMean(double[] values, Roster roster) {
        return switch (roster.design()) {
            case CHOSEN, ALIGNED -> Double.NaN;
            case INDEPENDENT -> Distribution.of(values, roster).stdDev() / Math.sqrt(roster.effectiveSize());
            case SOBOL -> ofUnits(values, roster);
            case ANTITHETIC -> {
                if (values.length % 2 == 1) {
                    yield ofUnits(values, roster);
                }
                double[] pairs = IntStream.range(0, values.length / 2)
                        .mapToDouble(pair -> (values[2 * pair] + values[2 * pair + 1]) / 2)
                        .toArray();
                yield Distribution.of(pairs).stdDev() / Math.sqrt(pairs.length);
            }
        };
    }

    /** How many independent draws the scenarios amount to; 0 if they are no random sample. */
    @API(status = INTERNAL)
    public static double units(Roster roster) {
        return switch (roster.design()) {
            case CHOSEN, ALIGNED -> 0;
            case INDEPENDENT -> roster.effectiveSize();
            case ANTITHETIC -> Math.floor(roster.size() / 2.0);
            case SOBOL -> Math.min(roster.size(), Objects.requireNonNullElse(roster.replicates(), 0));
        };
    }

    /** The standard errors that chance exceeds, on either side, with this probability. It is Student's t, and NaN below two units. */
    @API(status = INTERNAL)
    public static double critical(Roster roster, double chance) {
        return units(roster) < 2
                ? Double.NaN
                : new TDistribution(null, units(roster) - 1, 1e-9).inverseCumulativeProbability(1 - chance / 2);
    }

    private static double ofUnits(double[] values, Roster roster) {
        RunningMean mean = new RunningMean(roster);
        mean.add(values, 0);
        return mean.standardError();
    }
}
