package io.scengen.selection;

import io.scengen.scenario.Roster;
import io.scengen.selection.payoff.PayoffPool;
import io.scengen.selection.payoff.WidePayoffs;
import io.scengen.statistics.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * What a selection of version 2 must match: the mean of each payoff, and of its excess over some high percentiles. Since
 * CTE(p) = VaR + E[(X - VaR)+] / (1 - p) (Rockafellar and Uryasev, 2000), matching those excesses matches the CTE. Each is scaled by the CTE that it stands for.
 */
final class ExcessFeatures {
    /** The excess over the lowest level stands for the payoff itself. */
    private static final double[] LEVELS = {0.3, 0.7, 0.82, 0.9, 0.97};

    private static final double[] EMPHASIS = {0.7, 0.8, 0.6, 1, 0.35};
    /** The user's own proxy counts as much as 64 generic payoffs. */
    private static final double SCORE_EMPHASIS = 8;

    private static final int SAMPLED = 4000;

    private record Feature(int payoff, float threshold, double scale, double mean) {}

    private final PayoffPool pool;
    private final List<Feature> features = new ArrayList<>();

    ExcessFeatures(PayoffPool pool, DoubleConsumer progress) {
        this.pool = pool;
        Roster roster = pool.roster();
        // An odd stride takes both members of antithetic pairs.
        int[] sampled = IntStream.iterate(
                        0, member -> member < pool.size(), member -> member + ((pool.size() / SAMPLED) | 1))
                .toArray();
        double[] weights = Arrays.stream(sampled)
                .mapToDouble(member -> pool.weights[member])
                .toArray();
        List<Sample> samples = Arrays.stream(pool.values)
                .parallel()
                .map(payoff -> Sample.of(
                        Arrays.stream(sampled)
                                .mapToDouble(member -> payoff[member])
                                .toArray(),
                        weights))
                .toList();
        double[][] thresholds = samples.stream()
                .map(sample -> Arrays.stream(LEVELS).map(sample::quantile).toArray())
                .toArray(double[][]::new);
        double[][] means = new double[samples.size()][LEVELS.length];
        pool.scanAll(
                (first, values) -> {
                    double[] own = IntStream.range(first, first + values[0].length)
                            .mapToDouble(roster::weight)
                            .toArray();
                    for (int p = 0; p < values.length; p++) {
                        for (int s = 0; s < own.length; s++) {
                            for (int level = 0; level < LEVELS.length && values[p][s] > thresholds[p][level]; level++) {
                                means[p][level] += own[s] * (values[p][s] - thresholds[p][level]);
                            }
                        }
                    }
                },
                progress);
        for (int p = 0; p < means.length; p++) {
            Sample sample = samples.get(p);
            double mean = sample.upperTailMean(0);
            for (int level = 0; level < LEVELS.length; level++) {
                double tail = 1 - LEVELS[level];
                double unit = tail * (sample.upperTailMean(100 * Math.max(0.9, LEVELS[level])) - mean);

                // A payoff that is mostly 0 has the same threshold at several levels, and counts once, at the highest.
                if (unit > 0
                        && means[p][level] > 0
                        && (level == LEVELS.length - 1 || thresholds[p][level] < thresholds[p][level + 1])) {
                    features.add(new Feature(
                            p,
                            (float) thresholds[p][level],
                            EMPHASIS[level] * (p < WidePayoffs.COUNT ? 1 : SCORE_EMPHASIS) / unit,
                            means[p][level]));
                }
            }
        }
    }

    /** The Gram matrix of some members of the pool, in which the constraints' shares count as features too. */
    GramMatrix among(int[] members, List<PercentileConstraint> constraints, double constraintEmphasis) {
        float[][] rows = new float[features.size() + constraints.size()][members.length];
        double[] means = new double[rows.length];
        IntStream.range(0, features.size()).parallel().forEach(f -> {
            Feature feature = features.get(f);
            float[] payoff = pool.values[feature.payoff()];
            for (int i = 0; i < members.length; i++) {
                rows[f][i] = (float) (feature.scale() * Math.max(0, payoff[members[i]] - feature.threshold()));
            }
            means[f] = feature.scale() * feature.mean();
        });
        for (int d = 0; d < constraints.size(); d++) {
            PercentileConstraint constraint = constraints.get(d);
            double share = Math.max(constraint.parentShare(), constraint.share());
            double scale = constraintEmphasis / Math.sqrt(Math.max(0.01, share * (1 - share)));
            for (int i = 0; i < members.length; i++) {
                rows[features.size() + d][i] = (float) (scale * constraint.met()[pool.positions[members[i]]]);
            }
            means[features.size() + d] = scale * share;
        }
        return new GramMatrix(rows, means, members.length);
    }

    /** How far each member of the pool lies from the features' means. */
    double[] extremeness() {
        double[] squares = new double[pool.size()];
        for (Feature feature : features) {
            float[] payoff = pool.values[feature.payoff()];
            for (int i = 0; i < squares.length; i++) {
                double gap = feature.scale() * (Math.max(0, payoff[i] - feature.threshold()) - feature.mean());
                squares[i] += gap * gap;
            }
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }
}
