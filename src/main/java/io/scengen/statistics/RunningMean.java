package io.scengen.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Roster;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/** A weighted mean and its standard error, from values that come block by block in the order of their scenarios. */
@API(status = INTERNAL)
public final class RunningMean {
    private final Roster roster;
    private final double[] replicateSums;
    private final int[] replicateCounts;
    private final Spread scenarios = new Spread();
    private final Spread pairs = new Spread();
    private double previous;

    /** West's weighted update, which loses nothing when the spread is small beside the mean. */
    private static final class Spread {
        double weight;
        double mean;
        double squares;

        void add(double value, double share) {
            weight += share;
            double gap = value - mean;
            mean += weight > 0 ? gap * share / weight : 0;
            squares += share * gap * (value - mean);
        }

        double error(double units) {
            return units < 2 ? Double.NaN : Math.sqrt(Math.max(0, squares) / weight / (units - 1));
        }
    }

    public RunningMean(Roster roster) {
        this.roster = roster;
        replicateSums = new double[Objects.requireNonNullElse(roster.replicates(), 0)];
        replicateCounts = new int[replicateSums.length];
    }

    /** The values of the positions from {@code first} on. */
    public void add(double[] values, int first) {
        for (int i = 0; i < values.length; i++) {
            int position = first + i;
            scenarios.add(values[i], roster.weight(position));
            if (replicateSums.length > 0) {
                int replicate = (roster.number(position) - 1) % replicateSums.length;
                replicateSums[replicate] += values[i];
                replicateCounts[replicate]++;
            } else if (roster.design() == Roster.Design.ANTITHETIC && position % 2 == 1) {
                pairs.add((previous + values[i]) / 2, 1);
            }
            previous = values[i];
        }
    }

    public double mean() {
        return scenarios.mean;
    }

    /** Of the single values. */
    public double variance() {
        return scenarios.squares / scenarios.weight;
    }

    /** NaN where the scenarios are no random sample. */
    public double standardError() {
        if (roster.design() != Roster.Design.SOBOL) {
            double units = StandardErrors.units(roster);
            if (roster.design() != Roster.Design.ANTITHETIC) {
                return scenarios.error(units);
            }
            // An odd count leaves one scenario without a partner, and it alone may outweigh the error of all pairs.
            return Math.sqrt(FastMath.pow(2 * units * pairs.error(units), 2) + roster.size() % 2 * variance())
                    / roster.size();
        }
        Spread replicates = new Spread();
        IntStream.range(0, replicateSums.length)
                .filter(i -> replicateCounts[i] > 0)
                .forEach(i -> replicates.add(replicateSums[i] / replicateCounts[i], 1));
        return replicates.error(replicates.weight);
    }
}
