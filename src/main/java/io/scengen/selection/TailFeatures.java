package io.scengen.selection;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.Roster;
import io.scengen.selection.payoff.KeyPaths;
import io.scengen.selection.payoff.Payoff;
import io.scengen.statistics.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the weights of a {@code tail} selection must match: the mean of each payoff, and of its excess over several of its
 * high percentiles. Since CTE(p) = VaR + E[(X - VaR)+] / (1 - p) (Rockafellar and Uryasev, 2000),
 * matching those excesses matches the CTE.
 *
 * <p>Percentiles come from a pool of scenarios and the means from all, so memory does not grow with the set.
 */
final class TailFeatures {
    /** The payoff's excess over its least value stands for the payoff itself. */
    private static final double[] LEVELS = {0, 0.7, 0.85, 0.9, 0.95, 0.98};
    /** The rarest excesses are the noisiest, and would crowd out the rest at equal weight. */
    private static final double[] EMPHASIS = {1, 1, 0.8, 1, 0.5, 0.25};
    /** The user's own proxy counts as much as 16 generic payoffs. */
    private static final double SCORE_EMPHASIS = 4;
    /** A feature is scaled by its mean, but by no less than its root mean square over this. */
    private static final double MOST_LEVERAGE = 10;

    private final float[][] values;
    private final double[] poolWeights;
    private final double[][] thresholds;
    private final double[][] means;
    private final double[][] scales;

    /** The pool is ascending positions. */
    TailFeatures(
            KeyPaths paths, List<Payoff> payoffs, double @Nullable [] scores, int[] pool, DoubleConsumer progress) {
        Roster roster = paths.roster();
        int count = payoffs.size() + (scores == null ? 0 : 1);
        values = new float[count][pool.length];
        double poolMass = Arrays.stream(pool).mapToDouble(roster::weight).sum();
        poolWeights = Arrays.stream(pool)
                .mapToDouble(position -> roster.weight(position) / poolMass)
                .toArray();
        paths.scan((position, path) -> {
            int member = Arrays.binarySearch(pool, position);
            for (int p = 0; member >= 0 && p < count; p++) {
                values[p][member] = valueOf(payoffs, scores, p, position, path);
            }
        });
        thresholds = Arrays.stream(values)
                .map(payoff -> Sample.of(
                        IntStream.range(0, payoff.length)
                                .mapToDouble(i -> payoff[i])
                                .toArray(),
                        poolWeights))
                .map(sample -> Arrays.stream(LEVELS).map(sample::quantile).toArray())
                .toArray(double[][]::new);
        means = new double[count][LEVELS.length];
        double[][] squares = new double[count][LEVELS.length];
        paths.scan((position, path) -> {
            double weight = roster.weight(position);
            for (int p = 0; p < count; p++) {
                double value = pool.length == roster.size()
                        ? values[p][position]
                        : valueOf(payoffs, scores, p, position, path);
                for (int level = 0; level < LEVELS.length && value > thresholds[p][level]; level++) {
                    double excess = value - thresholds[p][level];
                    means[p][level] += weight * excess;
                    squares[p][level] += weight * excess * excess;
                }
            }
            progress.accept((double) position / roster.size());
        });
        scales = new double[count][LEVELS.length];
        for (int p = 0; p < count; p++) {
            for (int level = 0; level < LEVELS.length; level++) {
                // A payoff that is mostly 0 has the same threshold at several levels, and counts once.
                boolean repeated = level > 0 && thresholds[p][level] == thresholds[p][level - 1];
                double unit = Math.max(means[p][level], Math.sqrt(squares[p][level]) / MOST_LEVERAGE);
                scales[p][level] = repeated || !(unit > 0)
                        ? 0
                        : EMPHASIS[level] * (p < payoffs.size() ? 1 : SCORE_EMPHASIS) / unit;
            }
        }
    }

    private static float valueOf(
            List<Payoff> payoffs, double @Nullable [] scores, int payoff, int position, double[][] path) {
        return Points.narrow(
                payoff < payoffs.size()
                        ? payoffs.get(payoff).value().applyAsDouble(path)
                        : requireNonNull(scores)[position]);
    }

    /** The pool's members as points, with a coordinate for each payoff, in which the tails lie far apart. */
    Points points() {
        float[][] coordinates = Arrays.stream(values).map(float[]::clone).toArray(float[][]::new);
        Arrays.stream(coordinates).forEach(axis -> Points.standardise(new float[][] {axis}, poolWeights));
        return new Points(coordinates, poolWeights);
    }

    /** For each feature, how far each of some members of the pool lies from its mean, scaled. Weights should bring each row to 0. */
    double[][] deviations(int[] members) {
        List<double[]> rows = new ArrayList<>();
        for (int p = 0; p < values.length; p++) {
            for (int level = 0; level < LEVELS.length; level++) {
                if (scales[p][level] > 0) {
                    double[] row = new double[members.length];
                    for (int i = 0; i < row.length; i++) {
                        row[i] = scales[p][level]
                                * (Math.max(0, values[p][members[i]] - thresholds[p][level]) - means[p][level]);
                    }
                    rows.add(row);
                }
            }
        }
        return rows.toArray(double[][]::new);
    }
}
